// Kernel ridge regression on passages, with one verifier for each author from one inverse.
import { addTo } from '../../general/groups.js';
import { timesTransposed } from '../../numeric/dense.js';
import { sum } from '../../numeric/elementary.js';
import { rowOf, transposed } from '../../numeric/matrix.js';
import { sparseRows } from '../../numeric/sparse.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import type { Method } from '../method.js';
import { compare } from './compare.js';
import { RowMaker } from './features.js';
import { leaveOut } from './leave-out.js';
import { library } from './library.js';
import {
  regress,
  type RidgeFeatures,
  ridgeFeatures,
  type RidgeModel,
  Similarities,
  type WeighedRows,
} from './regression.js';

export const method: Method<RidgeFeatures, RidgeModel> = {
  featurise: (texts) => ridgeFeatures(texts),
  leaveOut,
  train: (problem) => ({ ...problem.features, coefficients: transposed(regress(problem).coefficients) }),
  score(model, texts) {
    const maker = new RowMaker(model.hashes);
    const rows = texts.map((text) => maker.meanRow(text));
    return partsOf(model)
      .map(({ passages, coefficients }) =>
        timesTransposed(new Similarities(passages).with(rows), coefficients),
      )
      .reduce((all, part) => ({ ...all, values: all.values.map((score, at) => score + part.values[at]) }));
  },
  weighWords,
  compare,
  library,
};

const partsOf = (model: RidgeModel): WeighedRows[] => (model.library ? [model, model.library] : [model]);

/** Each feature adds its weight times its distance from the corpus's mean, shared among the words that it comes from. */
function weighWords(model: RidgeModel, text: string, column: number): Map<string, number> {
  const { hashes, passages } = model;
  const [weights, means] = [new Float64Array(passages.width), new Float64Array(passages.width)];
  const count = sum(partsOf(model).map(({ coefficients }) => coefficients.columns));
  for (const part of partsOf(model)) {
    const alpha = rowOf(part.coefficients, column);
    sparseRows(part.passages).forEach(({ columns, values }, row) => {
      for (let entry = 0; entry < columns.length; entry++) {
        weights[columns[entry]] += alpha[row] * values[entry];
        means[columns[entry]] += values[entry] / count;
      }
    });
  }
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
