import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { asWorks, readCounted, writeCounted } from '../../../../lib/attribution/close/counted.js';

const joined = (...lengths) => asWorks(lengths.map((words) => ({ words, counts: [words / 100, 1] })));
const lengthsOf = (...lengths) => joined(...lengths).map(({ words }) => words);

test('works of 2,500 words stand alone', () => assert.equal(lengthsOf(2500, 9000), [2500, 9000]));

test('letters are joined until they reach 5,000 words, and their counts add up', () =>
  assert.equal(joined(2100, 1900, 7000, 1000, 1400, 1600), [
    { words: 7000, counts: [70, 1] },
    { words: 5000, counts: [50, 3] },
    { words: 3000, counts: [30, 2] },
  ]));

test('a short rest goes to the shortest work, or else is the only one', () => {
  assert.equal(lengthsOf(9000, 300, 4000), [9000, 4300]);
  assert.equal(lengthsOf(300, 200), [500]);
});

test('a text that is there twice counts once', () => assert.equal(lengthsOf(3000, 4000, 3000), [3000, 4000]));

test('counts come back as they were written', () => {
  const counted = { words: 12, counts: [0, 3, 0, 10, 0] };
  assert.equal(readCounted(writeCounted(counted)), counted);
});

test.run();
