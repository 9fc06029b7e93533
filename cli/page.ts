import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../lib/errors.js';
import { BUILT_IN_LIBRARY } from '../lib/library/built-in.js';
import { readIfPresent, writeAtomically } from '../pipeline/files/atomic.js';
import { PACKAGE_FOLDER } from '../pipeline/files/installation.js';
import { displayPath, expandHome, isFolder } from '../pipeline/files/walk.js';
import { terminalHost } from '../pipeline/runner/terminal-host.js';
import { listDocuments, whyNoText } from '../plan/corpus/documents.js';
import { isCtsFile } from '../plan/corpus/cts.js';
import { listFiles } from '../plan/corpus/files.js';
import { readSource } from '../plan/corpus/source-files.js';
import { runStudy } from '../plan/run-study.js';
import { LIBRARY_PAGES } from '../schemas/source/methods/library.js';
import { choiceOf, type FolderFlags, studyOf, withFolder, withLibrarySource } from './options.js';
import { print, printJson, warn } from './output.js';
import { reportEnd } from './run.js';

const SLOT = '<script type="application/json" id="library">';

interface PageFlags extends FolderFlags {
  library?: string;
  librarySource?: string;
}

interface Library {
  name: string;
  isBuiltIn: boolean;
  zip: Uint8Array;
}

export function addPageCommand(program: Command): void {
  withLibrarySource(withFolder(program.command('page')))
    .description('write the page for a browser: one file that needs no terminal and no network')
    .argument('[file]', 'where to write it', 'medlatin.html')
    .option(
      '--library <name|path>',
      `build a library into it: ${BUILT_IN_LIBRARY}, which is downloaded once, or any corpus`,
    )
    .action(writePage);
}

async function writePage(given: string, flags: PageFlags): Promise<void> {
  const file = path.resolve(expandHome(given));
  if (readIfPresent(file)?.includes(SLOT) === false)
    throw new InputError(
      `${displayPath(file)}: it exists, and is not medlatin's page, so it is left as it is. Name another file.`,
    );
  const library =
    flags.library === BUILT_IN_LIBRARY
      ? await builtIn(flags)
      : flags.library && (await ownLibrary(path.resolve(flags.library)));
  if (flags.library && !library) return;
  const embedded = library ? { ...library, zip: Buffer.from(library.zip).toString('base64') } : null;
  const page = fs
    .readFileSync(path.join(PACKAGE_FOLDER, 'dist', 'page', 'medlatin.html'), 'utf8')
    .replace(`${SLOT}null`, () => SLOT + JSON.stringify(embedded).replaceAll('<', '\\u003c'));
  writeAtomically(file, page);
  const bytes = Buffer.byteLength(page);
  if (flags.json) printJson({ page: file, bytes });
  else print(`Wrote ${displayPath(file)} (${(bytes / 1e6).toFixed(1)} MB). Open it in a browser.`);
}

/** Nothing if it could not be fetched, which the run has then said. */
async function builtIn(flags: PageFlags): Promise<Library | undefined> {
  // The library is all that this study fetches.
  const run = await runStudy(studyOf('settled', { dir: flags.dir, librarySource: flags.librarySource }), {
    workFolder: path.resolve(flags.dir),
    choice: choiceOf({}),
    until: 'fetch',
    scope: 'needed',
    keepGoing: false,
    host: terminalHost({ jobs: 1 }),
    command: '',
  });
  if (!run.isDone) return void reportEnd(run);
  const [{ outputs }] = run.records.values();
  const { pages } = run.store.objects.artifact(LIBRARY_PAGES, outputs.main);
  const files = Object.entries(pages).map(([name, object]): [string, Uint8Array] => [
    `${BUILT_IN_LIBRARY}/${name}`,
    run.store.objects.bytes(object),
  ]);
  return { name: `${BUILT_IN_LIBRARY}.zip`, isBuiltIn: true, zip: await zipOf(files) };
}

async function ownLibrary(location: string): Promise<Library> {
  listDocuments(location, warn);
  const name = path.basename(location);
  if (!isFolder(location)) return { name, isBuiltIn: false, zip: fs.readFileSync(location) };
  // The page is passed on, so it takes only what is read.
  const files = listFiles(location).files.filter(
    (file) => !whyNoText(file) || isCtsFile(file) || /^[^/]*\.[ct]sv$/i.test(file.name),
  );
  return {
    name: `${name}.zip`,
    isBuiltIn: false,
    zip: await zipOf(files.map((file) => [`${name}/${file.name}`, readSource(file)])),
  };
}

/** The compressor builds its tables as it loads, which every other command would pay for. */
const zipOf = async (files: [name: string, content: Uint8Array][]): Promise<Uint8Array> =>
  (await import('../lib/general/zip-writing.js')).zipOf(files);
