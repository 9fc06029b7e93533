import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, compareTexts, trainAttributor } from '../../../../lib/attribution/api/api.js';
import { authorshipOf } from '../../../../lib/attribution/corpus/authorship.js';
import { judge } from '../../../../lib/attribution/judging/judge.js';
import { mean, range, sum } from '../../../../lib/numeric/elementary.js';
import { matrixOf } from '../../../../lib/numeric/matrix.js';
import { countWords } from '../../../../lib/text/words.js';
import { syntheticDocuments } from '../../../support/methods.js';
import { close, letter, once } from '../../../support/rig.js';

// A method whose score for A is the tens of per cent of a text's words that are "alfa", and for B the opposite.
const method = {
  score: (_, texts) =>
    matrixOf(
      texts
        .map((text) => (10 * text.split('alfa').length - 10) / countWords(text))
        .map((score) => [score, -score]),
    ),
};
const calibration = (words, deviation) => ({
  words,
  means: [0, 0],
  deviations: [deviation, deviation],
  calibrated: { calibrator: { coefficients: [0, 1, 0], priorLogOdds: 0, log10Bounds: [-9, 9] } },
});
const attributor = {
  method,
  isLatin: true,
  hasStrangers: true,
  features: ['z', 'shortfall'],
  normalise: 'levelled',
  models: [{}],
  authorship: authorshipOf([...'AABB'], [], 'ridge'),
  byLength: [calibration(400, 1), calibration(50, 5), calibration(100, 2)],
};
const textOf = (words, tenths) =>
  range(words)
    .map((at) => (at % 10 < tenths ? 'alfa' : 'uerbum'))
    .join(' ');
const judged = (text, controls = []) => judge(attributor, { text, printed: text, author: 'A', controls });

test('a text is measured by the scale of its own length', () => {
  const answers = [400, 100, 60].map((words) => judged(textOf(words, 5)));
  assert.equal(
    answers.map(({ rung, candidates }) => [rung, candidates[0].score]),
    [
      [0, 5],
      [2, 2.5],
      [1, 1],
    ],
  );
  assert.ok(answers[0].candidates[0].log10Lr > answers[1].candidates[0].log10Lr);
});

test('a much longer text gets the mean ratio of its windows, not their product', () => {
  const parts = [1, 7, 4].map((tenths) => textOf(400, tenths));
  const { judgedIn, candidates } = judged(parts.join(' '));
  assert.equal(judgedIn, { windows: 3, words: 400 });
  close(candidates[0].log10Lr, mean(parts.map((part) => judged(part).candidates[0].log10Lr)), 1e-6);
  assert.is(judged(textOf(800, 4)).judgedIn, undefined);
});

test('a control stands with its highest window', () => {
  const control = { name: 'control', text: [2, 6, 1, 3].map((tenths) => textOf(400, tenths)).join(' ') };
  assert.equal(
    judged(textOf(400, 5), [control]).controls.map(({ score }) => score),
    [6],
  );
});

const model = once(() => trainAttributor(syntheticDocuments()));
const ENGLISH = 'It was the end of the year, and they had not been to the town which she knew. '.repeat(20);

for (const [untested, text] of [
  ['short', 'Quid ego faciam?'],
  ['language', ENGLISH],
])
  test(`a text outside what was tested (${untested}) gets a ranking and no ratio of any kind`, () => {
    const answer = attributeText(model(), text, { author: 'Fictus' });
    assert.equal(
      [answer.untested, answer.verdict, answer.best, answer.trackRecord],
      [untested, 'undecided', null, null],
    );
    for (const each of answer.candidates)
      assert.equal([each.log10Lr, each.closeLog10Lr, typeof each.score], [null, null, 'number']);
    const pair = compareTexts(syntheticDocuments(), text, letter('Fictus', 5));
    assert.equal(
      [pair.untested, pair.log10Lr, pair.closeLog10Lr, pair.verdict],
      [untested, null, null, 'undecided'],
    );
  });

test('a corpus that is not Latin has no habits, and gives no ratio to a text in a third language', () => {
  const italian = (text) =>
    text.replace(/\w+/g, (word) => (word.length < 5 ? 'che' : `della ${word.slice(0, -1)}o`));
  const own = trainAttributor(
    syntheticDocuments().map((each) => ({ ...each, content: italian(each.content) })),
  );
  const answer = attributeText(own, italian(letter('Fictus', 5)));
  assert.equal([typeof answer.candidates[0].log10Lr, answer.closeLog10Lr], ['number', null]);
  assert.is(attributeText(own, ENGLISH).untested, 'language');
});

test("a miscellany's texts count as strangers' only with the whole miscellany out", () => {
  const record = (method) =>
    attributeText(
      trainAttributor(syntheticDocuments({ each: 3 }), { method, miscellanies: ['Simulata'] }),
      letter('Fictus', 5),
    ).trackRecord;
  const [cheap, dear] = ['delta', 'cnn'].map(record);
  assert.equal([cheap.hasStrangers, dear.hasStrangers], [true, false]);
  assert.ok(sum(Object.values(cheap.naming.absent)) >= 12);
  assert.equal(dear.naming.absent, { wrong: 0, undecided: 0 });
});

test.run();
