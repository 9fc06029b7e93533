import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { compareClosely, judgeClosely } from '../../../../lib/attribution/close/close-ratio.js';
import { markText, referenceWorks } from '../../../../lib/attribution/close/reference.js';
import { tellingHabits } from '../../../../lib/attribution/close/telling-habits.js';
import { unmarked, worksBy } from '../../../support/reference.js';

const [CICERO, ...CICERO_KNOWN] = worksBy('Cicero');
const [AQUINAS] = worksBy('ThomasAquinas');
const nearestTo = ({ basis }) => basis.nearest.map(({ author }) => author);

test("an author's own work is given to them, and one of another age is denied", () => {
  assert.ok(judgeClosely(CICERO, CICERO_KNOWN, ['Cicero']).log10Lr > Math.log10(3));
  assert.ok(judgeClosely(AQUINAS, CICERO_KNOWN, ['Cicero']).log10Lr < -1);
});

test('an author is left out of the reference by a usual name, or else by their works', () => {
  const bare = [unmarked(CICERO), CICERO_KNOWN.map(unmarked)];
  const byName = judgeClosely(...bare, ['Tully']);
  const byWorks = judgeClosely(CICERO, CICERO_KNOWN, ['Ignotus']);
  for (const each of [byName, byWorks]) {
    assert.equal(each.basis.leftOut, ['Cicero']);
    assert.not.ok(nearestTo(each).includes('Cicero'));
  }
  assert.is(byName.log10Lr, byWorks.log10Lr);
  assert.is(nearestTo(judgeClosely(...bare, ['Ignotus']))[0], 'Cicero');
});

test("a disputed text that the reference has is left out, and its writer's other works stay", () => {
  const { title } = referenceWorks().find(({ author }) => author === 'ThomasAquinas');
  const judgement = judgeClosely(AQUINAS, CICERO_KNOWN, ['Cicero']);
  assert.equal(judgement.basis.leftOut, ['Cicero', `ThomasAquinas’s ${title}`]);
  assert.is(nearestTo(judgement)[0], 'ThomasAquinas');
});

test('a quotation of a reference work leaves nobody out', () => {
  const quoting = CICERO_KNOWN.map((work) => ({ ...work, marks: AQUINAS.marks.slice(0, 4) }));
  assert.equal(judgeClosely(unmarked(CICERO), quoting, ['Cicero']).basis.leftOut, ['Cicero']);
});

test('under 300 words on either side there is no close ratio, and short known texts count together', () => {
  const of = (words) => ({ ...CICERO, words });
  assert.is(judgeClosely(of(299), CICERO_KNOWN, []), undefined);
  assert.is(judgeClosely(AQUINAS, [of(150), of(149)], []), undefined);
  assert.is(judgeClosely(of(300), [of(149), of(151)], []).basis.measure.works, 1);
});

test('verse is measured against poets, and verse against prose is flagged', () => {
  const [text, ...known] = worksBy('Ovidius');
  const { basis } = judgeClosely(text, known, ['Ovid']);
  const poets = referenceWorks().filter(({ form }) => form === 'verse');
  assert.equal([basis.measure.form, basis.formsDiffer], ['verse', false]);
  assert.ok(basis.nearest.every(({ author }) => poets.some((work) => work.author === author)));
  assert.is(judgeClosely(text, CICERO_KNOWN, ['Cicero']).basis.formsDiffer, true);
});

test('two texts give the same in either order, without the writers of both', () => {
  const [first, second] = [
    [CICERO, AQUINAS],
    [AQUINAS, CICERO],
  ].map((pair) => compareClosely(pair, []));
  assert.equal([first.log10Lr, first.basis], [second.log10Lr, second.basis]);
  assert.equal(first.basis.leftOut, ['Cicero', 'ThomasAquinas']);
});

test('a choice in which text and author part ways is shown with its counts and a passage', () => {
  const written = (often, seldom) => `Ita ${seldom} rex. ${`Legati ${often} milites, `.repeat(100)}`;
  const printed = written('Non tantum', 'non solum');
  const text = markText(printed);
  const known = [1, 2].map(() => markText(written('non solum', 'non tantum')));
  const set = tellingHabits(judgeClosely(text, known, []), text.counts, printed).sets.find(
    ({ choices }) => choices.join() === 'non solum,non tantum,non modo',
  );
  assert.equal([set.inText, set.inAuthor, set.weight < 0], [[1, 100, 0], [200, 2, 0], true]);
  assert.match(set.passage.text, 'Legati Non tantum milites,');
});

test.run();
