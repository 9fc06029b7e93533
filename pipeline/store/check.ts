import type { Kind } from '../../schemas/source/common.js';
import { describeError } from '../errors.js';
import { objectsOf, takeInventory } from './inventory.js';
import type { Store } from './store.js';

export interface CheckResult {
  objects: number;
  records: number;
  problems: string[];
}

/** Rehashes every file, and validates every record and artifact against its schema. */
export function checkStore(store: Store, kinds: Kind<unknown>[]): CheckResult {
  const { objects, keys } = takeInventory(store);
  const present = new Set(objects);
  const damaged = new Set(objects.filter((name) => !store.objects.isIntact(name)));
  const problems = new Set(
    [...damaged].map((name) => `${store.objects.path(name)}: its content does not match its hash.`),
  );
  const artifacts = new Set<string>();
  for (const key of keys) {
    const record = store.records.get(key);
    if (!record) problems.add(`${store.records.path(key)}: this record is damaged.`);
    for (const name of record ? objectsOf(record) : []) {
      if (!present.has(name))
        problems.add(`${store.objects.path(name)}: it is missing, though a record points at it.`);
    }
    for (const name of Object.values(record?.outputs ?? {}))
      if (present.has(name) && !damaged.has(name)) artifacts.add(name);
  }
  for (const name of artifacts) {
    const declared = /^\{"kind":"([\w-]+)"/.exec(store.objects.bytes(name).toString('utf8', 0, 64))?.[1];
    const kind = kinds.find((known) => known.name === declared);
    try {
      if (kind) store.objects.artifact(kind, name);
      else problems.add(`${store.objects.path(name)}: it is no known kind of artifact.`);
    } catch (error) {
      problems.add(describeError(error));
    }
  }
  return { objects: objects.length, records: keys.length, problems: [...problems] };
}
