import fs from 'node:fs';
import path from 'node:path';
import { InputError, reworded } from '../../lib/errors.js';
import { whole } from '../../lib/general/phrases.js';
import { setting } from '../../lib/general/settings.js';
import { pagesIn } from '../../lib/library/archive.js';
import { LIBRARY_URL, PAGE_DIGESTS } from '../../lib/library/built-in.js';
import { createAtomically, readIfPresent } from '../../pipeline/files/atomic.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath, isFolder } from '../../pipeline/files/walk.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { LIBRARY_PAGES } from '../../schemas/source/methods/library.js';
import { DownloadError, shownUrl } from './sources/download-error.js';
import { download } from './sources/http.js';
import { assertDatasetSize } from './sources/local.js';
import { isUrl } from './sources/location.js';

interface Context {
  /** A zip, a folder or a URL. */
  source: string;
  /** Where a copy is kept, which outlives the store. */
  folder: string;
}

type Reader = (file: string) => Uint8Array | undefined;

const WAY_ROUND = `Nothing was written. Get ${LIBRARY_URL} another way. Name the zip or its folder with ${setting('librarySource')} or MEDLATIN_LIBRARY_SOURCE.`;

export const run: Step<object, object, { main: typeof LIBRARY_PAGES }, Context> = async (
  _,
  io,
  { source, folder },
) => {
  const copy = asCommitted(inFolder(folder));
  const isWhole = faultsOf(copy).length === 0;
  const read = isWhole ? copy : await obtain(source, io.notify);
  const files = [...PAGE_DIGESTS.keys()].map((file) => ({ file, page: read(file)! }));
  // A page that the user has changed there stays as it is.
  if (!isWhole) for (const { file, page } of files) createAtomically(path.join(folder, file), page);
  const pages = Object.fromEntries(files.map(({ file, page }) => [file, io.writeFile('source', page)]));
  return { main: io.write(LIBRARY_PAGES, { pages }) };
};

/** Refuses a source that lacks a page, or has another text in its place. */
export async function obtain(source: string, notify: (message: string) => void): Promise<Reader> {
  const refusal = (cause: string): string =>
    `${isUrl(source) ? shownUrl(source) : displayPath(source)}: ${cause}. ${WAY_ROUND}`;
  if (!isUrl(source) && !fs.existsSync(source))
    throw new InputError(refusal('there is no such file or folder'));
  if (isUrl(source))
    notify(`Downloading the Latin Library from ${shownUrl(source)}. This is done once for a work folder.`);
  else if (!isFolder(source)) assertDatasetSize(source, fs.statSync(source).size);
  const archive = isUrl(source)
    ? await download(source, notify).catch((error: unknown) => {
        throw error instanceof DownloadError
          ? new InputError(refusal(`the download failed: ${error.message}`))
          : error;
      })
    : !isFolder(source) && fs.readFileSync(source);
  return reworded(refusal, () => {
    const read = asCommitted(archive ? pagesIn(archive) : inFolder(source));
    const pages = new Map([...PAGE_DIGESTS.keys()].map((file) => [file, read(file)]));
    const [fault, ...more] = faultsOf((file) => pages.get(file));
    if (fault)
      throw new InputError(
        more.length > 0 ? `${fault}, and ${whole(more.length)} more files are missing or differ` : fault,
      );
    return (file) => pages.get(file);
  });
}

/** The folder may be the unpacked archive's, or the one around it. */
function inFolder(folder: string): Reader {
  const [first] = PAGE_DIGESTS.keys();
  const roots = isFolder(folder) ? ['', ...fs.readdirSync(folder)] : [];
  const root = roots.find((name) => fs.existsSync(path.join(folder, name, first))) ?? '';
  return (file) => readIfPresent(path.join(folder, root, file));
}

const isListed = (file: string, page: Uint8Array): boolean =>
  sha256(page).startsWith(PAGE_DIGESTS.get(file)!);

/** Git on Windows checks a page out with other line ends. */
const asCommitted =
  (read: Reader): Reader =>
  (file) => {
    const page = read(file);
    if (!page || isListed(file, page)) return page;
    return Buffer.from(Buffer.from(page).toString('latin1').replaceAll('\r\n', '\n'), 'latin1');
  };

const faultsOf = (read: Reader): string[] =>
  [...PAGE_DIGESTS.keys()].flatMap((file) => {
    const page = read(file);
    if (!page) return `it lacks ${file}`;
    return isListed(file, page) ? [] : `its ${file} is not the text that the library's list was made for`;
  });
