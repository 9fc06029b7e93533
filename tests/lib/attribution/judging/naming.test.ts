// Each case gives every writer a chosen ratio, by editing a saved model, and expects what the rules say of those ratios.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, trainAttributor } from '../../../../lib/index.js';
import { AUTHORS, syntheticDocuments } from '../../../support/methods.js';
import { close, letter, once } from '../../../support/rig.js';

const WRITERS = ['Alienus', 'Externus'];
const TEXT = letter('Fictus', 999);
/** On a scale so wide, the method's own score plays no part. */
const WIDE = 1e12;
const PRIOR = 8;

const library = WRITERS.flatMap((author, at) =>
  [1, 2].map((work) => ({
    name: `${author}_Liber${work}.txt`,
    author,
    content: letter('Umbraticus', 5000 + 10 * at + work),
  })),
);
const alone = once(() => trainAttributor(syntheticDocuments(), { method: 'delta' }));
const beside = once(() => trainAttributor(syntheticDocuments(), { method: 'delta', library }));

/** The calibrator is left only its first feature, 4 asinh(softplus(z) / 4), and each z is the one that gives the ratio. */
function answerWith(trained, ratios, options) {
  const model = JSON.parse(JSON.stringify(trained));
  const ratioOf = (author) => ratios[author] ?? 1;
  const zOf = (ratio) => Math.log(Math.expm1(4 * Math.sinh((Math.log(ratio) + PRIOR) / 4)));
  for (const rung of model.rungs) {
    rung.means = rung.means.map((_, at) => -WIDE * zOf(ratioOf([...AUTHORS, ...WRITERS][at])));
    rung.deviations.fill(WIDE);
    const { calibrator } = rung.calibrated;
    calibrator.coefficients = calibrator.coefficients.map((_, at) => Number(at === 1));
    Object.assign(calibrator, { priorLogOdds: PRIOR, log10Bounds: [-3, 3] });
  }
  const answer = attributeText(model, TEXT, options);
  for (const { author, log10Lr } of [...answer.candidates, ...(answer.neighbours ?? [])])
    close(log10Lr, Math.log10(ratioOf(author)), 1e-5, author);
  return answer;
}

/** Which of the two positive verdicts it is depends on the close ratio alone. */
const outcome = ({ best, verdict }) => [best, ['author', 'resembles'].includes(verdict) ? 'for' : verdict];

test('the first is named, and the verdict is for them, only above the bar', () => {
  // Four candidates, and the others' ratios: 4 + 15 + 1 + 1.
  const [under, over] = [20, 22].map((Fictus) => answerWith(alone(), { Fictus, Simulata: 15 }));
  close(under.namingBar, 21, 1e-3);
  assert.equal([under.focus, under.candidates[0].answer], ['Fictus', 'yes']);
  assert.equal(outcome(under), [null, 'undecided']);
  assert.equal(outcome(over), ['Fictus', 'for']);
});

test('above the bar, the first must still reach 10', () => {
  assert.equal(outcome(answerWith(alone(), { Fictus: 9 })), [null, 'undecided']);
  assert.equal(outcome(answerWith(alone(), { Fictus: 11 })), ['Fictus', 'for']);
});

test('an author named in advance is judged by their own ratio, whoever else can be named', () => {
  const asked = (ratios) => outcome(answerWith(alone(), ratios, { author: 'Fictus' }));
  assert.equal(asked({ Fictus: 11, Simulata: 15 }), [null, 'for']);
  assert.equal(asked({ Fictus: 9, Simulata: 500 }), ['Simulata', 'undecided']);
  assert.equal(asked({ Fictus: 0.09, Simulata: 500 }), ['Simulata', 'not']);
});

test('a nearer writer of the library blocks the naming, and a farther one does not', () => {
  const [nearer, farther] = [110, 90].map((Externus) => answerWith(beside(), { Fictus: 100, Externus }));
  const nearest = ({ neighbours: [{ author, isNearer }] }) => [author, isNearer];
  assert.equal(nearest(nearer), ['Externus', true]);
  assert.equal(outcome(nearer), [null, 'undecided']);
  assert.equal(nearest(farther), ['Externus', false]);
  assert.equal(outcome(farther), ['Fictus', 'for']);
});

test.run();
