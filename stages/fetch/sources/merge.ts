import fs from 'node:fs';
import path from 'node:path';
import {
  createAtomically,
  isTemporary,
  readIfPresent,
  writeAtomically,
} from '../../../pipeline/files/atomic.js';
import { sha256 } from '../../../pipeline/files/hash.js';
import { isFolder, walk } from '../../../pipeline/files/walk.js';
import type { Listing } from '../../../schemas/source/listing.js';
import type { DatasetFiles } from './local.js';

export interface Merge {
  /** The files that differ from the source because the user changed them. */
  kept: string[];
  /** The user's own files that the source has too. */
  edited: string[];
  /** How many files were replaced or deleted, and where they are now. */
  setAside: { files: number; folder: string };
}

/**
 * Brings the editable copy up to date, given what was fetched last time. Whatever the user has changed since stays as
 * it is, deletions too unless `restore`. Nothing is overwritten: a file that must go is moved aside.
 */
export function mergeInto(
  folder: string,
  files: DatasetFiles,
  receipt: Listing | undefined,
  restore: boolean,
): Merge {
  removeTemporaries(folder);
  const before = new Map(Object.entries(receipt?.files ?? {}));
  const earlierEdits = new Set(receipt?.edited);
  const stamp = `${new Date().toISOString().replace(/:|\.\d+Z/g, '')}-${process.pid}`;
  const merge: Merge = {
    kept: [],
    edited: [],
    setAside: {
      files: 0,
      folder: path.join(path.dirname(folder), '.replaced', path.basename(folder), stamp),
    },
  };
  // What is to go goes first: on some file systems a name in another case is the same file.
  for (const name of new Set([...[...before.keys()].filter((old) => !files.has(old)), ...files.keys()])) {
    const file = path.join(folder, name);
    const incoming = files.get(name);
    const present = readIfPresent(file);
    const isAsFetched = present && sha256(present) === before.get(name) && !earlierEdits.has(name);
    if (incoming && present?.equals(incoming)) {
      if (receipt && !isAsFetched) merge.edited.push(name);
    } else if (isAsFetched) {
      // A copy first, so that an interruption leaves no hole that would look like the user's deletion.
      writeAtomically(path.join(merge.setAside.folder, name), present);
      merge.setAside.files++;
      if (incoming) writeAtomically(file, incoming);
      else fs.rmSync(file);
    } else if (!present && incoming && (restore || !before.has(name))) {
      createAtomically(file, incoming);
    } else if (incoming) {
      merge.kept.push(name);
    }
  }
  return merge;
}

/** Left by a fetch that was killed. */
function removeTemporaries(folder: string): void {
  for (const name of isFolder(folder) ? walk(folder, Infinity).clutter : []) {
    if (isTemporary(path.basename(name))) fs.rmSync(path.join(folder, name));
  }
}
