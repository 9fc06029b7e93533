import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { libraryParts, libraryRoom, withinRoom } from '../../../../lib/attribution/corpus/thinning.js';
import { countWords } from '../../../../lib/text/words.js';

/** Each passage repeats one letter, which tells its place. */
const textOf = (passages) =>
  [...'abcdefghijkl'.slice(0, passages)].map((word) => `${word} `.repeat(1000)).join('');
const TEXTS = [textOf(12), textOf(9), textOf(2)];

test('past the room, the long documents give fewer passages, evenly spread', () => {
  assert.equal(withinRoom(TEXTS, 'c', 23), { texts: TEXTS, warnings: [] });
  const { texts, warnings } = withinRoom(TEXTS, 'c', 9);
  assert.equal(
    texts.map((text) => countWords(text)),
    [3000, 3000, 2000],
  );
  assert.equal([...new Set(texts[0].split(' '))], ['c', 'g', 'k']);
  assert.match(warnings[0].message, /at most 3 passages.*“exclude”/);
});

test('a large library leaves room for the corpus', () => {
  assert.equal([libraryRoom(267, 6000), libraryRoom(2000, 6000), libraryRoom(2000)], [1602, 5000, 12000]);
  const sizes = (room) => libraryParts(TEXTS, room).map((text) => countWords(text));
  assert.equal(
    [sizes(18), sizes(10)],
    [
      [6000, 6000, 2000],
      [4000, 4000, 2000],
    ],
  );
});

test.run();
