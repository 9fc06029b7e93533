// A library's rows, their similarities and its windows are the same for every corpus, so they are made once.
import { timesTransposed } from '../../numeric/dense.js';
import { range } from '../../numeric/elementary.js';
import {
  dot,
  invertSmall,
  type Matrix,
  matrixOf,
  rowOf,
  submatrix,
  transposed,
  zeros,
} from '../../numeric/matrix.js';
import { type SparseMatrix, sparseMatrixOf, SparseProducts, sparseRows } from '../../numeric/sparse.js';
import type { Beside, KnownWindow, LibraryShortcut } from '../method.js';
import { RowMaker } from './features.js';
import {
  INTERCEPT,
  penalisedInverse,
  penaltiesOf,
  type RidgeFeatures,
  ridgeFeatures,
  type RidgeModel,
  rowsOfDocument,
} from './regression.js';

export interface RidgeLibrary extends RidgeFeatures {
  gram: Float32Array;
  similar: Float32Array;
  /** A whole document has an empty row, being the mean of its passages. */
  windows: SparseMatrix;
}

export const library: LibraryShortcut<RidgeFeatures, RidgeModel, RidgeLibrary> = { prepare, fit };

function prepare({ hashes, passages, starts }: RidgeFeatures, windows: KnownWindow[]): RidgeLibrary {
  const maker = new RowMaker(hashes);
  const rows = windows.map(({ lengthClass, text }) =>
    lengthClass === 0 ? maker.row([]) : maker.meanRow(text),
  );
  const sparseWindows = sparseMatrixOf(rows, maker.vocabulary.size);
  const gram = new SparseProducts(passages).gram();
  // The cost goes by the number of the others, and there are more windows than passages.
  const similar = transposed(new SparseProducts(sparseWindows).with(sparseRows(passages)));
  windows.forEach(({ lengthClass, document }, window) => {
    if (lengthClass === 0) rowOf(similar, window).set(meanOfRows(gram, rowsOfDocument(starts, document)));
  });
  return {
    hashes: maker.vocabulary.known,
    passages,
    starts,
    gram: new Float32Array(gram.values),
    similar: new Float32Array(similar.values),
    windows: sparseWindows,
  };
}

function fit(
  known: RidgeLibrary,
  { texts, authorOf, kept, windows }: Beside,
): { model: RidgeModel; scores: Matrix } {
  const own = ridgeFeatures(texts, known.hashes);
  const [ownRows, size] = [sparseRows(own.passages), known.starts.at(-1)!];
  const libraryRows = kept.flatMap((document) => rowsOfDocument(known.starts, document));
  const sizes = [own.starts, known.starts].flatMap((starts, isLibrary) =>
    (isLibrary ? kept : range(texts.length)).map((document) => starts[document + 1] - starts[document]),
  );
  const starts = sizes.reduce((all, rows) => [...all, all.at(-1)! + rows], [0]);
  /** Similarities with the corpus's rows, and with all of the library's, as a row of the joint model. */
  const joint = (withOwn: ArrayLike<number>, withLibrary: ArrayLike<number>): Float64Array => {
    const row = new Float64Array(starts.at(-1)!);
    for (let at = 0; at < withOwn.length; at++) row[at] = withOwn[at] + INTERCEPT;
    for (let at = 0; at < libraryRows.length; at++)
      row[withOwn.length + at] = withLibrary[libraryRows[at]] + INTERCEPT;
    return row;
  };
  const rowIn = (values: Float32Array, row: number): Float32Array =>
    values.subarray(row * size, (row + 1) * size);
  const [toRows, toWindows] = [known.passages, known.windows].map((rows) =>
    new SparseProducts(rows).with(ownRows),
  );
  const [ownGram, fromRows, fromWindows] = [
    new SparseProducts(own.passages).gram(),
    transposed(toRows),
    transposed(toWindows),
  ];
  const gram = matrixOf([
    ...ownRows.map((_, row) => joint(rowOf(ownGram, row), rowOf(toRows, row))),
    ...libraryRows.map((row) => joint(rowOf(fromRows, row), rowIn(known.gram, row))),
  ]);
  const placeOf = new Map(kept.map((document, at) => [document, texts.length + at]));
  const used = range(windows.length).filter((window) => placeOf.has(windows[window].document));
  const rowsOf = used.map((window) => rowsOfDocument(starts, placeOf.get(windows[window].document)!));
  const similar = matrixOf(
    used.map((window, at) =>
      windows[window].lengthClass === 0
        ? meanOfRows(gram, rowsOf[at])
        : joint(rowOf(fromWindows, window), rowIn(known.similar, window)),
    ),
  );

  const inverse = penalisedInverse(gram, penaltiesOf(sizes));
  const coefficients = zeros(Math.max(...authorOf) + 1, inverse.rows);
  authorOf.forEach((author, document) => {
    const total = rowOf(coefficients, author);
    for (const row of rowsOfDocument(starts, document)) addRow(total, rowOf(inverse, row), 1);
  });
  const [scores, byRow] = [timesTransposed(similar, coefficients), transposed(coefficients)];
  rowsOf.forEach((rows, window) => {
    const block = submatrix(inverse, rows, rows);
    invertSmall(block.values, rows.length);
    const lifted = rows.map((row) => dot(rowOf(inverse, row), rowOf(similar, window)));
    rows.forEach((row, at) =>
      addRow(rowOf(scores, window), rowOf(byRow, row), -dot(lifted, rowOf(block, at))),
    );
  });

  // The library's rows stay as they are, so that the store holds them once. One that is left out weighs nothing.
  const ofLibrary = zeros(size, coefficients.rows);
  libraryRows.forEach((row, at) => rowOf(ofLibrary, row).set(rowOf(byRow, ownRows.length + at)));
  const model = {
    ...own,
    coefficients: submatrix(coefficients, range(coefficients.rows), range(ownRows.length)),
    library: { passages: known.passages, coefficients: transposed(ofLibrary) },
  };
  return { model, scores };
}

function addRow(total: Float64Array, row: Float64Array, weight: number): void {
  for (let at = 0; at < row.length; at++) total[at] += weight * row[at];
}

function meanOfRows(matrix: Matrix, rows: number[]): Float64Array {
  const total = new Float64Array(matrix.columns);
  for (const row of rows) addRow(total, rowOf(matrix, row), 1 / rows.length);
  return total;
}
