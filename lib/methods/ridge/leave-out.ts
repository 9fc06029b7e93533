// Taking the rows B out of the regression turns G into G − G·B G_BB⁻¹ G_B·, and α into α − G·B G_BB⁻¹ α_B. So a window
// with similarities c and g = G c scores cᵀα − g_Bᵀ G_BB⁻¹ α_B without them, and the same step takes out a second document.
import { groupBy } from '../../general/groups.js';
import { lessProduct, timesTransposed } from '../../numeric/dense.js';
import { range } from '../../numeric/elementary.js';
import { invertSmall, type Matrix, rowsIn, submatrix, transposed, zeros } from '../../numeric/matrix.js';
import type { KnownWindow, LeftOut } from '../method.js';
import { RowMaker, rowsByDocument } from './features.js';
import { AuthorsLeftOut } from './leave-author-out.js';
import {
  byAuthor,
  inverseOf,
  labelsOf,
  type RidgeFeatures,
  type RidgeLibrary,
  type RidgeProblem,
  rowsOfDocument,
  Similarities,
} from './regression.js';
import { Scales } from './scales.js';

/** Enough windows at once to make the products fast, and few enough to take little memory. */
const BATCH = 256;

/** The regression without one document. `lifted` is g, and `scores` is cᵀα, for each of that document's windows. */
interface Reduced {
  document: number;
  /** G·B, and that times G_BB⁻¹. */
  cross: Matrix;
  factors: Matrix;
  coefficients: Matrix;
  lifted: Matrix;
  scores: Matrix;
}

export function leaveOut(problem: RidgeProblem, windows: KnownWindow[]): LeftOut {
  const { features, authorOf, scored } = problem;
  const { inverse, lift } = 'lifted' in features ? kept(features) : measured(features);
  const labels = labelsOf(problem);
  const coefficients = byAuthor(inverse, labels, scored.length);
  const scales = new Scales(authorOf.length, scored.length, windows, inverse.rows);
  const absent = new AuthorsLeftOut(problem, inverse, coefficients, windows);
  const scores = zeros(windows.length, scored.length);
  let done = 0;
  for (const batch of batches(windows)) {
    const lifted = lift(batch.flat(), done);
    const whole = byAuthor(lifted, labels, scored.length);
    absent.take(batch, lifted, whole);
    const first = done;
    for (const own of batch) {
      const part = (matrix: Matrix): Matrix => rowsIn(matrix, done - first, own.length);
      const reduced = without(
        own[0].document,
        features.starts,
        inverse,
        coefficients,
        part(lifted),
        part(whole),
      );
      scores.values.set(reduced.scores.values, done * scored.length);
      tallySecond(reduced, own, scales, problem, inverse);
      done += own.length;
    }
  }
  return {
    scores,
    standardised: scales.standardise(scores, (document) => document),
    absent: absent.result(),
  };
}

interface Regression {
  inverse: Matrix;
  /** g as window × passage, for the windows from the place `first` on. */
  lift(windows: KnownWindow[], first: number): Matrix;
}

const kept = ({ inverse, lifted }: RidgeLibrary): Regression => ({
  inverse,
  lift: ({ length }, first) => rowsIn(lifted, first, length),
});

function measured(features: RidgeFeatures): Regression {
  const { hashes, passages, starts } = features;
  const similarities = new Similarities(passages);
  const inverse = inverseOf(features, similarities);
  const maker = new RowMaker(hashes);
  const known = rowsByDocument(passages, starts);
  return {
    inverse,
    lift(windows) {
      const rows = windows.map(({ document, isWhole, text }) =>
        isWhole ? maker.mean(known[document]) : maker.meanRow(text),
      );
      return timesTransposed(similarities.with(rows), inverse);
    },
  };
}

function batches(windows: KnownWindow[]): KnownWindow[][][] {
  const all: KnownWindow[][][] = [];
  let size = Infinity;
  for (const own of groupBy(windows, ({ document }) => document).values()) {
    if (size >= BATCH) {
      all.push([]);
      size = 0;
    }
    all.at(-1)!.push(own);
    size += own.length;
  }
  return all;
}

function without(
  document: number,
  starts: number[],
  inverse: Matrix,
  coefficients: Matrix,
  lifted: Matrix,
  scores: Matrix,
): Reduced {
  const rows = rowsOfDocument(starts, document);
  const cross = transposed(rowsIn(inverse, rows[0], rows.length));
  const block = submatrix(inverse, rows, rows);
  invertSmall(block.values, rows.length);
  const factors = timesTransposed(cross, block);
  const ownCoefficients = transposed(rowsIn(coefficients, rows[0], rows.length));
  const ownLifted = submatrix(lifted, range(lifted.rows), rows);
  return {
    document,
    cross,
    factors,
    coefficients: lessProduct(coefficients, factors, ownCoefficients),
    lifted: lessProduct(lifted, ownLifted, factors),
    scores: lessProduct(scores, timesTransposed(ownLifted, block), ownCoefficients),
  };
}

/** Runs for every pair of documents, and so makes nothing new in its loops. */
function tallySecond(
  reduced: Reduced,
  windows: KnownWindow[],
  scales: Scales,
  { features: { starts }, authorOf, scored }: RidgeProblem,
  inverse: Matrix,
): void {
  const { lifted } = reduced;
  const { weights } = scales;
  scales.takeScores(reduced.scores.values);
  scales.takeCoefficients(reduced.coefficients.values);
  const ownColumn = scored.indexOf(authorOf[reduced.document]);
  const largest = authorOf.reduce((most, _, other) => Math.max(most, starts[other + 1] - starts[other]), 0);
  const block = new Float64Array(largest * largest);
  for (let other = 0; other < authorOf.length; other++) {
    if (other === reduced.document) continue;
    const first = starts[other];
    const size = starts[other + 1] - first;
    invertSmall(reducedBlock(reduced, inverse, first, size, block), size);
    for (let window = 0; window < windows.length; window++) {
      for (let row = 0; row < size; row++) {
        let weight = 0;
        for (let column = 0; column < size; column++)
          weight += block[row * size + column] * lifted.values[window * lifted.columns + first + column];
        weights[row] = weight;
      }
      scales.add(windows[window].lengthClass, other, window, first, size, ownColumn);
    }
  }
}

function reducedBlock(
  { cross, factors }: Reduced,
  inverse: Matrix,
  first: number,
  size: number,
  block: Float64Array,
): Float64Array {
  const depth = cross.columns;
  for (let row = 0; row < size; row++) {
    for (let column = 0; column <= row; column++) {
      let value = inverse.values[(first + row) * inverse.columns + first + column];
      for (let at = 0; at < depth; at++)
        value -= factors.values[(first + row) * depth + at] * cross.values[(first + column) * depth + at];
      block[row * size + column] = block[column * size + row] = value;
    }
  }
  return block;
}
