import kernel from './kernels/compiled/svm.js';
import { descend } from './kernels/descent.js';
import * as at from './kernels/layout.js';
import { Workspace } from './kernels/workspace.js';
import type { Learner } from './learner.js';

/** The share of their move along the mean that the weights make within a sweep. */
const LEAST_FREEDOM = 0.006;

const space = new Workspace(kernel);

/**
 * A linear SVM with the squared hinge loss, whose intercept is the weight of a constant column. During a sweep,
 * the weights' part along the mean of (x, 1) is held near an anchor (a proximal step), which moves between sweeps.
 */
export const fit: Learner = (problem, grid) => {
  space.load(problem);
  const squaredLength = space.meanNorm + 1;
  const length = Math.sqrt(squaredLength);
  for (let slot = 0; slot < space.rows; slot++) {
    const alongMean = space.index(slot, at.ALONG_MEAN);
    space.floats[alongMean] = (space.floats[alongMean] + 1) / length;
    space.floats[space.index(slot, at.SQUARED_NORM)] += 1;
  }
  const [dualSum, meanSum, anchor, penalty] = [at.DUAL_SUM, at.MEAN_SUM, at.ANCHOR, at.PENALTY].map(
    (address) => space.lanes(address),
  );

  return descend(space, problem, grid, {
    begin(step) {
      // The smaller the loss, the less the mean direction slows the descent, and the less it is held.
      penalty.fill(Math.max(0, 1 - LEAST_FREEDOM - 1.5 / (grid[step] * space.rows)));
    },
    moveAnchor(lane) {
      const move = (1 - penalty[lane]) * (meanSum[lane] - anchor[lane]);
      anchor[lane] += move;
      return Math.abs(move) * length;
    },
    model() {
      const held = (anchor[0] - meanSum[0]) / length;
      return { weights: space.weights(held), intercept: dualSum[0] + held };
    },
  });
};
