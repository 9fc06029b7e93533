// Puts a desk on the worker's disk as a saved study lies in its folder, so that the page and the command read the same.
import { NOT_AUTHORS } from '../../plan/corpus/files.js';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import { type Desk, folderOf, type Held, type KnownFile, PASTED } from '../desk.js';
import { folderAt } from '../node/disk.js';
import { shelf, spread } from './shelf.js';

export const AUTHORS_FILE = 'authors.csv';
export const DESK_FILE = 'desk.json';
const TEXTS_FOLDER = 'disputed';
const LIBRARY_FOLDER = 'library';
/** For what the study does not read. */
const DESK_FOLDER = 'desk';

/** The study's own, and those that the command writes beside it. */
const TAKEN = [
  STUDY_FILE,
  AUTHORS_FILE,
  DESK_FILE,
  TEXTS_FOLDER,
  LIBRARY_FOLDER,
  DESK_FOLDER,
  ...NOT_AUTHORS,
];

/** Paths are from the study's folder, which is the working one. */
export interface Layout {
  folder: string;
  /** By path within the corpus. */
  items: Map<string, KnownFile>;
  texts: Held[];
  library?: string;
  files: Held[];
}

export function layOut(desk: Desk): Layout {
  const { top, items } = inOneFolder(desk.corpus);
  const folder = top && !TAKEN.includes(top.toLowerCase()) && !/^\.|[\\:]/.test(top) ? top : 'corpus';
  const under = (place: string, files: Held[]): Held[] =>
    files.map((file) => ({ ...file, path: `${place}/${file.path}` }));
  const pasted = new TextEncoder().encode(desk.pasted);
  shelf.set(PASTED, pasted);
  const texts = under(TEXTS_FOLDER, [
    ...desk.texts,
    ...(desk.pasted.trim() ? [{ id: PASTED, path: PASTED, bytes: pasted.length }] : []),
  ]);
  const library = under(LIBRARY_FOLDER, desk.library ? [desk.library] : []);
  const aside = [...desk.tables.map((table) => [table]), ...desk.waiting.map(({ files }) => files)];
  const files = [
    ...Array.from(items, ([name, item]) => ({ ...item, path: `${folder}/${name}` })),
    ...texts,
    ...library,
    ...aside.flatMap((some, at) => under(`${DESK_FOLDER}/${at + 1}`, some)),
  ];
  spread(files);
  folderAt(folder);
  return { folder, items, texts, library: library[0]?.path, files };
}

/** A single dropped folder is the corpus, with any loose files in it. Several lie side by side. */
function inOneFolder(corpus: KnownFile[]): { top?: string; items: Layout['items'] } {
  const [top, ...others] = new Set(corpus.flatMap((file) => folderOf(file) ?? []));
  const within = new Map(corpus.map((file) => [file.path.replace(/^[^/]+\//, ''), file]));
  if (others.length === 0 && within.size === corpus.length) return { top, items: within };
  const pathOf = (file: KnownFile): string =>
    NOT_AUTHORS.includes(folderOf(file) ?? '') ? file.path.replace('/', ' (dropped)/') : file.path;
  return { items: new Map(corpus.map((file) => [pathOf(file), file])) };
}
