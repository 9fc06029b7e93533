import { files } from 'built:demo';
import { render } from 'preact';
import { type Held, hold, type Library } from '../desk.js';
import { App } from './parts/app.js';
import { Session } from './session.js';
import { WorkerLink } from './worker-link.js';

const embedded = <Value,>(id: string): Value => JSON.parse(document.getElementById(id)!.textContent) as Value;

const demoFiles = (folder: string, as: string): Held[] =>
  Object.entries(files).flatMap(([name, text]) =>
    name.startsWith(folder) ? hold(name.replace(folder, as), new Blob([text])) : [],
  );

function ownLibrary(): Library | undefined {
  const library = embedded<{ name: string; isBuiltIn: boolean; zip: string } | null>('library');
  if (!library) return undefined;
  const binary = atob(library.zip);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return { ...hold(library.name, new Blob([bytes])), isBuiltIn: library.isBuiltIn };
}

const session = new Session(new WorkerLink(embedded<string>('worker')), ownLibrary());
const demo = { corpus: demoFiles('corpus/', 'Demo/'), texts: demoFiles('disputed/', ''), author: 'Fictus' };

addEventListener('beforeunload', (event) => session.hasUnsavedWork && event.preventDefault());
// A file that misses its zone would be opened in place of the page.
for (const type of ['dragover', 'drop'] as const)
  addEventListener(type, (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());

const root = document.getElementById('page')!;
root.replaceChildren();
render(<App session={session} demo={demo} />, root);
