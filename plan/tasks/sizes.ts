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
