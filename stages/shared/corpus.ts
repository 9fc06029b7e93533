import type { Counts } from '../../lib/features/count-matrix.js';
import type { Corpus } from '../../lib/verification/corpus.js';
import type { ObjectStore } from '../../pipeline/store/objects.js';
import { FEATURES } from '../../schemas/source/features.js';

/** Keeps the last value that it loaded, since a process gets many tasks on the same inputs in a row. */
export function lastLoaded<Value>(load: (objects: ObjectStore, name: string) => Value): typeof load {
  let last: { name: string; value: Value } | undefined;
  return (objects, name) => {
    if (last?.name !== name) last = { name, value: load(objects, name) };
    return last.value;
  };
}

export const loadCorpus = lastLoaded((objects, name): Corpus => {
  const { protocol, documents, blocks } = objects.artifact(FEATURES, name);
  return {
    protocol,
    documents,
    blocks: blocks.map((block) => ({
      ...block,
      rowStart: objects.array<Uint32Array>(block.rowStart),
      columns: objects.array<Uint32Array>(block.columns),
      counts: objects.array<Counts>(block.counts),
    })),
  };
});
