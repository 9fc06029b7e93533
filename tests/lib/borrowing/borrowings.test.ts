import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { findBorrowings } from '../../../lib/borrowing/borrowings.js';
import { sharedRuns } from '../../../lib/borrowing/shared-runs.js';
import { range } from '../../../lib/numeric/elementary.js';
import { seededRandom } from '../../../lib/numeric/random.js';

const SOURCE = range(40).map((at) => `s${at}`);
const taken = (from, to) => SOURCE.slice(from, to);
const own = (count) => Array(count).fill('x');
const runsIn = (...parts) =>
  sharedRuns(parts.flat(), [SOURCE]).map(({ inText, inSource }) => [...inText, ...inSource]);

test('six words make a passage, and five do not', () => {
  assert.equal(runsIn(own(3), taken(10, 16), own(3)), [[3, 9, 10, 16]]);
  assert.equal(runsIn(own(3), taken(10, 15), own(3)), []);
});

test('a passage goes on over words that are changed, added or left out, on both sides', () => {
  assert.equal(
    runsIn(own(2), taken(0, 3), own(1), taken(4, 12), own(4), taken(12, 16), taken(20, 24), own(2)),
    [[2, 26, 0, 24]],
  );
  assert.equal(runsIn(taken(0, 6), own(6), taken(12, 18)), [
    [0, 6, 0, 6],
    [12, 18, 12, 18],
  ]);
});

test('the source that has most of a passage counts, and a passage that comes twice is found twice', () => {
  const runs = sharedRuns([...taken(0, 20), ...own(9), ...taken(0, 20)], [taken(0, 8), SOURCE]);
  assert.equal(
    runs.map(({ source, inText }) => [source, ...inText]),
    [
      [1, 0, 20],
      [1, 29, 49],
    ],
  );
});

test('no six shared words in a row are left, whatever the texts', () => {
  const random = seededRandom(1);
  const words = (count) => range(count).map(() => 'abcd'[random(4)]);
  for (let round = 0; round < 30; round++) {
    const text = words(200);
    const sources = [words(150), words(150)];
    const runs = sharedRuns(text, sources);
    assert.ok(runs.every(({ inText }, at) => at === 0 || inText[0] >= runs[at - 1].inText[1]));
    const left = text.map((word, at) =>
      runs.some(({ inText: [from, to] }) => at >= from && at < to) ? '-' : word,
    );
    for (const at of range(195))
      assert.not.ok(sources.some((source) => source.join('').includes(left.slice(at, at + 6).join(''))));
  }
});

test('a passage is found in any spelling, and is given as each has it, with its lines', () => {
  const source = 'Prologus.\nAlia.\nNihil aequum est in hac vita, praeter iustitiam Dei. Finis.';
  const text = 'Dico quod\nnichil equum est in hac ui-\nta preter iusticiam dei, ut\nsupra.';
  const [{ passages, rest }] = findBorrowings(
    [text],
    [{ name: 'liber', text: () => source, printed: () => source }],
  );
  assert.equal(passages, [
    {
      line: 2,
      words: 9,
      text: 'nichil equum est in hac ui- ta preter iusticiam dei',
      source: 'liber',
      sourceLine: 3,
      sourceText: 'Nihil aequum est in hac vita, praeter iustitiam Dei',
    },
  ]);
  assert.is(rest, 'Dico quod\n,\n ut\nsupra.');
});

test('in a long source too, a passage has its own line and words', () => {
  const filler = (lines) => 'Alia res est [12] et alia fuit.\n'.repeat(lines);
  const passage = 'Nihil aequum est in hac [3] vita, praeter iustitiam Dei';
  for (const before of [0, 10, 3000]) {
    const source = `${filler(before)}Nihil aequum est in hac vita mortali.\n${passage}.\n${filler(2000)}`;
    const sources = [{ name: 'liber', text: () => source, printed: () => source }];
    const [{ passages }] = findBorrowings([`Dico: ${passage}.`], sources);
    assert.equal(
      passages.map(({ sourceLine, sourceText }) => [sourceLine, sourceText]),
      [[before + 2, passage]],
    );
  }
});

test.run();
