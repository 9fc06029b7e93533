// Kernel ridge regression on passages, with one verifier for each author from one inverse.
import { timesTransposed } from '../../numeric/dense.js';
import { transposed, zeros } from '../../numeric/matrix.js';
import type { Method } from '../method.js';
import { compare } from './compare.js';
import { RowMaker } from './features.js';
import { leaveOut } from './leave-out.js';
import { library } from './library.js';
import {
  byAuthor,
  inverseOf,
  labelsOf,
  partsOf,
  type RidgeFeatures,
  ridgeFeatures,
  type RidgeModel,
  Similarities,
} from './regression.js';
import { weighWords } from './weigh-words.js';

/** The row of a long text takes up to some megabytes, and there may be thousands of windows. */
const TEXTS_AT_ONCE = 32;

export const method: Method<RidgeFeatures, RidgeModel> = {
  featurise: (texts) => ridgeFeatures(texts),
  leaveOut,
  train(problem) {
    const { features, scored } = problem;
    const coefficients = byAuthor(inverseOf(features), labelsOf(problem), scored.length);
    return { ...features, coefficients: transposed(coefficients) };
  },
  score(model, texts) {
    const maker = new RowMaker(model.hashes);
    const parts = partsOf(model).map((part) => ({ ...part, similarities: new Similarities(part.passages) }));
    const scores = zeros(texts.length, model.coefficients.rows);
    for (let first = 0; first < texts.length; first += TEXTS_AT_ONCE) {
      const rows = texts.slice(first, first + TEXTS_AT_ONCE).map((text) => maker.meanRow(text));
      const { values } = parts
        .map(({ similarities, coefficients }) => timesTransposed(similarities.with(rows), coefficients))
        .reduce((all, part) => ({ ...all, values: all.values.map((score, at) => score + part.values[at]) }));
      scores.values.set(values, first * scores.columns);
    }
    return scores;
  },
  weighWords,
  compare,
  library,
};
