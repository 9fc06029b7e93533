import { pack } from '../../lib/general/packing.js';
import { sha256 } from '../../pipeline/files/hash.js';
import { encodeNpy } from '../../pipeline/store/npy.js';
import type { ObjectStore } from '../../pipeline/store/objects.js';

/**
 * Keeps the last value that it loaded, since a process gets many tasks on the same inputs in a row. A typed array cannot
 * be frozen, so the value is hashed again for each task, and loaded anew if one has written to it.
 */
export function lastLoaded<Value>(load: (objects: ObjectStore, name: string) => Value): typeof load {
  let last: { name: string; value: Value; digest: string } | undefined;
  return (objects, name) => {
    if (last?.name !== name || digestOf(last.value) !== last.digest) {
      const value = load(objects, name);
      last = { name, value, digest: digestOf(value) };
    }
    return last.value;
  };
}

const digestOf = (value: unknown): string =>
  sha256(JSON.stringify(pack(value, (array) => sha256(...encodeNpy(array)))));
