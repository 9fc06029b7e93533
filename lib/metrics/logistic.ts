import { ln, range } from '../numeric/elementary.js';
import { type Examples, logLossOf } from '../numeric/log-loss.js';
import { dot, invertSmall } from '../numeric/matrix.js';

const PENALTY = 0.1;
/** In log₁₀: a ratio within 5 % of 1. */
const NEXT_TO_NOTHING = 0.0212;
const MAX_STEPS = 60;
const LONGEST_STEP = 3;
const TOLERANCE = 1e-7;
/** Newton's steps square the error, so little is left after one that is this short. */
const LAST_STEP = 1e-3;

/** Turns features into a likelihood ratio. */
export interface Calibrator {
  /** The intercept, then a slope for each feature. */
  coefficients: number[];
  priorLogOdds: number;
  /** The corpus cannot support a ratio beyond these. */
  log10Bounds: [number, number];
}

/** The features start at the place `first`. Those that the calibrator was fitted without count for nothing. */
export function logOddsOf({ coefficients }: Calibrator, features: ArrayLike<number>, first = 0): number {
  let total = coefficients[0];
  for (let at = 1; at < coefficients.length; at++) total += coefficients[at] * features[first + at - 1];
  return total;
}

/** Rounded, so that what is printed and what decides are the same number. */
export function log10Ratio({ priorLogOdds, log10Bounds: [low, high] }: Calibrator, logOdds: number): number {
  const ratio = Math.max(low, Math.min(high, (logOdds - priorLogOdds) / Math.LN10));
  // Where a method finds nothing, leaving a document out tilts the fit against it, and AUC would rank that tilt.
  return Math.abs(ratio) < NEXT_TO_NOTHING ? 0 : Math.round(1e6 * ratio) / 1e6;
}

export const log10RatioOf = (calibrator: Calibrator, features: readonly number[]): number =>
  log10Ratio(calibrator, logOddsOf(calibrator, features));

/** `independent` counts the documents behind the true pairs, and those behind the false ones. */
export function fitCalibrator(
  examples: Examples,
  independent: [forTrue: number, forFalse: number],
  start?: Calibrator,
): Calibrator {
  const totals = [0, 0];
  examples.truth.forEach((isTrue, pair) => (totals[isTrue] += examples.weights[pair]));
  return {
    coefficients: fitRising(examples, range(examples.features.length), start?.coefficients),
    priorLogOdds: ln(totals[1] / totals[0]),
    log10Bounds: [-ln(independent[0] + 1) / Math.LN10, ln(independent[1] + 1) / Math.LN10],
  };
}

/** A higher score must never speak against an author, so a feature whose slope would be negative is dropped. */
function fitRising(examples: Examples, kept: number[], start?: number[]): number[] {
  const fitted = newton({ ...examples, features: kept.map((feature) => examples.features[feature]) }, [
    start?.[0] ?? 0,
    ...kept.map((feature) => start?.[feature + 1] ?? 0),
  ]);
  const all = [
    fitted[0],
    ...examples.features.map((_, feature) =>
      kept.includes(feature) ? fitted[1 + kept.indexOf(feature)] : 0,
    ),
  ];
  const lowest = Math.min(...fitted.slice(1));
  return lowest < 0
    ? fitRising(examples, kept.toSpliced(fitted.indexOf(lowest, 1) - 1, 1), start ?? all)
    : all;
}

function newton(examples: Examples, start: number[]): number[] {
  const size = start.length;
  const addDerivatives = logLossOf(examples);
  let coefficients = start;
  for (let steps = 0, longest = LONGEST_STEP, lastSlope = Infinity; steps < MAX_STEPS; steps++) {
    const gradient = Float64Array.from(coefficients, (value, at) => (at === 0 ? 0 : PENALTY * value));
    const curvature = new Float64Array(size * size);
    for (let at = 0; at < size; at++) curvature[at * (size + 1)] = at === 0 ? TOLERANCE : PENALTY;
    addDerivatives(coefficients, gradient, curvature);
    // Newton's steps can swing to and fro where the pairs are nearly separated.
    const slope = dot(gradient, gradient);
    if (slope > lastSlope) longest /= 2;
    lastSlope = slope;
    invertSmall(curvature, size);
    const step = range(size).map((row) => dot(gradient, curvature.subarray(row * size)));
    const length = Math.max(...step.map(Math.abs));
    coefficients = coefficients.map((value, at) => value - step[at] / Math.max(1, length / longest));
    if (length < LAST_STEP) break;
  }
  return coefficients;
}
