// The short cuts of the earlier methods, against the plain way.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { byFrequency, totalsOf } from '../../../lib/frequencies/tokens.js';
import { attributeText, trainAttributor } from '../../../lib/index.js';
import { KnownAuthor, windowsIn } from '../../../lib/methods/intersection/known-author.js';
import { allColumns, ProfileMeter } from '../../../lib/methods/shared/profiles.js';
import { termFeatures, termRows } from '../../../lib/methods/shared/tf-idf-svm.js';
import { range } from '../../../lib/numeric/elementary.js';
import { dot, rowOf } from '../../../lib/numeric/matrix.js';
import { seededRandom } from '../../../lib/numeric/random.js';
import { SparseProducts } from '../../../lib/numeric/sparse-products.js';
import { letterRuns } from '../../../lib/text/words.js';
import { syntheticDocuments } from '../../support/methods.js';
import { close, letter } from '../../support/rig.js';

test("an author's window is scored against the profile of the remainder", () => {
  const random = seededRandom(3);
  const tokens = new Uint32Array(1000).map(() => random(1 + random(300)));
  for (const size of [20, 100, 400]) {
    const expected = windowsIn(tokens, 200).map((window, place) => {
      const rest = tokens.filter((_, at) => Math.floor(at / 200) !== place);
      return byFrequency(totalsOf(rest, 300))
        .slice(0, size)
        .filter((gram) => window.includes(gram)).length;
    });
    assert.equal(new KnownAuthor(tokens, new Uint32Array(300)).ownIntersections(200, size), expected);
  }
});

test('the rows that the SVM gets have the products of the tf-idf rows', () => {
  const texts = range(6).map((seed) => [letterRuns(letter('Fictus', seed))]);
  const features = termFeatures(texts, (words) => words);
  const products = new SparseProducts(features.passages).gram(features.passages);
  const projected = termRows(features, texts, (words) => words);
  for (const a of range(6))
    for (const b of range(6))
      for (const rows of [features.rows, projected])
        close(dot(rowOf(rows, a), rowOf(features.rows, b)), rowOf(products, a)[b], 2e-4);
});

test('the four distances to a profile, also for a word that the corpus lacks', () => {
  const row = (columns, values) => ({
    columns: Uint32Array.from(columns),
    values: Float32Array.from(values),
  });
  const expected = { minmax: 1 - 1 / 8, manhattan: 7, cosine: 1 - 3 / Math.sqrt(6 * 13), cng: 1 + 4 + 4 };
  for (const [name, distance] of Object.entries(expected)) {
    const meter = new ProfileMeter(allColumns(3), name);
    close(
      meter.against([meter.profileOf([row([0, 1], [3, 2])])])(row([0, 2, 5], [1, 2, 1]))[0][0],
      distance,
      1e-6,
      name,
    );
  }
});

test('the options reach their methods', () => {
  const scoreWith = (options) =>
    attributeText(trainAttributor(syntheticDocuments(), options), letter('Fictus', 901)).candidates[0].score;
  for (const [method, ...varied] of [
    ['delta', { distance: 'eder' }, { words: 30 }],
    ['profile', { space: 'tf-std' }, { space: 'tf-idf' }, { profileDistance: 'cng' }],
  ])
    assert.is(
      new Set([{}, ...varied].map((options) => scoreWith({ method, ...options }))).size,
      varied.length + 1,
      method,
    );
});

test.run();
