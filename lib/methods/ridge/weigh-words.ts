import { addTo } from '../../general/groups.js';
import { sum } from '../../numeric/elementary.js';
import { rowOf } from '../../numeric/matrix.js';
import { SparseProducts } from '../../numeric/sparse-products.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import { RowMaker } from './features.js';
import { partsOf, type RidgeModel } from './regression.js';

/** Each feature adds its weight times its distance from the corpus's mean, shared among the words that it comes from. */
export function weighWords(model: RidgeModel, text: string, column: number): Map<string, number> {
  // For each feature its weight and its total, in the corpus and in a library.
  const [own, ofLibrary] = partsOf(model).map(({ passages, coefficients }) =>
    new SparseProducts(passages).columnSums(rowOf(coefficients, column)),
  ) as [Float64Array, Float64Array?];
  const sumAt = (at: number): number =>
    (at < own.length ? own[at] : 0) + (ofLibrary && at < ofLibrary.length ? ofLibrary[at] : 0);
  const count = sum(partsOf(model).map(({ coefficients }) => coefficients.columns));

  const maker = new RowMaker(model.hashes);
  const parts = passagesOf(letterRuns(text));
  const found = parts.map((words) => maker.occurrences(words));
  const occurrences = new Uint32Array(maker.vocabulary.size);
  const contributions = new Float64Array(maker.vocabulary.size);
  const totals = new Map<string, number>();
  parts.forEach((words, part) => {
    const { columns, values } = maker.counted(found[part]);
    const { features, places } = found[part];
    for (const feature of features) occurrences[feature]++;
    columns.forEach((feature, entry) => {
      const at = 2 * feature;
      const whole = sumAt(at) * (values[entry] - sumAt(at + 1) / count);
      contributions[feature] = whole / (occurrences[feature] * parts.length);
    });
    const byPlace = new Float64Array(words.length);
    features.forEach((feature, at) => (byPlace[places[at]] += contributions[feature]));
    words.forEach((word, place) => addTo(totals, word, byPlace[place]));
    occurrences.fill(0);
  });
  return totals;
}
