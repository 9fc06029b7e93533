// One sweep of dual coordinate descent for the squared hinge loss. This is AssemblyScript.
import * as at from '../layout';
import { alphaAt, costOf, dot, splatAt, takeStep } from './rows';

export { pack, profile } from './pack';
export { extrapolate } from './rows';

export function sweep(order: usize, end: usize, negligible: f32): void {
  for (; order < end; order += 4) {
    const row = load<u32>(order);
    dot(row);
    for (let lane: usize = 0; lane < <usize>at.LANE_BYTES; lane += at.VECTOR_BYTES) solveRow(row, lane);
    takeStep(row, negligible);
  }
}

function solveRow(row: usize, lane: usize): void {
  const zero = f32x4.splat(0);
  // Along the mean of (x, 1), the weights are held near ANCHOR: a share PENALTY of their move is taken back.
  const alongMean = splatAt(row + at.ALONG_MEAN);
  const damping = f32x4.mul(alongMean, v128.load(lane, at.PENALTY));
  const pull = f32x4.mul(damping, f32x4.sub(v128.load(lane, at.ANCHOR), v128.load(lane, at.MEAN_SUM)));
  const score = f32x4.add(f32x4.add(v128.load(lane, at.DOT), v128.load(lane, at.DUAL_SUM)), pull);
  v128.store(row + lane, score, at.SCORE);

  const diagonal = f32x4.sub(splatAt(row + at.SQUARED_NORM), f32x4.mul(damping, alongMean));
  const cost = costOf(row, lane);
  const twiceCost = f32x4.add(cost, cost);
  const alpha = v128.load(alphaAt(row, lane));
  const slack = f32x4.sub(f32x4.splat(1), f32x4.mul(score, splatAt(row + at.LABEL)));
  const residual = f32x4.sub(f32x4.mul(twiceCost, slack), alpha);
  const stiffness = f32x4.add(f32x4.splat(1), f32x4.mul(twiceCost, diagonal));
  const change = f32x4.pmax(f32x4.div(residual, stiffness), f32x4.sub(zero, alpha));
  const gain = f32x4.div(f32x4.mul(f32x4.mul(change, stiffness), change), twiceCost);
  v128.store(lane, change, at.STEP);
  v128.store(lane, v128.and(gain, f32x4.gt(cost, zero)), at.GAIN);
}
