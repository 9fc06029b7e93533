// Each loop that stands in for a pattern must do just what the pattern does.
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { eachRespelt, foldAccents, foldSpelling } from '../../../lib/input/normalise.js';
import { changeBeyondAscii, withSingleBlanks, withVowelLetters } from '../../../lib/input/respelling.js';
import {
  countSpacedWords,
  countWords,
  hasMoreWords,
  letterRuns,
  plainWords,
} from '../../../lib/text/words.js';

const texts = fc.string({ unit: fc.constantFrom(...'aeuvVjJ  \n\u00a0.#1²éÉ\u0304λΛ𐌰😀'), maxLength: 40 });
const agree = (quick, plain) =>
  fc.assert(
    fc.property(texts, (text) => assert.equal(quick(text), plain(text))),
    { numRuns: 500 },
  );

test('words are counted and split', () => {
  agree(countWords, (text) => letterRuns(text).length);
  agree(
    (text) => hasMoreWords(text, 2),
    (text) => letterRuns(text).length > 2,
  );
  agree(countSpacedWords, (text) => text.match(/\S+/g)?.length ?? 0);
  agree(plainWords, (text) =>
    (text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).filter((word) => /\p{L}/u.test(word)),
  );
});

test('texts are respelt', () => {
  agree(withSingleBlanks, (text) => text.replace(/\s+/g, ' '));
  agree(
    (text) => withVowelLetters(text, true),
    (text) => text.replace(/[vVjJ]/g, (letter) => 'uUiI'['vVjJ'.indexOf(letter)]),
  );
  agree(
    (text) => changeBeyondAscii(text, (run) => run.normalize('NFC')),
    (text) => text.normalize('NFC'),
  );
});

test('words that are respelt together come out as they do one by one', () => {
  const word = fc.string({ unit: fc.constantFrom(...'aeohcimqpVJęæÉ\u0304ΛΣﬁ'), minLength: 1, maxLength: 5 });
  const change = (text) => foldSpelling(foldAccents(text), 'levelled');
  fc.assert(
    fc.property(fc.array(word), (words) => assert.equal(eachRespelt(words, change), words.map(change))),
    { seed: 1, numRuns: 500 },
  );
});

test.run();
