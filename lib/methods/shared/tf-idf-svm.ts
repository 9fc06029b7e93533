// Vainio et al.'s linear SVM on sublinear tf-idf, for any kind of term.
// There are far fewer passages than terms. So the solver gets the rows of L, where L·Lᵀ holds all products of passages:
// the same problem with the same solution, in as many columns as there are rows.
import { CholeskyDecomposition, Matrix as LibraryMatrix } from 'ml-matrix';
import { countWeight } from '../../features/weighting.js';
import { countTokens, rowsWithEach, textsOf, tokenise, tokensIn } from '../../frequencies/tokens.js';
import { fit } from '../../learners/svm.js';
import { ln, range } from '../../numeric/elementary.js';
import { dot, type Matrix, matrixOf, rowOf, rowsOf } from '../../numeric/matrix.js';
import { type SparseMatrix, sparseMatrixOf, type SparseRow } from '../../numeric/sparse.js';
import { SparseProducts } from '../../numeric/sparse-products.js';
import type { Passages, Recipe } from './one-against-rest.js';
import { unit } from './profile-space.js';

const MIN_PASSAGES = 2;
/** Keeps L defined where a passage comes twice. */
const JITTER = 1e-4;

export const SVM: Pick<Recipe<Passages>, 'learner' | 'grid'> = { learner: fit, grid: [0.1, 1, 10] };

export interface TermFeatures extends Passages {
  terms: string[];
  idf: Float64Array;
  passages: SparseMatrix;
}

/** Takes document × passage. */
export function termFeatures<Passage>(
  documents: Passage[][],
  termsOf: (passage: Passage) => string[],
): TermFeatures {
  const corpus = tokenise(documents.flat(), termsOf);
  const texts = textsOf(corpus);
  const found = rowsWithEach(texts.map(countTokens), corpus.terms.length);
  const kept = range(found.length).filter((term) => found[term] >= MIN_PASSAGES);
  const columnOf = new Uint32Array(found.length).fill(kept.length);
  kept.forEach((term, column) => (columnOf[term] = column));
  const idf = Float64Array.from(kept, (term) => 1 + ln((1 + texts.length) / (1 + found[term])));
  const inColumns = (tokens: Uint32Array): Uint32Array => tokens.map((term) => columnOf[term]);
  const rows = texts.map((tokens) => weighed(inColumns(tokens), idf));
  const passages = sparseMatrixOf(rows, kept.length);
  const products = new LibraryMatrix(rowsOf(new SparseProducts(passages).gram(passages))).add(
    LibraryMatrix.eye(texts.length, texts.length, JITTER),
  );
  return {
    terms: kept.map((term) => corpus.terms[term]),
    idf,
    passages,
    rows: matrixOf(new CholeskyDecomposition(products).lowerTriangularMatrix.to2DArray()),
    documentOf: documents.flatMap((own, document) => own.map(() => document)),
  };
}

export function termRows<Passage>(
  { terms, idf, passages, rows }: TermFeatures,
  texts: Passage[][],
  termsOf: (passage: Passage) => string[],
): Matrix {
  const products = new SparseProducts(passages).with(
    texts.flat().map((passage) => weighed(tokensIn(terms, termsOf(passage)), idf)),
  );
  let next = 0;
  return matrixOf(
    texts.map(({ length }) => {
      const row = new Float64Array(rows.rows);
      for (const end = next + length; next < end; next++)
        rowOf(products, next).forEach((value, at) => (row[at] += value / length));
      // Solves L·x = the products, in place.
      for (let at = 0; at < row.length; at++)
        row[at] = (row[at] - dot(row.subarray(0, at), rowOf(rows, at))) / rowOf(rows, at)[at];
      return row;
    }),
  );
}

function weighed(tokens: Uint32Array, idf: Float64Array): SparseRow {
  const { columns, values } = countTokens(tokens.filter((term) => term < idf.length));
  return unit({ columns, values: values.map((count, at) => countWeight(count, true) * idf[columns[at]]) });
}
