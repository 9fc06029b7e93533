import type { Counts } from '../../lib/features/count-matrix.js';
import type { Corpus } from '../../lib/verifier/corpus.js';
import { FEATURES } from '../../schemas/source/verifier/features.js';
import { lastLoaded } from './last-loaded.js';

export const loadCorpus = lastLoaded((objects, name): Corpus => {
  const { protocol, hidesHeldOut, documents, blocks } = objects.artifact(FEATURES, name);
  return {
    protocol,
    hidesHeldOut,
    documents,
    blocks: blocks.map((block) => ({
      ...block,
      rowStart: objects.array<Uint32Array>(block.rowStart),
      columns: objects.array<Uint32Array>(block.columns),
      counts: objects.array<Counts>(block.counts),
    })),
  };
});
