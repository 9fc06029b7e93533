// What the user has laid out. The window holds it and sends it whole with each request, so a worker can be ended at any time.
import { DEFAULT_METHOD } from '../lib/methods/catalogue.js';
import type { Desk, Held } from '../schemas/source/desk.js';

export type { Desk, Drop, Held, KnownFile, Library } from '../schemas/source/desk.js';

export type Bytes = Uint8Array<ArrayBuffer>;

/** The content of the files, by their ids. One that is too large has none. In WebKit a worker on file:// can read no Blob. */
export type Shelf = Map<string, Bytes>;

export const EMPTY_DESK: Desk = {
  corpus: [],
  tables: [],
  waiting: [],
  texts: [],
  pasted: '',
  question: 'attribute',
  author: '',
  method: DEFAULT_METHOD,
};

export const PASTED = 'pasted text.txt';

/** `content` is the size, for a file that was not read. */
export function shelve(shelf: Shelf, path: string, content: Bytes | number): Held {
  const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
  if (typeof content !== 'number') shelf.set(id, content);
  return { id, path: path.normalize('NFC'), bytes: typeof content === 'number' ? content : content.length };
}

/** The folder that was dropped. A loose file has none. */
export const folderOf = ({ path }: Held): string | undefined => /^[^/]+(?=\/)/.exec(path)?.[0];

export const nameOf = ({ path }: Held): string => path.split('/').at(-1)!;

export const hasKnownTexts = ({ corpus }: Desk): boolean => corpus.some(({ isText }) => isText);

export const isSynthetic = ({ corpus }: Desk): boolean => corpus.some(({ isDemo }) => isDemo);

/** Changes every file on a desk, or takes it off. */
export function withEachFile(desk: Desk, change: <File extends Held>(file: File) => File | undefined): Desk {
  const each = <File extends Held>(files: File[]): File[] => files.flatMap((file) => change(file) ?? []);
  return {
    ...desk,
    corpus: each(desk.corpus),
    tables: each(desk.tables),
    waiting: desk.waiting
      .map((drop) => ({ ...drop, files: each(drop.files) }))
      .filter(({ files }) => files.length > 0),
    texts: each(desk.texts),
    library: desk.library && change(desk.library),
  };
}
