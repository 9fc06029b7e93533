// Makes the commands read the corpus as the desk has it: with a table of authors and patterns to exclude, where they are needed.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { formatOf, TEXT_EXTENSION } from '../../lib/input/formats/index.js';
import { writeAtomically } from '../../pipeline/files/atomic.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { authorTable } from '../../plan/corpus/author-table.js';
import type { Inspection } from '../../plan/corpus/inspection.js';
import { patternFor } from '../../plan/corpus/selection.js';
import type { Desk, KnownFile } from '../desk.js';
import { inspect } from './inspect.js';
import { AUTHORS_FILE, type Layout } from './layout.js';
import { shelf } from './shelf.js';
import { type ListedRow, type Listing, listingOf } from './tables.js';

export interface NamedFile {
  /** Its path within the corpus. */
  name: string;
  item: KnownFile;
  author?: string;
  title: string;
  listed?: ListedRow;
  /** It has an author, and nothing on the desk keeps it out. */
  isWanted: boolean;
}

export interface OpenCorpus {
  files: NamedFile[];
  tables: Listing['tables'];
  /** With the unticked files, and as the study reads it. */
  whole: Inspection;
  chosen: Inspection;
  keys: { metadata?: string; exclude?: string[]; skipUnreadable?: boolean };
}

export function openCorpus(desk: Desk, { folder, items }: Layout): OpenCorpus {
  const { citations } = desk;
  const texts = [...items].filter(([, { isText }]) => isText);
  const { rows, tables } = listingOf(
    desk,
    texts.map(([name]) => name),
  );
  const files = texts.map(([name, item]) => named(name, item, rows.get(name)));
  const plain = asItLies(folder, desk, files);
  // A file that is too large is not saved with the study, so the table must not name it.
  const listed = files.filter(
    ({ item, author, listed: row }) => author && (row || !item.skipped) && shelf.has(item.id),
  );
  if (!plain)
    writeAtomically(
      path.resolve(AUTHORS_FILE),
      authorTable(listed.map(({ name, author, title }) => ({ file: name, author: author!, title }))),
    );
  const metadata = plain ? undefined : AUTHORS_FILE;
  const read = (exclude?: string[]): Inspection =>
    inspect(folder, { citations, metadata: metadata && path.resolve(metadata), exclude });
  const whole = plain ?? read();

  const all = Array.from(items.keys(), (name) => ({ name, author: whole.names.get(name)?.author }));
  // The commands would read a PDF, and then get other results than the page.
  const out = new Set(files.filter(({ item, name }) => item.isLeftOut || formatOf(name) === 'pdf'));
  for (;;) {
    const patterns = files.filter((file) => out.has(file)).map((file) => patternFor(file, all));
    const exclude = patterns.length > 0 ? patterns : undefined;
    const chosen = exclude ? read(exclude) : whole;
    // In the joint folder, a file may get an author or a place that it did not have in its own.
    const used = new Set(chosen.documents.map(({ file }) => file));
    const strays = files.filter(
      (file) => !file.isWanted && !out.has(file) && used.has(`${folder}/${file.name}`),
    );
    const keys = { metadata, exclude, skipUnreadable: chosen.unreadable.length > 0 || undefined };
    if (strays.length === 0) return { files, tables, whole, chosen, keys };
    for (const file of strays) out.add(file);
  }
}

function named(name: string, item: KnownFile, listed?: ListedRow): NamedFile {
  const author = item.author ?? listed?.author ?? item.guess?.author;
  const title = listed?.title || item.guess?.title || path.basename(name).replace(TEXT_EXTENSION, '');
  const isWanted = author !== undefined && !item.isLeftOut && (listed !== undefined || !item.skipped);
  return { name, item, author, title, listed, isWanted };
}

/** The folder's own reading, if it gives every file the author and title that the desk does. */
function asItLies(folder: string, { citations }: Desk, files: NamedFile[]): Inspection | undefined {
  if (files.some(({ item, listed }) => item.author ?? listed ?? !shelf.has(item.id))) return undefined;
  try {
    const plain = inspect(folder, { citations });
    const documents = new Map(plain.documents.map((document) => [document.file, document]));
    const unreadable = new Set(plain.unreadable.map(({ location }) => displayPath(location)));
    const agrees = ({ name, item, author, title }: NamedFile): boolean => {
      const found = documents.get(`${folder}/${name}`);
      if (found) return found.author === author && found.title === title;
      return !author || item.skipped !== undefined || unreadable.has(`${folder}/${name}`);
    };
    return files.every(agrees) ? plain : undefined;
  } catch (error) {
    // Such as a table of its own that names a file which has been removed.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
