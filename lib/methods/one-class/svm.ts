// The one-class SVM with a Gaussian kernel, scaled as LIBSVM scales it.
import { exp, mean, range } from '../../numeric/elementary.js';
import { gapsBetween } from '../../numeric/gaps.js';
import { columnMoments, type Matrix, matrixOf, rowOf, rowsOf, standardised } from '../../numeric/matrix.js';

const TOLERANCE = 1e-6;
const MAX_STEPS = 100_000;

export interface OneClassSvm {
  rho: number;
  /** Positive within the class, and zero on its edge. */
  decide(rows: Matrix): number[];
}

/** Minimises ½αᵀKα with 0 ≤ α ≤ 1 and Σα = ν · rows, on standardised columns. */
export function fitOneClass(training: Matrix, nu: number, gamma: number): OneClassSvm {
  const moments = columnMoments(training);
  const z = standardised(training, moments);
  const gaps = gapsBetween(z, z.rows, 'squared');
  // Most rows are no support vectors, and their kernel values are never needed.
  const kernels: Float64Array[] = [];
  const kernelOf = (row: number): Float64Array =>
    (kernels[row] ??= rowOf(gaps, row).map((gap) => exp(-gamma * gap)));
  const alpha = range(z.rows).map((row) => Math.min(1, Math.max(0, nu * z.rows - row)));
  const slopes = new Float64Array(z.rows);
  const move = (row: number, change: number): void => {
    for (let other = 0, kernel = kernelOf(row); other < slopes.length; other++)
      slopes[other] += change * kernel[other];
  };
  alpha.forEach((value, row) => value > 0 && move(row, value));

  let rising = 0;
  let falling = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    [rising, falling] = [-1, -1];
    for (let row = 0; row < alpha.length; row++) {
      if (alpha[row] < 1 && (rising < 0 || slopes[row] < slopes[rising])) rising = row;
      if (alpha[row] > 0 && (falling < 0 || slopes[row] > slopes[falling])) falling = row;
    }
    const lead = slopes[falling] - slopes[rising];
    if (lead < TOLERANCE) break;
    const change = Math.min(
      1 - alpha[rising],
      alpha[falling],
      lead / Math.max(1e-12, 2 - 2 * kernelOf(rising)[falling]),
    );
    alpha[rising] += change;
    alpha[falling] -= change;
    move(rising, change);
    move(falling, -change);
  }
  const rho = mean([slopes[rising], slopes[falling]]);
  const support = range(z.rows).filter((row) => alpha[row] > 0);
  const vectors = support.map((row) => rowOf(z, row));
  return {
    rho,
    decide(rows) {
      const between = gapsBetween(
        matrixOf([...vectors, ...rowsOf(standardised(rows, moments))]),
        vectors.length,
        'squared',
      );
      return range(rows.rows).map((row) =>
        support.reduce(
          (total, own, at) => total + alpha[own] * exp(-gamma * rowOf(between, at)[vectors.length + row]),
          -rho,
        ),
      );
    },
  };
}
