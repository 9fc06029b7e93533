import { range } from '../../numeric/elementary.js';
import { type Random, seededRandom } from '../../numeric/random.js';
import type { Fit, LinearModel, TrainingSet } from '../learner.js';
import { doubtInF1 } from './doubt.js';
import * as at from './layout.js';
import { partialSweeps, shuffleRuns } from './visits.js';
import type { Workspace } from './workspace.js';

/** A fit may end once a full sweep moves the scores of every lane by less than this. */
const TOLERANCE = 0.005;
/** It goes on for a few rounds while scores near 0 leave the mean fold F1 in this much doubt. */
const F1_DOUBT = 0.001;
const DOUBTFUL_MULTIPLE = 1.5;
const MAX_REFINEMENTS = 4;

/** A step that gains less than this share of the previous sweep's average is not worth a pass over the weights. */
const NEGLIGIBLE = 0.05;
const MAX_PARTIAL_SWEEPS = 8;

/** The limit on work for one grid value, in row visits: this many sweeps, and more if the problem is small. */
const MAX_SWEEPS = 300;
const MIN_VISITS = 3e6;

/** What differs between logistic regression and the SVM, outside their kernels. */
export interface Loss {
  /** Prepares the fit at `grid[step]`. */
  begin(step: number): void;
  /** Moves a lane's anchor after a sweep, and returns how far the scores move with it. */
  moveAnchor(lane: number): number;
  model(): LinearModel;
}

/** Dual coordinate descent up the grid, each value starting from the solution of the last. */
export function descend(space: Workspace, problem: TrainingSet, grid: readonly number[], loss: Loss): Fit[] {
  const random = seededRandom(1);
  return grid.map((cost, step) => {
    space.setCosts(problem, cost);
    loss.begin(step);
    const converged = solve(space, problem.folds, loss, random);
    const validationScores = new Float32Array(space.rows);
    for (let slot = 0; slot < space.rows; slot++) {
      const row = space.rowInSlot[slot];
      validationScores[row] = space.floats[space.index(slot, at.SCORE) + problem.foldOf[row] + 1];
    }
    return { model: loss.model(), validationScores, converged };
  });
}

/** Alternates a sweep over all rows with partial sweeps over those that gained most. Only the former can end the fit. */
function solve(space: Workspace, folds: number, loss: Loss, random: Random): boolean {
  const { rows } = space;
  const all = new Uint32Array(rows).map((_, slot) => slot);
  const weights = new Float32Array(rows);
  const lanes = range(folds + 1);
  let visitsLeft = Math.max(MAX_SWEEPS * rows, MIN_VISITS);
  const sweep = (slots: Uint32Array, negligible: number): number => {
    visitsLeft -= Math.max(1, slots.length);
    return space.sweep(shuffleRuns(slots, random), negligible);
  };

  for (let round = 0, refinements = 0, gain = 0; visitsLeft > 0; round++) {
    const startsFromZero = space.lanes(at.ALPHA_SUM)[0] === 0;
    // Rows that contradict each other inflate Σ α, and would make large gains look small.
    space
      .lanes(at.GAIN_SCALE)
      .set(space.lanes(at.ALPHA_SUM).map((sum) => (sum > 0 ? 1 / Math.min(sum, rows / 4) : 1)));
    gain = sweep(all, (NEGLIGIBLE * gain) / rows);
    if (!Number.isFinite(gain)) return false;
    const errors = lanes.map((lane) =>
      Math.max(Math.sqrt(space.lanes(at.SWEEP_GAIN)[lane]), loss.moveAnchor(lane)),
    );
    if (round > 0 && Math.max(...errors) <= TOLERANCE) {
      const doubt = doubtInF1(
        space,
        folds,
        errors.map((error) => DOUBTFUL_MULTIPLE * error),
      );
      if (doubt <= F1_DOUBT || refinements++ === MAX_REFINEMENTS) return true;
    }
    if (startsFromZero) {
      // Such a sweep's gains say more about its order than about the rows.
      gain = 0;
      continue;
    }

    for (let slot = 0; slot < rows; slot++)
      weights[slot] = Math.sqrt(space.floats[space.index(slot, at.LAST_GAIN)]);
    const nextSlots = partialSweeps(weights, random);
    const goal = Math.max(gain / 200, Math.min(gain / 8, (TOLERANCE * TOLERANCE) / 4));
    for (let left = MAX_PARTIAL_SWEEPS; left > 0 && gain > goal; left--) {
      gain = sweep(nextSlots(), 0);
      for (const lane of lanes) loss.moveAnchor(lane);
    }
  }
  return false;
}
