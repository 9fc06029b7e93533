import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../lib/index.js';

const lineOf = (word, content) =>
  cleanText(content, { normalise: 'edition' })
    .printed.split('\n')
    .findIndex((line) => line.includes(word)) + 1;

test('the lines after a quotation keep their numbers, and its removal parts no word', () => {
  const content = 'Dixit *in principio\nerat\nuerbum*, et abiit.\nRex{a\nb}que uenit.\nFinis est.';
  assert.equal(
    ['abiit', 'uenit', 'Finis'].map((word) => lineOf(word, content)),
    [3, 5, 6],
  );
  assert.is(cleanText(content, { normalise: 'edition' }).text, 'Dixit, et abiit. Rexque uenit. Finis est.');
});

test('so do those after a soft hyphen', () => {
  const content = 'In ciui\u00ad\ntatem uenit.\nFinis est.';
  assert.equal(
    ['ciuitatem', 'uenit', 'Finis'].map((word) => lineOf(word, content)),
    [1, 2, 3],
  );
});

test.run();
