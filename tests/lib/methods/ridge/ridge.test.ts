import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { knownWindows } from '../../../../lib/attribution/corpus/windows.js';
import { featuresIn } from '../../../../lib/methods/ridge/blocks.js';
import { RowMaker } from '../../../../lib/methods/ridge/features.js';
import { Scales } from '../../../../lib/methods/ridge/scales.js';
import { mean, range, sum } from '../../../../lib/numeric/elementary.js';
import { dot, rowOf, zeros } from '../../../../lib/numeric/matrix.js';
import { seededRandom } from '../../../../lib/numeric/random.js';
import { sparseRows } from '../../../../lib/numeric/sparse.js';
import { passagesOf } from '../../../../lib/text/passages.js';
import { AUTHORS, levelled, pose } from '../../../support/methods.js';
import { close, letter } from '../../../support/rig.js';

// Of one, two and four passages.
const documents = range(9).map((at) => ({
  author: AUTHORS[at % 3],
  content: letter(AUTHORS[at % 3], at, [15, 90, 140, 30][at % 4]),
}));
const {
  method,
  corpus,
  problems: [problem],
} = pose('ridge', documents);
const windows = knownWindows(corpus, true).filter(({ lengthClass }) => lengthClass <= 1);
const { scores, standardised, absent } = method.leaveOut(problem, windows);

function retrainedWithout(...left) {
  const kept = range(documents.length).filter((document) => !left.includes(document));
  const features = method.featurise(kept.map((document) => corpus.texts[document]));
  return { ...problem, features, authorOf: kept.map((document) => problem.authorOf[document]) };
}

const scoreWithout = (left, text) => method.score(method.train(retrainedWithout(...left)), [text]).values;

test('a document gives equal passages of about 1,000 words, and at most 24', () => {
  assert.equal(
    [3, 1499, 2500].map((words) => passagesOf(range(words)).map(({ length }) => length)),
    [[3], [1499], [833, 833, 834]],
  );
  assert.equal(
    passagesOf(range(48_000)).map(([first]) => first),
    range(24).map((part) => 1000 + 2000 * part),
  );
  assert.equal(problem.features.starts.slice(0, 4), [0, 1, 3, 7]);
});

test('the product of two rows is the mean cosine of five blocks of square roots', () => {
  const blocks = (words) => {
    const skeleton = words.map((word) => (word.length <= 4 ? word : `-${word.at(-1)}`));
    const joined = `_${words.join('_')}_`;
    return [
      words.filter(({ length }) => length <= 5),
      words,
      words.map((word) => word.slice(0, 4)),
      skeleton.slice(1).map((word, at) => `${skeleton[at]} ${word}`),
      range(joined.length - 3).map((at) => joined.slice(at, at + 4)),
    ];
  };
  const share = (terms, term) => terms.filter((each) => each === term).length / terms.length;
  const texts = [1, 2].map((seed) => levelled(letter('Fictus', seed)).match(/\w+/g));
  const [first, second] = texts.map(blocks);
  const expected = mean(
    first.map((terms, block) =>
      sum([...new Set(terms)].map((term) => Math.sqrt(share(terms, term) * share(second[block], term)))),
    ),
  );
  const maker = new RowMaker();
  const [x, y] = texts.map((words) => maker.row(words));
  close(
    sum([...x.columns].map((column, at) => x.values[at] * (y.values[y.columns.indexOf(column)] ?? 0))),
    expected,
    1e-6,
  );
});

test('the closed form for one document left out equals a real retraining, for its windows too', () => {
  for (const document of range(documents.length)) {
    const own = range(windows.length).filter((window) => windows[window].document === document);
    const expected = method.score(
      method.train(retrainedWithout(document)),
      own.map((window) => windows[window].text),
    );
    expected.values.forEach((score, at) =>
      close(scores.values[3 * own[0] + at], score, 1e-5, `document ${document}`),
    );
  }
});

test("z equals the one from retraining without the document and each other author's document", () => {
  for (const window of [
    0,
    windows.findIndex(({ document, lengthClass }) => document === 2 && lengthClass === 1),
  ]) {
    const { document, lengthClass } = windows[window];
    const others = windows
      .filter((other) => other.lengthClass === lengthClass && other.document !== document)
      .map((other) => ({
        author: problem.authorOf[other.document],
        scores: scoreWithout([document, other.document], other.text),
      }));
    for (const author of range(3)) {
      const values = others.filter((other) => other.author !== author).map((other) => other.scores[author]);
      const deviation = Math.sqrt(mean(values.map((value) => (value - mean(values)) ** 2)));
      close(
        standardised.values[3 * window + author],
        (scores.values[3 * window + author] - mean(values)) / deviation,
        1e-3,
      );
    }
  }
});

