// Kestemont et al.'s calibration for their benchmark. It depends on the batch, so no command uses it.
import { panMetrics } from '../../metrics/pan.js';
import { range } from '../../numeric/elementary.js';

/** Scores between the two get no answer. */
export type Thresholds = [no: number, yes: number];

export function rescaled(values: readonly number[]): number[] {
  const low = values.reduce((a, b) => Math.min(a, b));
  const high = values.reduce((a, b) => Math.max(a, b));
  return values.map((value) => (value - low) / (high - low || 1));
}

export const shiftScores = (scores: readonly number[], [no, yes]: Thresholds): number[] =>
  rescaled(scores).map((share, at) =>
    scores[at] <= no ? share * no : scores[at] >= yes ? yes + share * (1 - yes) : 0.5,
  );

/** The first pair, in hundredths from 0.05, with the highest AUC × c@1. */
export function chooseThresholds(scores: readonly number[], truth: readonly boolean[]): Thresholds {
  const steps = range(95).map((step) => (step + 5) / 100);
  let best = { product: -1, thresholds: [0, 1] as Thresholds };
  for (const [at, no] of steps.entries())
    for (const yes of steps.slice(at + 1)) {
      const { auc, cAt1 } = panMetrics(shiftScores(scores, [no, yes]), truth);
      if (auc * cAt1 > best.product) best = { product: auc * cAt1, thresholds: [no, yes] };
    }
  return best.thresholds;
}
