import { ObjectStore } from '../../pipeline/store/objects.js';

/** Keeps the last value that it loaded, since a process gets many tasks on the same inputs in a row. */
export function lastLoaded<Value>(load: (objects: ObjectStore, name: string) => Value): typeof load {
  let last: { name: string; value: Value } | undefined;
  return (objects, name) => {
    if (last?.name !== name) last = { name, value: load(objects, name) };
    return last.value;
  };
}
