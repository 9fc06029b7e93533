import fs from 'node:fs';
import { InputError } from '../lib/errors.js';
import { inMebibytes, MAX_FILE_BYTES } from '../lib/input/limits.js';
import { sha256 } from '../pipeline/files/hash.js';
import { displayPath } from '../pipeline/files/walk.js';
import type { ObjectStore } from '../pipeline/store/objects.js';

/** Reads a user's file, and returns the name of its content in the store. */
export type Snapshot = (file: string) => string;

/**
 * A file is read once, and stages get that copy from the store. So an edit during the run cannot be filed
 * under the wrong hash: it waits for the next run. Without a store, the files are only hashed.
 */
export function snapshotsInto(objects?: ObjectStore): Snapshot {
  const names = new Map<string, string>();
  return (file) => {
    if (!names.has(file)) {
      const stats = fs.statSync(file);
      if (!stats.isFile())
        throw new InputError(`${displayPath(file)}: this is not a file. Name a text file.`);
      assertFileSize(file, stats.size);
      const bytes = fs.readFileSync(file);
      names.set(file, objects?.put('source', bytes) ?? `${sha256(bytes)}.source`);
    }
    return names.get(file)!;
  };
}

export function assertFileSize(file: string, bytes: number): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(
    `${displayPath(file)}: it has ${inMebibytes(bytes)}, and the limit for one text is ${inMebibytes(MAX_FILE_BYTES)}. Split it, or remove it.`,
  );
}
