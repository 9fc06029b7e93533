import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { tellingHabits } from '../../../../lib/attribution/evidence/telling-habits.js';
import { SET_STARTS, SETS } from '../../../../lib/methods/habits/choices.js';
import { countChoices } from '../../../../lib/methods/habits/counts.js';
import { fitSpread } from '../../../../lib/methods/habits/fitting.js';
import { KnownHabits } from '../../../../lib/methods/habits/known-habits.js';
import { COLUMNS } from '../../../../lib/methods/habits/scores.js';
import table from '../../../../lib/methods/habits/table.json';
import { mean, range, sum } from '../../../../lib/numeric/elementary.js';
import { seededRandom } from '../../../../lib/numeric/random.js';
import { AUTHORS } from '../../../support/methods.js';
import { close, letter } from '../../../support/rig.js';

function countsIn(text, set) {
  const at = SETS.findIndex((choices) => choices.map(([first]) => first).join(' ') === set);
  return countChoices(text).slice(SET_STARTS[at], SET_STARTS[at + 1]);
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

test('the table has a figure for each column', () => {
  for (const key of ['mean', 'within', 'between']) assert.is(table[key].length, COLUMNS.length);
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
  const parts = COLUMNS.map((column, at) => {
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

test('a choice in which text and author part ways is shown with its counts and a passage', () => {
  const written = (often, seldom) => `Ita ${seldom} rex. ${`Legati ${often} milites, `.repeat(40)}`;
  const known = new KnownHabits(
    [1, 2].map(() => countChoices(written('ac', 'atque'))),
    [0, 0],
  );
  const printed = written('Atque', 'ac');
  const set = tellingHabits(known, 0, countChoices(printed), printed).sets.find(
    ({ choices }) => choices.join() === 'ac,atque',
  );
  assert.equal([set.inText, set.inAuthor, set.weight < 0], [[1, 40], [80, 2], true]);
  assert.match(set.passage.text, 'Ita ac rex. Legati Atque milites,');
});

test('the spread of habits is found again in works that were drawn from it', () => {
  const random = seededRandom(1);
  const normal = () => sum(range(12).map(() => random(1e6) / 1e6)) - 6;
  const works = range(60).flatMap((author) => {
    const usual = COLUMNS.map(() => 1.5 + 0.4 * normal());
    return range(2).map(() => ({
      key: String(author),
      shares: {
        angles: usual.map((angle) => angle + 0.2 * normal() + 0.1 * normal()),
        variances: usual.map(() => 0.01),
      },
    }));
  });
  const spread = fitSpread(works);
  close(mean(spread.mean), 1.5, 0.02);
  close(mean(spread.within), 0.04, 0.005);
  close(mean(spread.between), 0.16, 0.015);
});

test.run();
