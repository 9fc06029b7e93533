import fs from 'node:fs';
import { objectsOf, takeInventory } from './inventory.js';
import type { Store } from './store.js';

export interface Garbage {
  records: number;
  files: number;
  bytes: number;
}

/** Keeps what the latest run in each log used, and the results that an earlier release's log compares. Damaged files go too, and the `others`. */
export function collectGarbage(store: Store, isDryRun: boolean, others: string[] = []): Garbage {
  const { objects, keys, logs: names, temporaries } = takeInventory(store);
  const logs = names.map((name) => store.readLog(name));
  const wanted = new Set(
    logs.flatMap((log) => [
      ...Object.values(log.finished),
      ...Object.values(log.superseded ?? {}),
      ...log.started,
    ]),
  );
  const records = new Map([...wanted].map((key) => [key, store.records.get(key)]));
  const results = logs.flatMap((log) =>
    [log.current, log.previous].flatMap((run) => (run ? [run.results, run.snapshot] : [])),
  );
  const referenced = new Set([
    ...results,
    ...[...records.values()].flatMap((record) => (record ? objectsOf(record) : [])),
  ]);
  const keptObjects = new Set(objects.filter((name) => referenced.has(name) && store.objects.isIntact(name)));

  const isKept = (key: string): boolean => {
    const record = records.get(key);
    return record !== undefined && objectsOf(record).every((name) => keptObjects.has(name));
  };
  const deadRecords = keys.filter((key) => !isKept(key)).map((key) => store.records.path(key));
  const deadFiles = [
    ...objects.filter((name) => !keptObjects.has(name)).map((name) => store.objects.path(name)),
    ...temporaries,
    ...others,
  ];
  let bytes = 0;
  // Records go first, so that an interruption leaves none that points at a deleted file.
  for (const file of [...deadRecords, ...deadFiles]) {
    bytes += fs.statSync(file).size;
    if (!isDryRun) fs.rmSync(file);
  }
  return { records: deadRecords.length, files: deadFiles.length, bytes };
}
