import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { log10LrOf } from '../../../../lib/attribution/close/calibrators.js';
import { close } from '../../../support/rig.js';

const MEASURE = {
  form: 'prose',
  words: 9000,
  knownWords: 30_000,
  works: 3,
  agreement: 1,
  standing: 2,
  cohesion: 4,
  remoteness: 1,
};

const calibrator = (...coefficients) => ({
  coefficients: coefficients.map((value) => value * Math.LN10),
  priorLogOdds: 0,
  log10Bounds: [-1000, 1000],
});
const byName = (intercepts) => (name) => calibrator(intercepts[name] ?? NaN);

test('prose takes all three figures, and verse the agreement alone', () => {
  close(
    log10LrOf(MEASURE, () => calibrator(0, 100, 10, 1)),
    100 + 10 * 4 * Math.asinh(2 / 4) - 4,
    1e-6,
  );
  close(
    log10LrOf({ ...MEASURE, form: 'verse' }, (name) => name === 'verse 5000' && calibrator(1, 100)),
    101,
    1e-6,
  );
});

test('a text far more remote than the author’s own works gets no ratio above 1', () => {
  const at = (remoteness, log10Lr) => log10LrOf({ ...MEASURE, remoteness }, () => calibrator(log10Lr));
  assert.equal([at(3.5, 2), at(3.6, 2), at(3.6, -2)], [2, 0, -2]);
});

test('a text between two lengths takes of each calibrator by its nearness', () => {
  const calibrators = byName({ 'prose 300': 1, 'prose 600': 2, 'prose 1200': 4 });
  const at = (words) => log10LrOf({ ...MEASURE, words }, calibrators);
  assert.equal([at(300), at(600), at(600 * Math.SQRT2)], [1, 2, 3]);
});

test('one known work has calibrators of its own, by both lengths in either order', () => {
  const calibrators = byName({ 'prose 600 5000': 7, 'prose 1200 5000': 9 });
  const at = (words, knownWords) => log10LrOf({ ...MEASURE, works: 1, words, knownWords }, calibrators);
  assert.equal([at(600, 8000), at(8000, 600)], [7, 7]);
});

test.run();
