import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { inMebibytes, MAX_FILE_BYTES } from '../../lib/input/limits.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath } from '../../pipeline/files/walk.js';
import type { ObjectStore } from '../../pipeline/store/objects.js';
import type { Stored } from '../../pipeline/tasks/task.js';
import { noteRead } from './witness.js';

export interface SourceFile {
  location: string;
  bytes?: number;
  /** Where the limit for a text does not apply. */
  maxBytes?: number;
  /** For a file inside a zip. */
  read?(): Buffer;
}

export interface Snapshot {
  /** Reads a user's file, and returns the name that its content has in the store. */
  (file: SourceFile): Stored<'source'>;
  /** By location. */
  hashes: Map<string, string>;
  /** Puts the files that were read into the store. */
  keepIn(objects: ObjectStore): void;
}

/**
 * A file is read once, and stages get that copy from the store. So an edit during the run cannot be filed
 * under the wrong hash: it waits for the next run. Nothing is stored for a study that is refused.
 */
export function snapshots(): Snapshot {
  const hashes = new Map<string, string>();
  const unkept = new Map<string, Buffer>();
  const snapshot = (file: SourceFile): Stored<'source'> => {
    if (!hashes.has(file.location)) {
      const bytes = readSource(file);
      hashes.set(file.location, sha256(bytes));
      unkept.set(`${hashes.get(file.location)}.source`, bytes);
    }
    return `${hashes.get(file.location)}.source` as Stored<'source'>;
  };
  const keepIn = (objects: ObjectStore): void => {
    for (const [name, bytes] of unkept) if (!objects.isIntact(name)) objects.put('source', bytes);
    unkept.clear();
  };
  return Object.assign(snapshot, { hashes, keepIn });
}

export function readSource(file: SourceFile): Buffer {
  const { location } = file;
  const stats = file.read ? undefined : fs.statSync(location);
  if (stats && !stats.isFile())
    throw new InputError(`${displayPath(location)}: this is not a file. Name a text file.`);
  const tooLarge = whyTooLarge(stats?.size ?? file.bytes!, file.maxBytes);
  if (tooLarge) throw new InputError(`${displayPath(location)}: ${tooLarge}.`);
  const bytes = file.read?.() ?? fs.readFileSync(location);
  noteRead(location, bytes);
  return bytes;
}

export const whyTooLarge = (bytes: number, most = MAX_FILE_BYTES): string | undefined =>
  bytes > most
    ? `it has ${inMebibytes(bytes)}, and the limit for one text is ${inMebibytes(most)}. Split it, or remove it`
    : undefined;

/** Results name a text by its file alone; a second file of the same name gets a number. */
export function textNamer(): (location: string) => string {
  const locations = new Map<string, string>();
  return (location) => {
    const base = path.basename(location).normalize('NFC');
    let name = base;
    for (let copy = 2; (locations.get(name) ?? location) !== location; copy++) name = `${base} (${copy})`;
    locations.set(name, location);
    return name;
  };
}

export interface NamedText extends SourceFile {
  name: string;
  /** For a work of the built-in library, which has no file of its own. */
  pages?: string[];
  /** It may have an asterisk or a brace, in a collection that marks no citations. */
  isUnmarked?: true;
}
