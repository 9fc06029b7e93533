import { MAX_PASSAGES } from '../../lib/text/passages.js';
import type { OpenedCorpus } from '../corpus/open.js';

/** Rough CPU seconds per megabyte of corpus, for a task or a cycle. They steer only estimates and packing. */
export const COST = {
  clean: 0.15,
  segment: 0.1,
  featurise: 0.7,
  selectCycle: 0.005,
  /** Whatever the size of the corpus. */
  equalCycle: 0.7,
  cycle: { lr: 0.2, svm: 0.13, mnb: 0.03 } as Record<string, number>,
};

export const megabytes = ({ documents }: Pick<OpenedCorpus, 'documents'>): number =>
  documents.reduce((total, { bytes }) => total + bytes, 0) / 1e6;

/** In MiB. Fitted to `ridge`, whose largest task takes 960 on 31 MB of the Latin Library, and 1,500 on all of it. */
const MEMORY = { atLeast: 300, perPassage: 0.17, perMegabyte: 3 };
const PASSAGE_BYTES = 7000;
/** No method holds more at once. */
const MOST_PASSAGES = 6000;

/** Rough bytes at the peak of a method's task on this corpus, of which it keeps at most `room` passages. */
export function memoryOn(corpus: Pick<OpenedCorpus, 'documents'>, room: number): number {
  const passages = corpus.documents.reduce(
    (total, { bytes }) => total + Math.min(MAX_PASSAGES, Math.ceil(bytes / PASSAGE_BYTES)),
    0,
  );
  const held = Math.min(passages, room, MOST_PASSAGES);
  return 2 ** 20 * (MEMORY.atLeast + MEMORY.perPassage * held + MEMORY.perMegabyte * megabytes(corpus));
}
