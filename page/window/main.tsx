import { files } from 'built:demo';
import { render } from 'preact';
import { type Held, type Library, type Shelf, shelve } from '../desk.js';
import { takeDrops } from './drops.js';
import { App } from './parts/app.js';
import { Session } from './session.js';

const shelf: Shelf = new Map();

const embedded = <Value,>(id: string): Value => JSON.parse(document.getElementById(id)!.textContent) as Value;

const demoFiles = (folder: string, as: string): Held[] =>
  Object.entries(files).flatMap(([name, text]) =>
    name.startsWith(folder) ? shelve(shelf, name.replace(folder, as), new TextEncoder().encode(text)) : [],
  );

function ownLibrary(): Library | undefined {
  const library = embedded<{ name: string; isBuiltIn: boolean; zip: string } | null>('library');
  if (!library) return undefined;
  const binary = atob(library.zip);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return { ...shelve(shelf, library.name, bytes), isBuiltIn: library.isBuiltIn };
}

const session = new Session(embedded<string>('worker'), shelf, ownLibrary());
const demo = { corpus: demoFiles('corpus/', 'Demo/'), texts: demoFiles('disputed/', ''), author: 'Fictus' };

addEventListener('beforeunload', (event) => session.hasUnsavedWork && event.preventDefault());
addEventListener('keydown', (event) => {
  // A field for text has an undo of its own.
  const isTyping = (event.target as Element).matches('textarea, input:not([type]), [type=search]');
  if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return;
  event.preventDefault();
  (event.shiftKey ? session.redo : session.undo)();
});
takeDrops(window, session);

const root = document.getElementById('page')!;
root.replaceChildren();
render(<App session={session} demo={demo} />, root);
