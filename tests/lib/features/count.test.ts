import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countText } from '../../../lib/features/count.js';
import { Vocabulary } from '../../../lib/features/vocabulary.js';
import { byCodePoint } from '../../../lib/general/code-points.js';
import { wordsAsRun } from '../../../lib/text/words.js';
import { DEFAULT_SETTINGS, featureRules } from '../../../lib/verifier/settings.js';
import { termCounts } from '../../support/experiment.js';

function blocksOf(sentences, protocol = 'as-run') {
  const blocks = countText(
    { sentences, sentenceWords: [], segmentEnds: [] },
    featureRules({ ...DEFAULT_SETTINGS, protocol }),
  );
  return Object.fromEntries(blocks.map((block) => [block.name, { ...block, row: termCounts(block, 0) }]));
}

test('as-run has cumulative lengths, doubled endings and no one-letter tokens', () => {
  const blocks = blocksOf(['It et dixit a se.', 'Et abiit.']);
  assert.equal(
    Object.values(blocks)
      .slice(0, 4)
      .map(({ width }) => width),
    [74, 245, 22, 67],
  );
  assert.equal(blocks.function_words.row, { et: 2, a: 1 });
  assert.equal(blocks.verbal_endings.row, { it: 4, e: 1 });
  assert.equal(Object.values(blocks.word_lengths.row), [7, 6, 2, 2, 2]);
  assert.equal(blocks.sentence_lengths.row, { 'at least 3': 1, 'at least 4': 1, 'at least 5': 1 });
  assert.equal(blocks.word_ngrams.terms, [
    'abiit',
    'dixit',
    'dixit se',
    'et',
    'et abiit',
    'et dixit',
    'it',
    'it et',
    'se',
    'se et',
  ]);
});

test('as-described has exact lengths, single endings and one-letter words', () => {
  const blocks = blocksOf(['It et dixit a se.', 'Et abiit.'], 'as-described');
  assert.equal(
    Object.values(blocks)
      .slice(0, 4)
      .map(({ width }) => width),
    [74, 242, 23, 68],
  );
  assert.equal(blocks.verbal_endings.row, { it: 2, e: 1 });
  assert.equal(blocks.word_lengths.row, { 1: 1, 2: 4, 5: 2 });
  assert.equal(blocks.sentence_lengths.row, { 5: 1 });
  assert.is(blocks.word_ngrams.row['a se'], 1);
});

test('character n-grams equal a plain count on strings, in code point order', () => {
  const text = fc
    .array(fc.constantFrom('a', 'b', 'ç', '𝔞', '-', '.', ' '), { maxLength: 40 })
    .map((chars) => chars.join(''));
  fc.assert(
    fc.property(text, (sentence) => {
      const chars = [...wordsAsRun(sentence).join('_')];
      const expected = {};
      for (const size of [3, 4, 5]) {
        for (let at = 0; at + size <= chars.length; at++) {
          for (const run of chars
            .slice(at, at + size)
            .join('')
            .match(/[\p{L}_]{2,}/gu) ?? [])
            expected[run] = (expected[run] ?? 0) + 1;
        }
      }
      const { row, terms } = blocksOf([sentence]).char_ngrams;
      assert.equal(row, expected);
      assert.equal(terms, Object.keys(expected).sort(byCodePoint));
    }),
    { seed: 1 },
  );
});

test('counts past 65,535 do not wrap', () => {
  assert.is(blocksOf(['et '.repeat(70_000)]).function_words.row.et, 70_000);
});

test('a vocabulary that starts from a known one numbers new features after those', () => {
  const hashes = fc.array(fc.integer({ min: -2000, max: 2000 }), { maxLength: 3000, size: 'max' });
  fc.assert(
    fc.property(hashes, hashes, (first, second) => {
      const vocabulary = new Vocabulary(Uint32Array.from(new Set(first)));
      const columns = second.map((hash) => vocabulary.columnOf(hash));
      const expected = [...new Set([...first, ...second])];
      assert.equal([...new Int32Array(vocabulary.known)], expected);
      assert.equal(
        columns.map((column) => expected[column]),
        second,
      );
    }),
    { seed: 1, numRuns: 20 },
  );
});

test.run();
