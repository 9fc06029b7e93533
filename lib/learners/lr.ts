import { ln } from '../numeric/elementary.js';
import kernel from './kernels/compiled/lr.js';
import { descend } from './kernels/descent.js';
import * as at from './kernels/layout.js';
import { Workspace } from './kernels/workspace.js';
import type { Learner } from './learner.js';

/** A warm start takes this share of the expected change, and at most so many times the last change. */
const EXTRAPOLATED_SHARE = 0.85;
const MAX_EXTRAPOLATION = 8;
/** A larger penalty slows the rows' steps, and a smaller one the intercept. */
const LEAST_PENALTY = 0.03;

const space = new Workspace(kernel);

/**
 * Logistic regression with a free intercept. During a sweep the intercept is anchor + penalty · Σ αy
 * (an augmented Lagrangian), and between sweeps the anchor moves to bring Σ αy to 0.
 */
export const fit: Learner = (problem, grid) => {
  space.load(problem);
  const [alphaSum, dualSum, meanSum, anchor, penalty] = [
    at.ALPHA_SUM,
    at.DUAL_SUM,
    at.MEAN_SUM,
    at.ANCHOR,
    at.PENALTY,
  ].map((address) => space.lanes(address));
  let lastDistance = 0;
  let usualPenalty = 0;

  /** α grows like C at first and like ln C later, so the next change is guessed from the last two. */
  function expectedGrowth(step: number, distance: number): number {
    const stride = grid[step] / grid[step - 1];
    if (step === 1) return (stride - 1) * Math.min(1, (2 * alphaSum[0]) / (grid[0] * space.rows));
    const ratio = lastDistance > 0 ? distance / lastDistance : 0;
    return (Math.min(ratio, Math.sqrt(ratio)) * ln(stride)) / ln(grid[step - 1] / grid[step - 2]);
  }

  return descend(space, problem, grid, {
    begin(step) {
      // While C is small, the loss's curvature in the intercept is C · rows / 4.
      usualPenalty = LEAST_PENALTY + 60 / (grid[step] * space.rows);
      penalty.fill(usualPenalty);
      if (step === 0) return;
      const distance = space.distanceMoved();
      space.extrapolate(EXTRAPOLATED_SHARE * Math.min(MAX_EXTRAPOLATION, expectedGrowth(step, distance)));
      lastDistance = distance;
    },
    moveAnchor(lane) {
      const move = penalty[lane] * dualSum[lane];
      anchor[lane] += move;
      // Σ α bounds that curvature, which is far less in a small or lopsided corpus.
      if (alphaSum[lane] > 0) penalty[lane] = Math.max(usualPenalty, 5 / alphaSum[lane]);
      return Math.abs(move);
    },
    model: () => ({
      weights: space.weights(-dualSum[0]),
      intercept: anchor[0] - meanSum[0] + dualSum[0] * space.meanNorm,
    }),
  });
};
