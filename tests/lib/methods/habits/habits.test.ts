import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { SET_STARTS, SETS, WORD_SETS } from '../../../../lib/methods/habits/choices.js';
import { countAllChoices, countChoices, levelledWords } from '../../../../lib/methods/habits/counts.js';
import { KnownHabits } from '../../../../lib/methods/habits/known-habits.js';
import { COLUMNS } from '../../../../lib/methods/habits/scores.js';
import table from '../../../../lib/methods/habits/table.json';
import { range, sum } from '../../../../lib/numeric/elementary.js';
import { AUTHORS } from '../../../support/methods.js';
import { close, letter } from '../../../support/rig.js';

const WORD_COLUMNS = COLUMNS.filter(({ set }) => set < WORD_SETS.length);

function countsIn(text, set) {
  const at = SETS.findIndex((choices) => choices.map(([first]) => first).join(' ') === set);
  return countAllChoices(levelledWords(text)).slice(SET_STARTS[at], SET_STARTS[at + 1]);
}

test('choices are counted in any spelling, with their endings and what follows them', () => {
  const text =
    'Arma virumque atque animos et quicumque quinque ac denique atque fata dixere amaverunt vivere dicere.';
  assert.equal(countsIn(text, 'et -que ac'), [1, 1, 3]);
  assert.equal(countsIn(text, '-erunt -ere'), [1, 1]);
  assert.equal(countsIn(text, 'atque+v atque+c'), [1, 1]);
  assert.equal(countsIn('Nichil nihil nil, tanquam Tamquam velut', 'nihil nil'), [2, 1]);
  assert.equal(countsIn('Tanquam tamquam velut', 'quasi uelut tamquam sicut ceu'), [0, 1, 2, 0, 0]);
});

test('a phrase counts in any spelling, and only if all its words follow each other', () => {
  const text = 'Non solum rex, non tantum dux, non ille solum. Quam ob rem, quam ob causam, quamobrem non';
  assert.equal(countsIn(text, 'non_solum non_tantum non_modo'), [1, 1, 0]);
  assert.equal(countsIn(text, 'quapropter quocirca quamobrem quare proinde unde'), [0, 0, 2, 0, 0, 0]);
  assert.equal(countsIn('Hoc est, id est, hoc non est', 'id_est hoc_est scilicet'), [1, 1, 0]);
});

test('the table has a figure for each column', () => {
  for (const key of ['mean', 'within', 'between']) assert.is(table[key].length, WORD_COLUMNS.length);
});

test('the two scores equal their formulas, written out plainly', () => {
  const [text, ...works] = [1, 2, 3, 4].map((seed) => countChoices(letter(AUTHORS[seed % 2], seed, 40)));
  const measured = (counts, { set, choice }) => {
    const total = sum(counts.slice(SET_STARTS[set], SET_STARTS[set + 1]));
    return [
      2 * Math.asin(Math.sqrt((counts[SET_STARTS[set] + choice] + 3 / 8) / (total + 3 / 4))),
      1 / (total + 0.001),
    ];
  };
  const l = (d, v) => -0.5 * Math.log(v) - 4.5 * Math.log(1 + (d * d) / (8 * v));
  const parts = WORD_COLUMNS.map((column, at) => {
    const mu = table.mean[at];
    const W = table.within[at];
    const B = table.between[at];
    const [x, s] = measured(text, column);
    const own = works.map((work) => measured(work, column));
    const V = 1 / sum(own.map(([, noise]) => 1 / (W + noise)));
    const a = V * sum(own.map(([value, noise]) => value / (W + noise)));
    const N = W + s;
    const shrunk = 1 / (1 / V + 1 / B);
    return [
      l(x - a, V + N) - l(x - a, V + N + B),
      l(x - (a / V + mu / B) * shrunk, shrunk + N) - l(x - mu, B + N),
      (B / (V + N + B)) ** 2,
    ];
  });
  const [E, F, information] = range(3).map((at) => sum(parts.map((part) => part[at])));
  const [found] = new KnownHabits(works, [0, 0, 0]).agreements(text);
  close(found.neighbour, E / Math.sqrt(1 + information / 10), 1e-8);
  close(found.anybody, F / Math.sqrt(1 + information / 10), 1e-8);
  const [leftOut] = new KnownHabits([...works, text], [0, 0, 0, 0]).agreements(text, 3);
  close(leftOut.neighbour, found.neighbour, 1e-6);
});

test.run();
