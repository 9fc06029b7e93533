import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../lib/input/clean.js';
import { notesOn } from '../../../lib/input/text-warnings.js';

for (const [content, all, kept] of [
  ['Gallia est,omnis—divisa.In partes tres.', 7, 7],
  ['Gallia 0mn1s divisa.', 3, 3],
  ['Gallia 12 est – omnis , divisa.', 4, 4],
  ['Gallia est *arma virumque,cano* divisa.', 6, 3],
  ['Gallia om[n]is {ar[m]a} divisa.', 4, 3],
])
  test(`"${content}" has ${all} words, and ${kept} without citations`, () => {
    for (const normalise of ['edition', 'levelled']) {
      const cleaned = cleanText(content, { normalise });
      assert.equal([cleaned.words, cleaned.wordsRead, notesOn(cleaned, '').wordsKept], [all, all, kept]);
    }
  });

test('archive counts by white space, as the paper does', () => {
  assert.is(cleanText('Gallia 12 est – omnis,divisa.', { normalise: 'archive' }).words, 5);
});

test.run();
