import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { inMebibytes, MAX_FILE_BYTES } from '../../lib/input/limits.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { hashIn, type ObjectStore } from '../../pipeline/store/objects.js';

export interface SourceFile {
  location: string;
  bytes?: number;
  /** Where the limit for a text does not apply. */
  maxBytes?: number;
  /** For a file inside a zip. */
  read?(): Buffer;
}

/** Reads a user's file, and returns the name of its content in the store. `hashes` go by location. */
export type Snapshot = ((file: SourceFile) => string) & { hashes: Map<string, string> };

/**
 * A file is read once, and stages get that copy from the store. So an edit during the run cannot be filed
 * under the wrong hash: it waits for the next run. Without a store, the files are only hashed.
 */
export function snapshotsInto(objects?: ObjectStore): Snapshot {
  const hashes = new Map<string, string>();
  const snapshot = (file: SourceFile): string => {
    if (!hashes.has(file.location)) {
      const bytes = readSource(file);
      hashes.set(file.location, objects ? hashIn(objects.put('source', bytes)) : sha256(bytes));
    }
    return `${hashes.get(file.location)}.source`;
  };
  return Object.assign(snapshot, { hashes });
}

export function readSource(file: SourceFile): Buffer {
  const { location } = file;
  const stats = file.read ? undefined : fs.statSync(location);
  if (stats && !stats.isFile())
    throw new InputError(`${displayPath(location)}: this is not a file. Name a text file.`);
  assertFileSize(location, stats?.size ?? file.bytes!, file.maxBytes);
  return file.read?.() ?? fs.readFileSync(location);
}

export function assertFileSize(file: string, bytes: number, most = MAX_FILE_BYTES): void {
  if (bytes <= most) return;
  throw new InputError(
    `${displayPath(file)}: it has ${inMebibytes(bytes)}, and the limit for one text is ${inMebibytes(most)}. Split it, or remove it.`,
  );
}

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
}
