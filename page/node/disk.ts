// The worker's disk, in memory.
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import type { Bytes } from '../desk.js';

/** Of a file that is too large, or is a picture, only the size is known. */
export type Content = Bytes | { size: number };
type Folder = Map<string, Entry>;
type Entry = Content | Folder;

const root: Folder = new Map();

export const fault = (code: string, location: string): Error =>
  Object.assign(new Error(`${code}: ${location}`), { code, path: location });

export function entryAt(location: string): Entry | undefined {
  let entry: Entry | undefined = root;
  for (const name of partsOf(location)) entry = entry instanceof Map ? entry.get(name) : undefined;
  return entry;
}

/** Makes it, if it is not there. */
export function folderAt(location: string): Folder {
  let folder = root;
  for (const name of partsOf(location)) {
    const inner: Entry = folder.get(name) ?? new Map();
    if (!(inner instanceof Map)) throw fault('EEXIST', location);
    folder.set(name, inner);
    folder = inner;
  }
  return folder;
}

export function put(location: string, entry: Entry): void {
  if (entryAt(location) instanceof Map) throw fault('EISDIR', location);
  folderAt(path.dirname(location)).set(path.basename(location), entry);
}

export function remove(location: string): void {
  const folder = entryAt(path.dirname(location));
  if (folder instanceof Map) folder.delete(path.basename(location));
}

/** Not to be changed. */
export function bytesOf(content: Content, name: string): Bytes {
  if (content instanceof Uint8Array) return content;
  throw new InputError(`${name}: it is too large, or is no text. Remove it.`);
}

/** By their paths from that folder. */
export function* filesUnder(location: string, prefix = ''): Generator<[name: string, content: Content]> {
  const folder = entryAt(location);
  for (const [name, entry] of folder instanceof Map ? folder : [])
    if (entry instanceof Map) yield* filesUnder(`${location}/${name}`, `${prefix}${name}/`);
    else yield [prefix + name, entry];
}

const partsOf = (location: string): string[] => path.resolve(location).split('/').filter(Boolean);
