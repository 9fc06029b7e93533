import { groupBy } from '../../general/groups.js';
import { invert, timesTransposed } from '../../numeric/dense.js';
import { range } from '../../numeric/elementary.js';
import { dot, rowOf, submatrix } from '../../numeric/matrix.js';
import { sparseMatrixOf, type SparseRow } from '../../numeric/sparse.js';
import type { Problem, TextPair } from '../method.js';
import { RowMaker, rowsByDocument } from './features.js';
import { INTERCEPT, penalisedInverse, type RidgeFeatures, Similarities } from './regression.js';

const PENALTY = 0.03;

/** The correlation of two texts that the corpus does not explain: what they share with each other and with nobody else. */
export function compare(
  { features: { hashes, passages, starts }, authorOf }: Problem<RidgeFeatures>,
  pairs: TextPair[],
): number[] {
  const maker = new RowMaker(hashes);
  const documents = rowsByDocument(passages, starts).map((own) => maker.mean(own));
  const known = sparseMatrixOf(documents, passages.width);
  const similarities = new Similarities(known);
  const inverse = penalisedInverse(
    similarities.gram(known),
    authorOf.map(() => PENALTY),
  );
  const texts = [...new Set(pairs.flatMap(({ first, second }) => [first, second]))];
  const numberOf = new Map(texts.map((text, index) => [text, index]));
  const rows = texts.map((text) => maker.meanRow(text));
  const similar = similarities.with(rows);
  const lifted = timesTransposed(similar, inverse);
  const spread = new Float32Array(maker.vocabulary.size);
  const residual = (x: number, y: number): number =>
    INTERCEPT + product(rows[x], rows[y], spread) - dot(rowOf(similar, x), rowOf(lifted, y));
  const ownResiduals = texts.map((_, text) => residual(text, text));

  const scores = pairs.map(() => 0);
  for (const group of groupBy(range(pairs.length), (pair) =>
    pairs[pair].without.toSorted().join(),
  ).values()) {
    // What the removed documents explained is given back.
    const removed = range(authorOf.length).filter((document) =>
      pairs[group[0]].without.includes(authorOf[document]),
    );
    const members = group.flatMap((pair) => [
      numberOf.get(pairs[pair].first)!,
      numberOf.get(pairs[pair].second)!,
    ]);
    const own = submatrix(lifted, members, removed);
    const solved = timesTransposed(own, invert(submatrix(inverse, removed, removed)));
    const givenBack = (x: number, y: number): number => dot(rowOf(own, x), rowOf(solved, y));
    group.forEach((pair, place) => {
      const x = 2 * place;
      const y = 2 * place + 1;
      const [xx, yy] = [x, y].map((member) => ownResiduals[members[member]] + givenBack(member, member));
      scores[pair] = (residual(members[x], members[y]) + givenBack(x, y)) / Math.sqrt(xx * yy);
    });
  }
  return scores;
}

/** `spread` is all zeros, before and after. */
function product(first: SparseRow, second: SparseRow, spread: Float32Array): number {
  for (let entry = 0; entry < first.columns.length; entry++)
    spread[first.columns[entry]] = first.values[entry];
  let total = 0;
  for (let entry = 0; entry < second.columns.length; entry++)
    total += spread[second.columns[entry]] * second.values[entry];
  for (let entry = 0; entry < first.columns.length; entry++) spread[first.columns[entry]] = 0;
  return total;
}
