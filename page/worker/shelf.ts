// The worker's copy of the window's shelf.
import path from 'node:path';
import { type Held, type Shelf, shelve } from '../desk.js';
import { bytesOf, type Content, put, remove } from '../node/disk.js';
import { send } from './progress.js';

export const shelf: Shelf = new Map();

export const contentOf = ({ id, bytes }: Held): Content => shelf.get(id) ?? { size: bytes };

export const bufferOf = (file: Held): Buffer => Buffer.from(bytesOf(contentOf(file), file.path));

/** For files that come into being here. The window gets them too, so that they outlive this worker. */
export function hold(files: [path: string, content: Uint8Array | number][]): Held[] {
  const shelved: Shelf = new Map();
  // A view would take all of its buffer along.
  const held = files.map(([name, content]) =>
    shelve(shelved, name, typeof content === 'number' ? content : new Uint8Array(content)),
  );
  shelved.forEach((bytes, id) => shelf.set(id, bytes));
  send({ shelved });
  return held;
}

/** Leaves these files in the working folder, and no others. */
export function spread(files: Held[]): void {
  remove(process.cwd());
  for (const file of files) put(path.resolve(file.path), contentOf(file));
}
