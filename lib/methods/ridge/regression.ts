import { invert } from '../../numeric/dense.js';
import { type Matrix, zeros } from '../../numeric/matrix.js';
import { type SparseMatrix, sparseMatrixOf, type SparseRow } from '../../numeric/sparse.js';
import type { RunMatrix } from '../../numeric/runs.js';
import { SparseProducts } from '../../numeric/sparse-products.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import type { Problem } from '../method.js';
import { RowMaker } from './features.js';

/** Added to every similarity, it stands for an intercept that is hardly penalised. */
export const INTERCEPT = 10;
/** Times the passages of a row's document, so that every document is held as firmly. */
const PENALTY = 0.003;

export interface RidgeFeatures {
  hashes: Uint32Array;
  passages: SparseMatrix;
  /** The first passage of each document, and then the number of passages. */
  starts: number[];
}

/** All that is the same beside every corpus. Each answer reads its rows, so they are kept small. */
export interface RidgeLibrary extends Omit<RidgeFeatures, 'passages'> {
  passages: RunMatrix;
  /** A whole document has an empty row, being the mean of its passages. */
  windows: RunMatrix;
  /** G, and G c for each window with similarities c. */
  inverse: Matrix;
  lifted: Matrix;
}

export type RidgeProblem = Problem<RidgeFeatures | RidgeLibrary>;

export interface WeighedRows {
  passages: SparseMatrix | RunMatrix;
  /** Scored author × passage. */
  coefficients: Matrix;
}

export interface RidgeModel extends RidgeFeatures {
  coefficients: Matrix;
  library?: WeighedRows;
}

export const partsOf = (model: RidgeModel): WeighedRows[] =>
  model.library ? [model, model.library] : [model];

/** `hashes` are features that have their columns already. */
export function ridgeFeatures(texts: string[], hashes?: Uint32Array): RidgeFeatures {
  const maker = new RowMaker(hashes);
  const rows = texts.map((text) => passagesOf(letterRuns(text)).map((words) => maker.row(words)));
  const starts = [0];
  for (const own of rows) starts.push(starts.at(-1)! + own.length);
  const { known, size } = maker.vocabulary;
  return { hashes: known, passages: sparseMatrixOf(rows.flat(), size), starts };
}

/** For each row, from the passages of each document. */
export const penaltiesOf = (starts: number[]): number[] =>
  starts.slice(1).flatMap((end, document) => {
    const size = end - starts[document];
    return Array<number>(size).fill(PENALTY * size);
  });

/** The similarities of a corpus's rows with each other and with further rows, intercept included. */
export class Similarities extends SparseProducts {
  override with(others: readonly SparseRow[]): Matrix {
    return withIntercept(super.with(others));
  }

  override gram(itself: SparseMatrix): Matrix {
    return withIntercept(super.gram(itself));
  }
}

/** Adds the penalties to the diagonal in place. */
export function penalised(gram: Matrix, penalties: readonly number[]): Matrix {
  penalties.forEach((penalty, row) => (gram.values[row * (gram.columns + 1)] += penalty));
  return gram;
}

/** (K + intercept + D)⁻¹, given the diagonal of D. */
export const penalisedInverse = (gram: Matrix, penalties: readonly number[]): Matrix =>
  invert(penalised(gram, penalties));

/** G. */
export const inverseOf = (
  { passages, starts }: RidgeFeatures,
  similarities = new Similarities(passages),
): Matrix => penalisedInverse(similarities.gram(passages), penaltiesOf(starts));

/** For each passage, the column of its author. */
export function labelsOf({ features: { starts }, authorOf, scored }: RidgeProblem): Int32Array {
  const labels = new Int32Array(starts.at(-1)!);
  authorOf.forEach((author, document) =>
    labels.fill(scored.indexOf(author), starts[document], starts[document + 1]),
  );
  return labels;
}

/** Adds the matrix times Y to `sums`. A label below 0 is nobody's. */
export function byAuthor(
  { rows, columns, values }: Matrix,
  labels: Int32Array,
  authors: number,
  sums = zeros(rows, authors),
): Matrix {
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      if (labels[column] >= 0) sums.values[row * authors + labels[column]] += values[row * columns + column];
  return sums;
}

function withIntercept(matrix: Matrix): Matrix {
  for (let at = 0; at < matrix.values.length; at++) matrix.values[at] += INTERCEPT;
  return matrix;
}

export function rowsOfDocument(starts: readonly number[], document: number): number[] {
  const rows: number[] = [];
  for (let row = starts[document]; row < starts[document + 1]; row++) rows.push(row);
  return rows;
}