test('the closed form without a whole author equals a real retraining, in its scores and in z', () => {
  const gone = [1, 4, 7];
  for (const window of [
    windows.findIndex(({ document }) => document === 4),
    windows.findLastIndex(({ document }) => document === 7),
  ]) {
    const { lengthClass, text } = windows[window];
    const own = scoreWithout(gone, text);
    const others = windows.filter(
      (other) => other.lengthClass === lengthClass && !gone.includes(other.document),
    );
    for (const author of [0, 2]) {
      close(absent.scores.values[3 * window + author], own[author], 1e-5);
      const values = others
        .filter(({ document }) => problem.authorOf[document] !== author)
        .map((other) => scoreWithout([...gone, other.document], other.text)[author]);
      const deviation = Math.sqrt(mean(values.map((value) => (value - mean(values)) ** 2)));
      close(absent.standardised.values[3 * window + author], (own[author] - mean(values)) / deviation, 5e-3);
    }
  }
});

test('scales are those of plain sums, for any number of authors, and of a window by none of them', () => {
  const random = seededRandom(1);
  const drawn = (length) => Float64Array.from({ length }, () => random(100) - 50);
  for (const authors of [1, 7, 8, 19]) {
    const some = range(6).map((document) => ({ document, lengthClass: 0 }));
    const ownOf = (window) => (window < 2 ? authors - 1 : -1);
    const given = drawn(6 * authors);
    const coefficients = drawn(3 * authors);
    const scales = new Scales(2, authors, some, 3);
    scales.takeScores(given);
    scales.takeCoefficients(coefficients.subarray(0, authors));
    scales.takeCoefficients(coefficients.subarray(authors), 1);
    const left = some.map((_, window) => {
      const [first, second] = drawn(2);
      scales.weights.set([first, second]);
      scales.add(0, 1, window, 1, 2, ownOf(window));
      return range(authors).map(
        (at) =>
          given[window * authors + at] -
          first * coefficients[authors + at] -
          second * coefficients[2 * authors + at],
      );
    });
    const { values } = scales.standardise(zeros(6, authors), (document) => document % 2);
    for (const author of range(authors)) {
      const own = left.flatMap((row, window) => (ownOf(window) === author ? [] : row[author]));
      const deviation = Math.sqrt(mean(own.map((value) => (value - mean(own)) ** 2)));
      close(values[authors + author], -mean(own) / deviation, 1e-9);
      assert.ok(Number.isNaN(values[author]));
    }
  }
});

test("the words of a known passage weigh as much as its score lies above the corpus's mean, in the features that it has", () => {
  const model = method.train(problem);
  const passages = sparseRows(model.passages).map(
    ({ columns, values }) => new Map(Array.from(columns, (column, at) => [column, values[at]])),
  );
  const alpha = rowOf(model.coefficients, 1);
  const expected = sum(
    [...passages[0]].map(([feature, value]) => {
      const all = passages.map((passage) => passage.get(feature) ?? 0);
      return dot(all, alpha) * (value - mean(all));
    }),
  );
  close(sum([...method.weighWords(model, corpus.texts[0], 1).values()]), expected, 1e-9);
});

test('a character 4-gram belongs to the word of its second character, or to the next', () => {
  const { found, ends } = featuresIn(['a', 'te', 'ueni']);
  // _a_t a_te _te_ te_u e_ue _uen ueni eni_
  assert.equal([...found.places.subarray(ends[3], ends[4])], [0, 1, 1, 1, 2, 2, 2, 2]);
});

test("a pair's score without an author equals its score on a corpus that never had them", () => {
  const pair = { first: corpus.texts[0], second: corpus.texts[3] };
  const [whole, without] = method.compare(problem, [
    { ...pair, without: [] },
    { ...pair, without: [0] },
  ]);
  close(without, method.compare(retrainedWithout(0, 3, 6), [{ ...pair, without: [] }])[0], 1e-4);
  assert.ok(without > whole + 0.05);
});

test('among many texts each gets the scores that it gets alone', () => {
  const model = method.train(problem);
  const texts = range(70).map((at) => levelled(letter(AUTHORS[at % 4], 100 + at, 3)));
  const together = method.score(model, texts);
  for (const at of [0, 31, 32, 69])
    assert.equal(rowOf(together, at), method.score(model, [texts[at]]).values);
});

test.run();
