import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText, segment } from '../../../lib/index.js';
import { levelSpelling } from '../../../lib/text/levelling.js';
import { DEFAULT_SETTINGS, featureRules } from '../../../lib/verifier/settings.js';

const levelled = (text) => cleanText(text, { normalise: 'levelled' }).text;

test('medieval and classical spellings meet', () => {
  const expected = 'mii niil gratie pena filosofia imnus caritas nunquam damnum litera.';
  assert.is(levelled('Michi nichil gracie pena filosofia ymnus karitas nunquam dampnum litera.'), expected);
  assert.is(levelled('Mihi nihil gratiae pœna philosophia hymnus caritas numquam damnum littera.'), expected);
});

test('levelling twice is levelling once', () => {
  const word = fc
    .array(fc.constantFrom(...'aeioychkmnptq'), { maxLength: 9 })
    .map((own) => `r${own.join('')}`);
  fc.assert(
    fc.property(word, (text) => levelled(levelled(text)) === levelled(text)),
    { seed: 1, numRuns: 500 },
  );
});

test('a word of 40,000 letters is levelled', () => {
  assert.is(levelSpelling(`et r${'ao'.repeat(20_000)}e.`), 'et re.');
});

test('a text with a word of over 1,000 letters is refused', () => {
  assert.is(levelled(`Et ${'b'.repeat(1000)}, ${'ab,'.repeat(400)}`), `et b, ${'ab,'.repeat(400)}`);
  for (const word of ['b'.repeat(1001), 'bb-\n'.repeat(20_000)])
    assert.throws(() => levelled(`Et ${word} est.`), /"b{20}…" has over 1,000 letters/);
});

test('word lists and abbreviations are levelled as the texts are', () => {
  const { functionWords } = featureRules({ ...DEFAULT_SETTINGS, normalise: 'levelled' });
  assert.ok(functionWords.includes('ec') && !functionWords.includes('hec'));
  const options = { normalise: 'levelled', abbreviations: ['Matth.'] };
  assert.is(segment('Ut ait Matth. in primo. Finis.', options).sentences.length, 2);
});

test.run();
