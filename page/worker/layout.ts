// Puts a desk on the worker's disk as a saved study lies in its folder, so that the page and the command read the same.
import path from 'node:path';
import { STUDY_FILE } from '../../plan/runs/layout.js';
import { type CorpusItem, type Desk, type Held, PASTED } from '../desk.js';
import { folderAt, put, remove } from '../node/disk.js';

export const AUTHORS_FILE = 'authors.csv';
export const TEXTS_FOLDER = 'disputed';
export const LIBRARY_FOLDER = 'library';

/** The study's own, and those that the command writes beside it. */
const TAKEN = [STUDY_FILE, AUTHORS_FILE, TEXTS_FOLDER, LIBRARY_FOLDER, 'artifacts', 'reports', 'data'];

/** Paths are from the study's folder, which is the working one. */
export interface Layout {
  /** The folder that holds all of the corpus, if one was dropped. */
  top?: string;
  folder: string;
  /** By path within the corpus. */
  items: Map<string, CorpusItem>;
  texts: Held[];
  library?: string;
}

/** A message brings new Blob objects, and the disk remembers the content of the old ones. */
let blobs = new Map<string, Blob>();

export function layOut(desk: Desk): Layout {
  const top = topOf(desk.corpus);
  const folder = top && !TAKEN.includes(top.toLowerCase()) && !/^\.|[\\:]/.test(top) ? top : 'corpus';
  const items = new Map(desk.corpus.map((item) => [item.path.slice(top ? top.length + 1 : 0), item]));
  const pasted = desk.pasted.trim() ? [{ id: PASTED, path: PASTED, blob: new Blob([desk.pasted]) }] : [];
  const texts = [...desk.texts, ...pasted].map((text) => ({ ...text, path: `${TEXTS_FOLDER}/${text.path}` }));
  const library = desk.library && { ...desk.library, path: `${LIBRARY_FOLDER}/${desk.library.path}` };
  const files = [
    ...Array.from(items, ([name, item]) => ({ ...item, path: `${folder}/${name}` })),
    ...texts,
    ...(library ? [library] : []),
  ];

  blobs.delete(PASTED);
  blobs = new Map(files.map(({ id, blob }) => [id, blobs.get(id) ?? blob]));
  remove(process.cwd());
  folderAt(folder);
  for (const file of files) put(path.resolve(file.path), blobs.get(file.id)!);
  return { top, folder, items, texts, library: library?.path };
}

export function topOf(files: Held[]): string | undefined {
  const top = /^[^/]+(?=\/)/.exec(files[0]?.path ?? '')?.[0];
  return files.every((file) => file.path.startsWith(`${top}/`)) ? top : undefined;
}
