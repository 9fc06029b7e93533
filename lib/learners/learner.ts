/** Compressed sparse rows. The arrays may be longer than the rows need. */
export interface SparseRows {
  rows: number;
  width: number;
  rowStart: Uint32Array;
  /** Two numbers an entry: its column, then the bits of its float32 value. */
  entries: Uint32Array;
}

export interface TrainingSet {
  matrix: SparseRows;
  isPositive: Uint8Array;
  /** The fold that validates each row; -1 throughout if `folds` is 0. */
  foldOf: Int8Array;
  folds: number;
  balanceClasses: boolean;
}

export interface LinearModel {
  weights: Float32Array;
  intercept: number;
}

/** All the fits at one grid value. */
export interface Fit {
  /** Fitted on every row. */
  model: LinearModel;
  /** Each row's score from the model that was fitted without its fold. */
  validationScores: Float32Array;
  converged: boolean;
}

/** Fits the folds and the whole at each value of a rising grid. A learner's file exports one, as `fit`. */
export type Learner = (problem: TrainingSet, grid: readonly number[]) => Fit[];

/** The same memory as floats, in which each odd place is a value. */
export const valuesOf = (entries: Uint32Array): Float32Array =>
  new Float32Array(entries.buffer, entries.byteOffset, entries.length);

export function scoreRow({ rowStart, entries }: SparseRows, row: number, model: LinearModel): number {
  const values = valuesOf(entries);
  let score = model.intercept;
  for (let at = 2 * rowStart[row]; at < 2 * rowStart[row + 1]; at += 2)
    score += values[at + 1] * model.weights[entries[at]];
  return score;
}

export interface ClassRows {
  positive: number;
  negative: number;
}

/** The training rows of each class: for each fold's fit, and last for the whole. */
export function trainingRows({ matrix, isPositive, foldOf, folds }: TrainingSet): ClassRows[] {
  const fits = Array.from({ length: folds + 1 }, () => ({ positive: 0, negative: 0 }));
  const whole = fits[folds];
  for (let row = 0; row < matrix.rows; row++) {
    whole.positive += isPositive[row];
    whole.negative += 1 - isPositive[row];
    if (folds === 0) continue;
    fits[foldOf[row]].positive -= isPositive[row];
    fits[foldOf[row]].negative -= 1 - isPositive[row];
  }
  for (const fit of fits.slice(0, folds)) {
    fit.positive += whole.positive;
    fit.negative += whole.negative;
  }
  return fits;
}

export const hasBothClasses = ({ positive, negative }: ClassRows): boolean => positive > 0 && negative > 0;
