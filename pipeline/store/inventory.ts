import fs from 'node:fs';
import path from 'node:path';
import type { TaskRecord } from '../../schemas/source/bookkeeping.js';
import { isTemporary } from '../files/atomic.js';
import type { Store } from './store.js';

export interface Inventory {
  objects: string[];
  keys: string[];
  logs: string[];
  /** Paths of files that a killed process left half-written. */
  temporaries: string[];
}

export function takeInventory(store: Store): Inventory {
  const temporaries: string[] = [];
  const list = (folder: string, pattern: RegExp): string[] => {
    const names = fs.existsSync(folder) ? fs.readdirSync(folder).sort() : [];
    temporaries.push(...names.filter(isTemporary).map((name) => path.join(folder, name)));
    return names.flatMap((name) => pattern.exec(name)?.[1] ?? []);
  };
  const shards = list(store.objects.folder, /^([0-9a-f]{2})$/);
  return {
    objects: shards.flatMap((shard) =>
      list(path.join(store.objects.folder, shard), /^([0-9a-f]{64}\.[a-z]+)$/),
    ),
    keys: list(store.records.folder, /^([0-9a-f]{64})\.json$/),
    logs: list(store.logFolder, /^(.+)\.json$/),
    temporaries,
  };
}

export const objectsOf = ({ files, fingerprint }: TaskRecord): string[] => [
  ...files,
  ...Object.values(fingerprint.inputs),
];
