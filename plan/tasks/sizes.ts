import type { LearnerName } from '../../lib/learners/catalogue.js';
import { FOLDS, type MethodTraits } from '../../lib/methods/catalogue.js';
import { range } from '../../lib/numeric/elementary.js';
import type { SurveyedCorpus } from '../verifier/survey-corpus.js';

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
/** Roughly the share of cycles whose decision depends on the grid value, times that of orders with new folds. */
export const RETUNED_SHARE = 0.04;

/**
 * Cuts the documents into runs of a few seconds' work, which is all that a killed worker loses. The cut depends on
 * their number alone: file sizes change with edits that must not make a run stale.
 */
export function documentRuns(documents: number): [from: number, to: number][] {
  const size = Math.max(1, Math.min(Math.ceil(documents / 10), Math.floor(20_000 / documents)));
  return Array.from({ length: Math.ceil(documents / size) }, (_, run) => [
    run * size,
    Math.min(documents, (run + 1) * size),
  ]);
}

export const megabytes = ({ documents }: Pick<SurveyedCorpus, 'documents'>): number =>
  documents.reduce((total, { bytes }) => total + bytes, 0) / 1e6;

export const cycleCost = (corpus: SurveyedCorpus, learner: LearnerName): number =>
  (COST.cycle[learner] ?? COST.cycle.lr) * megabytes(corpus);

/** The documents of each task of a method's leave-one-out. Neighbours go apart, so that the tasks are alike in length. */
export function documentShards(documents: number, { split }: MethodTraits): number[][] {
  const count =
    split === 'closed'
      ? 1
      : Math.min(
          documents,
          split === 'folds' ? FOLDS : Math.max(4, Math.ceil((documents * documents) / 20_000)),
        );
  return range(count).map((shard) => range(documents).filter((document) => document % count === shard));
}
