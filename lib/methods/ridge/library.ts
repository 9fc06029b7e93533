// A library's rows, its regression and its windows are the same for every corpus, so they are made once.
import { groupBy } from '../../general/groups.js';
import { timesTransposed } from '../../numeric/dense.js';
import { range } from '../../numeric/elementary.js';
import { dot, invertSmall, type Matrix, matrixOf, rowOf, rowsIn, transposed } from '../../numeric/matrix.js';
import { type RunMatrix, runMatrixOf } from '../../numeric/runs.js';
import { type SparseMatrix, sparseRows } from '../../numeric/sparse.js';
import type { Beside, KnownWindow, LibraryShortcut } from '../method.js';
import { Bordered } from './bordered.js';
import { RowMaker } from './features.js';
import {
  byAuthor,
  penalised,
  penalisedInverse,
  penaltiesOf,
  ridgeFeatures,
  type RidgeLibrary,
  type RidgeModel,
  rowsOfDocument,
  Similarities,
} from './regression.js';

export const library: LibraryShortcut<RidgeModel, RidgeLibrary> = { prepare, fit };

function prepare(texts: string[], windows: KnownWindow[]): RidgeLibrary {
  const { hashes, passages, starts } = ridgeFeatures(texts);
  const maker = new RowMaker(hashes);
  const rows = windows.map(({ lengthClass, text }) =>
    lengthClass === 0 ? maker.row([]) : maker.meanRow(text),
  );
  const runs = {
    passages: runMatrixOf(sparseRows(passages), passages.width),
    windows: runMatrixOf(rows, maker.vocabulary.size),
  };
  const gram = new Similarities(runs.passages).gram(passages);
  // The cost goes by the number of the others, and there are more windows than passages.
  const similar = similarities(runs.windows, passages);
  fillWholeDocuments(similar, windows, gram, starts);
  const inverse = penalisedInverse(gram, penaltiesOf(starts));
  return {
    ...runs,
    hashes: maker.vocabulary.known,
    starts,
    inverse,
    lifted: timesTransposed(similar, inverse),
  };
}

/** The joint regression has all the library's rows, and then the corpus's. */
function fit(
  known: RidgeLibrary,
  { texts, authorOf, kept, windows }: Beside,
): { model: RidgeModel; scores: Matrix } {
  const own = ridgeFeatures(texts, known.hashes);
  const size = known.inverse.rows;
  const ownSize = own.starts.at(-1)!;
  const [toRows, toWindows] = [known.passages, known.windows].map((rows) => similarities(rows, own.passages));
  fillWholeDocuments(toWindows, windows, toRows, known.starts);
  const authorOfRow = jointLabels(known.starts, own.starts, kept, authorOf);
  const gone = range(size).filter((row) => authorOfRow[row] < 0);
  const joint = new Bordered(known.inverse, {
    cross: transposed(toRows),
    corner: penalised(new Similarities(own.passages).gram(own.passages), penaltiesOf(own.starts)),
    gone,
  });

  const authors = Math.max(...authorOf) + 1;
  const authorsFactors = transposed(byAuthor(transposed(joint.factors), authorOfRow, authors));
  /** Scores in the joint regression, from G c in the library's and from Vᵀc. */
  const scoresOf = (lifted: Matrix, along: Matrix): Matrix =>
    byAuthor(lifted, authorOfRow, authors, timesTransposed(along, authorsFactors));
  // The corpus's rows had no part in the library's regression.
  const coefficients = scoresOf(known.inverse, joint.directions);
  for (const row of gone) rowOf(coefficients, row).fill(0);
  const along = joint.along(known.lifted, toWindows);
  const scores = scoresOf(known.lifted, along);

  // Each window loses its own document, as in leave-out.ts.
  const windowsOf = groupBy(range(windows.length), (window) => windows[window].document);
  for (const document of kept) {
    const rows = rowsOfDocument(known.starts, document);
    const factors = rows.map((row) => rowOf(joint.factors, row));
    /** The document's part of the joint G c. */
    const ownPart = (lifted: Matrix, by: Matrix, row: number): number[] =>
      rows.map((column, at) => lifted.values[row * size + column] + dot(factors[at], rowOf(by, row)));
    const block = matrixOf(rows.map((row) => ownPart(known.inverse, joint.directions, row)));
    invertSmall(block.values, rows.length);
    for (const window of windowsOf.get(document)!) {
      const lifted = ownPart(known.lifted, along, window);
      rows.forEach((row, at) =>
        addRow(rowOf(scores, window), rowOf(coefficients, row), -dot(lifted, rowOf(block, at))),
      );
    }
  }

  // The library's rows stay as they are, so that the store holds them once. One that is left out weighs nothing.
  const part = (first: number, count: number): Matrix => transposed(rowsIn(coefficients, first, count));
  return {
    model: {
      ...own,
      coefficients: part(size, ownSize),
      library: { passages: known.passages, coefficients: part(0, size) },
    },
    scores: matrixOf(
      kept.flatMap((document) => windowsOf.get(document)!.map((window) => rowOf(scores, window))),
    ),
  };
}

/** The author of each joint row, or −1 for one of a work that is left out. */
function jointLabels(ofLibrary: number[], own: number[], kept: number[], authorOf: number[]): Int32Array {
  const size = ofLibrary.at(-1)!;
  const documents = own.length - 1;
  const labels = new Int32Array(size + own.at(-1)!).fill(-1);
  for (const at of range(documents)) labels.fill(authorOf[at], size + own[at], size + own[at + 1]);
  kept.forEach((work, at) => labels.fill(authorOf[documents + at], ofLibrary[work], ofLibrary[work + 1]));
  return labels;
}

/** Row × other. */
const similarities = (rows: RunMatrix, others: SparseMatrix): Matrix =>
  transposed(new Similarities(rows).with(sparseRows(others)));

function fillWholeDocuments(
  ofWindows: Matrix,
  windows: KnownWindow[],
  ofPassages: Matrix,
  starts: number[],
): void {
  windows.forEach(({ lengthClass, document }, window) => {
    if (lengthClass > 0) return;
    const mean = rowOf(ofWindows, window).fill(0);
    const rows = rowsOfDocument(starts, document);
    for (const row of rows) addRow(mean, rowOf(ofPassages, row), 1 / rows.length);
  });
}

function addRow(total: Float64Array, row: Float64Array, weight: number): void {
  for (let at = 0; at < row.length; at++) total[at] += weight * row[at];
}
