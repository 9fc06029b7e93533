import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { closePair } from '../../../lib/attribution/judging/close-pair.js';
import { cleanText } from '../../../lib/input/clean.js';
import { matrixOf } from '../../../lib/numeric/matrix.js';
import { peaksOf, thresholdFor } from '../../../lib/seams/curve.js';
import { differencesIn } from '../../../lib/seams/differences.js';
import { findSeams } from '../../../lib/seams/seams.js';
import { packWeights, quadraticForm } from '../../../lib/seams/weights.js';
import { letterRuns } from '../../../lib/text/words.js';
import { JOINED, linesBy, SINGLE } from '../../support/seams.js';

const wordsOf = (text) => letterRuns(cleanText(text, { normalise: 'levelled' }).text);
const near = (found, expected, margin = 1e-9) =>
  assert.ok(Math.abs(found - expected) <= margin, `${found} is not within ${margin} of ${expected}`);

test('a join of two authors is found and can be cited, and one author has no seam', () => {
  const { seams, words, curve } = findSeams(JOINED);
  assert.equal([words, curve[0].word, curve.at(-1).word, seams.length], [6000, 1000, 5000, 1]);
  const [{ word, line, opening, closeLog10Lr }] = seams;
  near(word, 3000, 300);
  assert.equal([line, closeLog10Lr], [word / 10 + 1, null]);
  assert.is(
    opening,
    JOINED.split(/\s/)
      .slice(word, word + 6)
      .join(' '),
  );
  assert.equal(findSeams(SINGLE).seams, []);
});

test('an insertion has two seams, and each close ratio reaches only to the next', () => {
  const text = JOINED + linesBy('Fictus', 3000, 2);
  const { seams } = findSeams(text, closePair);
  assert.is(seams.length, 2);
  const cuts = [0, ...seams.map(({ word }) => word), 9000];
  const stretch = (at) =>
    wordsOf(text)
      .slice(cuts[at], cuts[at + 1])
      .join(' ');
  seams.forEach(({ word, closeLog10Lr }, at) => {
    near(word, 3000 * (at + 1), 300);
    assert.is(closeLog10Lr, closePair([stretch(at), stretch(at + 1)], []).closeLog10Lr);
  });
});

test('too short a text, and one that is not Latin, are told so', () => {
  assert.is(findSeams(linesBy('Fictus', 1999)).untested, 'length');
  assert.is(findSeams(linesBy('Fictus', 2000)).curve.length, 1);
  assert.is(findSeams('the cat and the dog were with her. '.repeat(400)).untested, 'language');
});

test('differences follow their formula, with at most 30 blocks on a side', () => {
  const words = [...Array(1000).fill('et'), ...Array(3000).fill('rosam'), ...Array(550).fill('et')];
  const [et, am] = differencesIn(words, { words: ['et'], endings: ['am'] })(10);
  near(et, 100 / Math.sqrt((1000.5 / 40) * (1 / 10 + 1 / 30)));
  near(am, -100 / Math.sqrt((3000.5 / 40) * (1 / 10 + 1 / 30)));
});

test('packed weights give the quadratic form of their matrix', () => {
  const matrix = matrixOf([
    [2, -0.9, 0.1],
    [-0.9, 3, 0],
    [0.1, 0, 1],
  ]);
  near(quadraticForm(packWeights(matrix))([1, 2, 3]), 2 + 12 + 9 - 3.6 + 0.6, 0.05);
});

test('the threshold rises with the logarithm of the gaps, at any length', () => {
  const thresholds = {
    steps: [
      { words: 2000, score: 100 },
      { words: 2300, score: 200 },
    ],
    slope: 10,
  };
  near(thresholdFor(2099, thresholds), 100);
  near(thresholdFor(2100, thresholds), 150);
  near(thresholdFor(401_900, thresholds), 200 + 10 * Math.log(1000));
});

test('a peak hides the lower gaps near it, and no others', () => {
  const scores = { 5: 9, 6: 9, 24: 8, 44: 7, 70: 5 };
  const curve = Array.from({ length: 80 }, (_, word) => ({ word, score: scores[word] ?? 0 }));
  assert.equal(
    peaksOf(curve, 5).map(({ word }) => word),
    [5, 44],
  );
});

test('a seam keeps the file’s line past quotations, numbers and broken words', () => {
  const preface = 'XII. *in principio\nerat uerbum*\n[f. 12r]\n';
  const { printed } = cleanText(preface + JOINED.replace(/(\p{L}{3})(\p{L}{3})/u, '$1-\n$2'));
  assert.equal(
    findSeams(printed).seams,
    findSeams(JOINED).seams.map((seam) => ({ ...seam, line: seam.line + 4 })),
  );
});

test.run();
