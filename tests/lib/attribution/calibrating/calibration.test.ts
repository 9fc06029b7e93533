import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { answerTo, canBeNamed, verdictOf } from '../../../../lib/attribution/answers.js';
import { authorshipOf } from '../../../../lib/attribution/corpus/authorship.js';
import { measureMethods } from '../../../../lib/attribution/findings/benchmark.js';
import { judgeHeldOut } from '../../../../lib/attribution/calibrating/held-out.js';
import { featuresAmong, SCORE_FEATURES } from '../../../../lib/attribution/calibrating/features.js';
import { standardise } from '../../../../lib/attribution/calibrating/standard-scores.js';
import { tellingWords } from '../../../../lib/attribution/judging/telling-words.js';
import { trackRecord } from '../../../../lib/attribution/calibrating/track-record.js';
import { cutWindows, knownWindows, lengthClassOf } from '../../../../lib/attribution/corpus/windows.js';
import { fitCalibrator, log10Ratio, logOddsOf } from '../../../../lib/metrics/logistic.js';
import { range, sum } from '../../../../lib/numeric/elementary.js';
import { seededRandom } from '../../../../lib/numeric/random.js';
import { close } from '../../../support/rig.js';

const random = seededRandom(1);
const withHidden = (windows, { authorOf }) =>
  windows.map((window) => ({ ...window, absent: window.z.with(authorOf[window.document], NaN) }));
const normal = () => sum(range(12).map(() => random(1e6) / 1e6)) - 6;

function fitted(gap) {
  const truth = Uint8Array.from(range(20_000), (pair) => Number(pair % 10 === 0));
  const features = [Float64Array.from(truth, (isTrue) => normal() + gap * isTrue)];
  const calibrator = fitCalibrator(
    { features, truth, weights: new Float64Array(truth.length).fill(1) },
    [99, 999],
  );
  return (score) => log10Ratio(calibrator, logOddsOf(calibrator, [score]));
}

test('the ratio is that of the two densities, whatever the prior, and stays within what the corpus supports', () => {
  const ratio = fitted(2);
  for (const score of [0, 1, 2]) close(ratio(score), (2 * score - 2) / Math.LN10, 0.05);
  assert.equal([ratio(-50), ratio(50)], [-2, 3]);
});

test('scores that point the wrong way say nothing', () => assert.is(fitted(-2)(-3), 0));

test('yes from 10 up and no from 1/10 down; naming also needs more than the candidates and their ratios', () => {
  assert.equal([1, 0.99, -0.99, -1, null].map(answerTo), [
    'yes',
    'undecided',
    'undecided',
    'no',
    'undecided',
  ]);
  const named = (...ratios) => canBeNamed(ratios.map(Math.log10));
  assert.equal(
    [named(12, 0.1), named(9, 0.1), named(12, 10.5), named(12, ...Array(11).fill(0.1))],
    [true, false, false, false],
  );
});

test("a document's own pairs, and the pairs of single authors, do not calibrate it", () => {
  const authorship = authorshipOf([...'AAAABBBBCCCCD'], [], 'ridge');
  const windows = authorship.authorOf.map((own, document) => ({
    document,
    z: range(4).map((author) => normal() + (own === author && own < 3 ? 2 : 0)),
  }));
  const judged = (authorOf) =>
    judgeHeldOut(withHidden(windows, { authorOf }), { ...authorship, authorOf }, true);
  const { calibrator } = judged(authorship.authorOf);
  // The ceiling counts the 13 documents, and not their 27 false pairs.
  close(10 ** calibrator.log10Bounds[1], 13 + 1, 1e-9);
  // Two documents swap their authors, which keeps every weight: only the second can move the first's ratios.
  windows[4].z = windows[0].z;
  const same = judged(authorship.authorOf).judged;
  const swapped = judged(authorship.authorOf.with(0, 1).with(4, 0)).judged;
  assert.equal(swapped[0].log10Lr, same[4].log10Lr);
  assert.not.equal(same[0].log10Lr, same[4].log10Lr);
});

test('where every author is in the corpus, merely coming first is no proof', () => {
  const authorship = authorshipOf([...'AAAAAABBBBBBCCCCCC'], [], 'ridge');
  const windows = authorship.authorOf.map((own, document) => ({
    document,
    z: range(3).map((author) => normal() + (own === author ? 6 : 0)),
  }));
  const { calibrator } = judgeHeldOut(withHidden(windows, authorship), authorship, true);
  const first = featuresAmong(SCORE_FEATURES, [1.5, 0, -1])(0);
  assert.ok(log10Ratio(calibrator, logOddsOf(calibrator, first)) < 0);
});

test("an author's documents weigh the same on the false side, however many they are", () => {
  const z = { A: [3, 0, 1], B: [2.5, 3, 0], C: [0, 1, 3] };
  const fit = (names) => {
    const authorship = authorshipOf([...names], [], 'ridge');
    const windows = [...names].map((name, document) => ({ document, z: z[name] }));
    const { coefficients, priorLogOdds } = judgeHeldOut(
      withHidden(windows, authorship),
      authorship,
      true,
    ).calibrator;
    return [...coefficients, priorLogOdds];
  };
  const even = fit('AAAABBBBCCCC');
  fit('AABBBBBBBBCC').forEach((value, at) => close(value, even[at], 1e-6));
});

