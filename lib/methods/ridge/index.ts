// Kernel ridge regression on passages, with one verifier for each author from one inverse.
import { addTo } from '../../general/groups.js';
import { timesTransposed } from '../../numeric/dense.js';
import { type Matrix, rowOf, transposed } from '../../numeric/matrix.js';
import { sparseMatrixOf, sparseRows } from '../../numeric/sparse.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import type { Method } from '../method.js';
import { compare } from './compare.js';
import { RowMaker } from './features.js';
import { leaveOut } from './leave-out.js';
import { regress, type RidgeFeatures, Similarities } from './regression.js';

interface RidgeModel extends RidgeFeatures {
  /** Scored author × passage. */
  coefficients: Matrix;
}

export const method: Method<RidgeFeatures, RidgeModel> = {
  featurise(texts) {
    const maker = new RowMaker();
    const rows = texts.map((text) => passagesOf(letterRuns(text)).map((words) => maker.row(words)));
    const starts = [0];
    for (const own of rows) starts.push(starts.at(-1)! + own.length);
    return {
      hashes: maker.vocabulary.known,
      passages: sparseMatrixOf(rows.flat(), maker.vocabulary.size),
      starts,
    };
  },
  leaveOut,
  train: (problem) => ({ ...problem.features, coefficients: transposed(regress(problem).coefficients) }),
  score({ hashes, passages, coefficients }, texts) {
    const maker = new RowMaker(hashes);
    return timesTransposed(
      new Similarities(passages).with(texts.map((text) => maker.meanRow(text))),
      coefficients,
    );
  },
  weighWords,
  compare,
};

/** Each feature adds its weight times its distance from the corpus's mean, shared among the words that it comes from. */
function weighWords(
  { hashes, passages, coefficients }: RidgeModel,
  text: string,
  column: number,
): Map<string, number> {
  const [weights, means] = [new Float64Array(passages.width), new Float64Array(passages.width)];
  const alpha = rowOf(coefficients, column);
  sparseRows(passages).forEach(({ columns, values }, row) => {
    for (let entry = 0; entry < columns.length; entry++) {
      weights[columns[entry]] += alpha[row] * values[entry];
      means[columns[entry]] += values[entry] / alpha.length;
    }
  });
  const maker = new RowMaker(hashes);
  const totals = new Map<string, number>();
  const parts = passagesOf(letterRuns(text));
  for (const words of parts) {
    const { columns, values } = maker.row(words);
    const valueOf = new Map(Array.from(columns, (feature, entry) => [feature, values[entry]]));
    const occurrences = new Map<number, number>();
    maker.eachOccurrence(words, (feature) => addTo(occurrences, feature, 1));
    maker.eachOccurrence(words, (feature, word) => {
      if (feature >= passages.width) return;
      const contribution = weights[feature] * (valueOf.get(feature)! - means[feature]);
      addTo(totals, words[word], contribution / (occurrences.get(feature)! * parts.length));
    });
  }
  return totals;
}
