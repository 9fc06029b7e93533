import { aboutFile, InputError } from '../errors.js';
import { decodeText } from '../input/decode.js';
import { MAX_CORPUS_BYTES } from '../input/limits.js';
import { listZip } from '../input/zip.js';
import { LIBRARY_URL, LIBRARY_WORKS, PAGE_DIGESTS } from './built-in.js';
import { pageText } from './page-text.js';

const LIMITS = { files: 100_000, bytes: MAX_CORPUS_BYTES };

/** Returns what reads a page of the archive, whatever its root folder is called. Errors give the cause alone. */
export function pagesIn(archive: Uint8Array): (file: string) => Uint8Array | undefined {
  const entries = new Map(listZip(archive, LIMITS).map((entry) => [entry.name, entry]));
  const roots = [
    ...new Set([...entries.keys()].map((name) => name.replace(/[^/]*$/, '').replace(/\/.*/, '/'))),
  ];
  const counts = roots.map(
    (root) => [...PAGE_DIGESTS.keys()].filter((file) => entries.has(root + file)).length,
  );
  const root = roots[counts.indexOf(Math.max(...counts))];
  return (file) => (entries.get(root + file) ?? entries.get(file))?.read();
}

export const workText = (pages: Uint8Array[]): string =>
  pages.map((page) => pageText(decodeText(page).text)).join('\n');

/** The built-in library's works as documents, from GitHub's archive of the texts. */
export function latinLibrary(archive: Uint8Array): { name: string; author: string; content: string }[] {
  const read = aboutFile('archive', () => pagesIn(archive));
  const pageOf = (file: string): Uint8Array => {
    const page = read(file);
    if (page) return page;
    throw new InputError(`archive: it lacks ${file}. Get the whole of ${LIBRARY_URL}.`);
  };
  return LIBRARY_WORKS.map(({ author, work, files }) => ({
    name: `${author}_${work}`,
    author,
    content: workText(files.map(pageOf)),
  }));
}
