import fs from 'node:fs';
import path from 'node:path';
import {
  createAtomically,
  isTemporary,
  readIfPresent,
  writeAtomically,
} from '../../pipeline/files/atomic.js';
import type { DatasetFiles } from './dataset.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { isFolder, walk } from '../../pipeline/files/walk.js';

/**
 * Brings the editable copy up to date, given the hashes that were fetched last time. Whatever the user has changed
 * since stays as it is, deletions too unless `restore`. Returns the files that differ from the source for that reason.
 */
export function mergeInto(
  folder: string,
  files: DatasetFiles,
  before: Map<string, string>,
  restore: boolean,
): string[] {
  removeTemporaries(folder);
  const kept: string[] = [];
  for (const name of new Set([...files.keys(), ...before.keys()])) {
    const file = path.join(folder, name);
    const incoming = files.get(name);
    const present = readIfPresent(file);
    if (incoming && present?.equals(incoming)) continue;
    if (present && sha256(present) === before.get(name)) {
      if (incoming) writeAtomically(file, incoming);
      else fs.rmSync(file);
    } else if (!present && incoming && (restore || !before.has(name))) {
      createAtomically(file, incoming);
    } else if (incoming) {
      kept.push(name);
    }
  }
  return kept;
}

/** Left by a fetch that was killed. */
function removeTemporaries(folder: string): void {
  for (const name of isFolder(folder) ? walk(folder, Infinity).clutter : []) {
    if (isTemporary(path.basename(name))) fs.rmSync(path.join(folder, name));
  }
}
