// A symmetric matrix with one character for each cell below its diagonal, since the page must hold it.
import { type Matrix, rowOf } from '../numeric/matrix.js';
import { range } from '../numeric/elementary.js';

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+';
const ZERO = (DIGITS.length - 1) / 2;

export interface Weights {
  diagonal: number[];
  /** A digit k places from the middle one stands for ± k² units: most cells are small, and need the finer steps. */
  unit: number;
  rows: string[];
}

export function packWeights(matrix: Matrix): Weights {
  const rows = range(matrix.rows).map((row) => [...rowOf(matrix, row).subarray(0, row)]);
  const largest = rows.flat().reduce((most, cell) => Math.max(most, Math.abs(cell)), 0);
  const unit = largest / (ZERO * ZERO);
  const digitOf = (cell: number): string =>
    DIGITS[ZERO + Math.sign(cell) * Math.round(Math.sqrt(Math.abs(cell) / unit))];
  return {
    diagonal: rows.map((_, row) => Number(rowOf(matrix, row)[row].toFixed(3))),
    unit,
    rows: rows.map((row) => row.map(digitOf).join('')),
  };
}

/** Returns what gives dᵀ W d. */
export function quadraticForm({ diagonal, unit, rows }: Weights): (d: Float64Array) => number {
  const values = new Map([...DIGITS].map((digit, at) => [digit, (at - ZERO) * Math.abs(at - ZERO) * unit]));
  const cells = Float64Array.from(rows.join(''), (digit) => values.get(digit)!);
  return (d) => {
    let score = 0;
    for (let row = 0, cell = 0; row < diagonal.length; row++) {
      let beside = 0;
      for (let column = 0; column < row; column++) beside += cells[cell++] * d[column];
      score += d[row] * (diagonal[row] * d[row] + 2 * beside);
    }
    return score;
  };
}
