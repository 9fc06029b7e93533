import path from 'node:path';
import { InputError } from '../lib/errors.js';
import { groupBy } from '../lib/general/groups.js';
import { parseDocumentName } from '../lib/input/document-names.js';
import { inMebibytes, MAX_CORPUS_BYTES, MAX_DOCUMENTS } from '../lib/input/limits.js';
import { byCodePoint } from '../lib/general/code-points.js';
import { displayPath, isFolder, walk } from '../pipeline/files/walk.js';
import { assertFileSize } from './source-files.js';

const NAMING = 'Name the files Author_Title.txt or "Author - Title.txt", or give each author a folder.';

/** A corpus folder may be the work folder too. */
const NOT_AUTHORS = ['artifacts', 'reports', 'data', 'node_modules'];

export interface DocumentFile {
  /** Its path within the corpus. */
  name: string;
  author: string;
  location: string;
  bytes: number;
}

/** The documents of a corpus, in an order that does not depend on the file system. No file is opened. */
export function listDocuments(
  folder: string,
  notify: (message: string) => void,
  parse = parseDocumentName,
): DocumentFile[] {
  const shown = (name = ''): string => displayPath(path.join(folder, name));
  if (!isFolder(folder))
    throw new InputError(
      `${shown()}: there is no such folder. A corpus is a folder of texts; check the path.`,
    );
  const { files, clutter } = walk(folder, MAX_DOCUMENTS, NOT_AUTHORS);
  for (const name of clutter) notify(`Skipped ${shown(name)}: a hidden or temporary file.`);

  const documents = files.flatMap(({ name, bytes }) => {
    const parsed = parse(name);
    if (parsed.kind === 'not-text') {
      throw new InputError(
        `${shown(name)}: this is a PDF or Word file, not text. Save it as plain text (.txt), and move this one out of the corpus.`,
      );
    }
    if (parsed.kind === 'skipped') {
      notify(`Skipped ${shown(name)}: ${parsed.reason}.`);
      return [];
    }
    const location = path.join(folder, name);
    assertFileSize(location, bytes);
    return { name: name.normalize('NFC'), author: parsed.author, sortKey: parsed.sortKey, location, bytes };
  });
  if (documents.length === 0) throw new InputError(`${shown()}: it holds no documents. ${NAMING}`);
  if (documents.reduce((total, { bytes }) => total + bytes, 0) > MAX_CORPUS_BYTES) {
    throw new InputError(
      `${shown()}: its texts exceed ${inMebibytes(MAX_CORPUS_BYTES)}, the limit for a corpus. Use fewer.`,
    );
  }
  documents.sort((a, b) => byCodePoint(a.sortKey, b.sortKey) || byCodePoint(a.name, b.name));
  const twin = documents.find(({ name }, index) => name === documents[index - 1]?.name);
  if (twin)
    throw new InputError(
      `${shown(twin.name)}: another file has this name with its accents encoded differently. Rename one.`,
    );
  return documents;
}

export const documentsByAuthor = (documents: DocumentFile[]): Map<string, DocumentFile[]> =>
  groupBy(documents, ({ author }) => author);

/** The paths of the texts in a folder whose authors do not matter. */
export function listTexts(folder: string, notify: (message: string) => void): string[] {
  return listDocuments(folder, notify, (name) => parseDocumentName(`anyone/${name}`)).map(
    ({ location }) => location,
  );
}
