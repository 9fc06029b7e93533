import { f1 } from '../../metrics/confusion.js';
import * as at from './layout.js';
import type { Workspace } from './workspace.js';

/** How far the mean fold F1 could move if each score that lies within its lane's `error` of 0 had the other sign. */
export function doubtInF1(space: Workspace, folds: number, error: readonly number[]): number {
  const tallies = Array.from({ length: folds }, () => ({
    tp: 0,
    fp: 0,
    fn: 0,
    doubtfulPositive: 0,
    doubtfulNegative: 0,
  }));
  const { floats } = space;
  for (let slot = 0; folds > 0 && slot < space.rows; slot++) {
    const fold = floats[space.index(slot, at.FOLD)];
    const score = floats[space.index(slot, at.SCORE) + fold + 1];
    const isDoubtful = Math.abs(score) < error[fold + 1];
    const tally = tallies[fold];
    if (floats[space.index(slot, at.LABEL)] > 0) {
      if (isDoubtful) tally.doubtfulPositive++;
      else if (score > 0) tally.tp++;
      else tally.fn++;
    } else if (isDoubtful) tally.doubtfulNegative++;
    else if (score > 0) tally.fp++;
  }
  return tallies.reduce((doubt, { tp, fp, fn, doubtfulPositive, doubtfulNegative }) => {
    const best = f1({ tp: tp + doubtfulPositive, fp, fn, tn: 0 });
    const worst = f1({ tp, fp: fp + doubtfulNegative, fn: fn + doubtfulPositive, tn: 0 });
    return doubt + (best - worst) / folds;
  }, 0);
}