test('a document gives nothing to the scale of its own z, nor its author to that without them', () => {
  const authorship = authorshipOf([...'AABBCC'], [], 'ridge');
  const forA = [9, 9, 1, 3, 5, 11];
  const windows = forA.map((score, document) => {
    const scores = [score, document, -document];
    return { document, scores, absent: { scores } };
  });
  const { z, absent, scale } = standardise(windows, authorship);
  // The others' scores for A are 1, 3 and 5: mean 3, variance 8/3. Without C they are 1 and 3.
  close(z[5][0], (11 - 3) / Math.sqrt(8 / 3), 1e-9);
  close(absent[5][0], 11 - 2, 1e-9);
  assert.ok(Number.isNaN(absent[5][2]));
  assert.is(scale.means[0], 5);
});

test('the record counts each naming as right, wrong or undecided, with the author there and without', () => {
  const authorship = authorshipOf([...'AABBCC'], [], 'ridge');
  const naming = (named, gone) => {
    const log10Lr = range(3).map((author) => (author === gone ? NaN : author === named ? 2 : -2));
    return { z: log10Lr, logOdds: log10Lr, log10Lr };
  };
  const there = [0, 1, 1, 2, 0, -1];
  const without = [1, -1, -1, -1, 0, 1];
  const windows = authorship.authorOf.map((own, document) => ({
    document,
    ...naming(there[document]),
    absent: naming(without[document], own),
  }));
  const record = trackRecord(windows, authorship, true);
  assert.equal(record.naming, {
    present: { right: 2, wrong: 3, undecided: 1 },
    absent: { wrong: 3, undecided: 3 },
  });
  assert.equal(record.pairs.strangerPairs, { yes: 3, undecided: 0, no: 9 });
  assert.equal(trackRecord(windows, authorship, false).naming.absent, { wrong: 0, undecided: 0 });
});

test('either ratio can say no, and author needs both, or the close one where there are no rivals', () => {
  const verdict = (ratio, near, ...isNamed) =>
    verdictOf(
      {
        log10Lr: ratio && Math.log10(ratio),
        closeLog10Lr: near && Math.log10(near) + 1e-6 * Math.sign(near - 1),
      },
      ...isNamed,
    );
  assert.equal(
    [
      verdict(10, 3),
      verdict(10, 2.9),
      verdict(10, null),
      verdict(9, 30),
      verdict(50, 30, false),
      verdict(50, 0.1),
      verdict(0.1, 30),
      verdict(null, 0.1),
      verdict(null, null),
      verdict(null, 2.9),
      verdict(null, 3),
      verdict(null, 3, false),
    ],
    [
      'author',
      'resembles',
      'resembles',
      'undecided',
      'undecided',
      'not',
      'not',
      'not',
      'undecided',
      'undecided',
      'author',
      'undecided',
    ],
  );
});

test('a corpus past the limits is refused from its names alone', () => {
  assert.throws(
    () =>
      authorshipOf(
        range(6001).map((at) => `A${at % 2}`),
        [],
        'ridge',
      ),
    /limit for ridge is 6,000/,
  );
  assert.throws(
    () =>
      authorshipOf(
        range(2000).map((at) => `A${at % 600}`),
        [],
        'ridge',
      ),
    /more than 1,000,000 pairs/,
  );
});

test('windows have their length, and a text gets the nearest', () => {
  const corpus = cutWindows([700, 600, 120].map((words) => 'uerbum, '.repeat(words)));
  assert.equal(corpus.lengths, [600, 50, 100, 200, 400]);
  const lengths = knownWindows(corpus, true)
    .filter(({ lengthClass }) => lengthClass === 3)
    .map(({ text }) => text.match(/\w+/g).length);
  assert.equal(lengths, [200, 200, 200, 200, 200, 200, 120]);
  assert.equal(
    [20, 150, 300, 9000].map((words) => lengthClassOf(words, corpus.lengths)),
    [1, 3, 4, 0],
  );
});

test('the metrics equal a count by hand, and a method differs from itself by nothing', () => {
  const heldOut = {
    log10Lr: [
      [1, 0, 0, -1],
      [-1, -1, 1, 1],
    ],
    decisions: [
      [true, false, false, false],
      [false, false, true, true],
    ],
    first: [0, 1, 1, 1],
  };
  const [{ metrics }, { differences }] = measureMethods([heldOut, heldOut], {
    authorOf: [0, 0, 1, 1],
    validated: [0, 1],
  });
  const expected = {
    macroF1: 5 / 6,
    microF1: 6 / 7,
    auc: 15.5 / 16,
    cllr: (3 * Math.log2(1.1) + 1) / 4,
    attributionAccuracy: 0.75,
  };
  for (const [metric, value] of Object.entries(expected)) {
    close(metrics[metric], value, 1e-12, metric);
    assert.equal(differences[metric], { value: 0, interval: [0, 0] });
  }
});

test('telling words are shown as the edition spells them', () => {
  const weights = new Map([
    ['iustitie', 3],
    ['uia', -1],
  ]);
  assert.equal(tellingWords(weights, 'Haec [2] est Via\nJustitiæ, et iusticie finis.', 'levelled'), [
    { word: 'Justitiæ', before: 'Haec est Via ', after: ', et iusticie finis.', occurrences: 2, share: 0.75 },
    {
      word: 'Via',
      before: 'Haec est ',
      after: ' Justitiæ, et iusticie finis.',
      occurrences: 1,
      share: -0.25,
    },
  ]);
});

test.run();
