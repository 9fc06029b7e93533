// Kernel ridge regression on passages, with one verifier for each author from one inverse.
import { timesTransposed } from '../../numeric/dense.js';
import { transposed } from '../../numeric/matrix.js';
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
