import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../lib/input/clean.js';

const warningOf = (text: string) => cleanText(text).warnings.find(({ code }) => code === 'doubly-encoded');

test('warns of UTF-8 that was encoded twice', () => {
  for (const encoding of ['windows-1252', 'latin1'])
    for (const word of ['cælum', 'cœlum', 'ęquus', 'PRÆSES', '“ait', 'λόγος', 'ﬁnis']) {
      const twice = iconv.decode(Buffer.from(`Et non est.\r\nHoc ${word} est.`), encoding);
      assert.is(warningOf(twice)?.line, 2, twice);
    }
});

test('does not warn of accents beside punctuation', () => {
  assert.is(warningOf('«DE CAUSÂ» et «causâ\u00a0» et “operâ…” in cælo sunt.'), undefined);
});

test.run();
