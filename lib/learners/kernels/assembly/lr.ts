// One sweep of dual coordinate descent for logistic regression. This is AssemblyScript.
import * as at from '../layout';
import { alphaAt, costOf, dot, splatAt, takeStep } from './rows';

export { pack, profile } from './pack';
export { extrapolate } from './rows';

const MAX_NEWTON_STEPS = 24;
/** Below this step, the margin's error is of second order. */
const SMALL_NEWTON_STEP: f32 = 0.125;

export function sweep(order: usize, end: usize, negligible: f32): void {
  for (; order < end; order += 4) {
    const row = load<u32>(order);
    dot(row);
    for (let lane: usize = 0; lane < <usize>at.LANE_BYTES; lane += at.VECTOR_BYTES) solveRow(row, lane);
    takeStep(row, negligible);
  }
}

/** Finds the margin m at which α = cost · σ(−m) agrees with the score that this α would give. */
function solveRow(row: usize, lane: usize): void {
  const one = f32x4.splat(1);
  // The rows are centred on their mean μ only here, so that the matrix stays sparse.
  const alongMean = splatAt(row + at.ALONG_MEAN);
  const coupling = f32x4.sub(f32x4.add(splatAt(at.MEAN_NORM), v128.load(lane, at.PENALTY)), alongMean);
  const offset = f32x4.sub(v128.load(lane, at.ANCHOR), v128.load(lane, at.MEAN_SUM));
  const score = f32x4.add(
    f32x4.add(v128.load(lane, at.DOT), offset),
    f32x4.mul(coupling, v128.load(lane, at.DUAL_SUM)),
  );
  v128.store(row + lane, score, at.SCORE);

  const diagonal = f32x4.add(f32x4.sub(splatAt(row + at.SQUARED_NORM), alongMean), coupling);
  const cost = costOf(row, lane);
  const isTrained = f32x4.gt(cost, f32x4.splat(0));
  const alpha = v128.load(alphaAt(row, lane));
  const marginWithoutRow = f32x4.sub(f32x4.mul(score, splatAt(row + at.LABEL)), f32x4.mul(diagonal, alpha));
  let margin = v128.load(row + lane, at.MARGIN);
  let next = alpha;
  let slope = one;
  for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
    const doubt = f32x4.div(one, f32x4.add(one, exp(margin)));
    const value = f32x4.mul(cost, doubt);
    slope = f32x4.mul(value, f32x4.sub(one, doubt));
    const residual = f32x4.sub(f32x4.add(marginWithoutRow, f32x4.mul(diagonal, value)), margin);
    const newton = f32x4.div(residual, f32x4.add(one, f32x4.mul(diagonal, slope)));
    const step = v128.and(isTrained, clamp(newton, 1));
    margin = f32x4.add(margin, step);
    next = f32x4.sub(value, f32x4.mul(slope, step));
    if (!v128.any_true(f32x4.gt(f32x4.abs(step), f32x4.splat(SMALL_NEWTON_STEP)))) break;
  }
  v128.store(row + lane, margin, at.MARGIN);
  const change = f32x4.sub(next, alpha);
  // A long step has left the point where the slope was taken; the floor also covers the lanes without cost.
  const stiffness = f32x4.add(
    diagonal,
    f32x4.div(one, f32x4.pmax(slope, f32x4.pmax(f32x4.abs(change), f32x4.splat(1e-20)))),
  );
  v128.store(lane, change, at.STEP);
  v128.store(lane, f32x4.mul(f32x4.mul(change, stiffness), change), at.GAIN);
}

function clamp(x: v128, limit: f32): v128 {
  return f32x4.pmin(f32x4.pmax(x, f32x4.splat(-limit)), f32x4.splat(limit));
}

/** 2ⁿ times the Taylor series of the rest, good to about 2e-7. The clamp keeps clear of denormals. */
function exp(x: v128): v128 {
  const bounded = clamp(x, 30);
  // Adding 1.5 · 2²³ rounds to an integer and leaves it in the low bits.
  const rounder = f32x4.splat(12582912);
  const shifted = f32x4.add(f32x4.mul(bounded, f32x4.splat(Mathf.LOG2E)), rounder);
  const rest = f32x4.sub(bounded, f32x4.mul(f32x4.sub(shifted, rounder), f32x4.splat(Mathf.LN2)));
  const squared = f32x4.mul(rest, rest);
  const low = f32x4.add(f32x4.splat(1), rest);
  const middle = f32x4.add(f32x4.splat(0.5), f32x4.mul(rest, f32x4.splat(1.0 / 6)));
  const high = f32x4.add(
    f32x4.add(f32x4.splat(1.0 / 24), f32x4.mul(rest, f32x4.splat(1.0 / 120))),
    f32x4.mul(squared, f32x4.splat(1.0 / 720)),
  );
  const series = f32x4.add(low, f32x4.mul(squared, f32x4.add(middle, f32x4.mul(squared, high))));
  return i32x4.add(series, i32x4.shl(shifted, 23));
}
