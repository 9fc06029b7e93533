import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { byCodePoint } from '../../../lib/general/code-points.js';
import { exp, ln } from '../../../lib/numeric/elementary.js';
import { splitSentencesAsRun } from '../../../lib/text/as-run-sentences.js';
import { splitLatinSentences } from '../../../lib/text/latin-sentences.js';
import { segmentsOf, segmentText } from '../../../lib/text/segments.js';
import {
  countWords,
  letterRunsInPlace,
  plainWords,
  wordsAsRun,
  wordStarts,
} from '../../../lib/text/words.js';
import { DEFAULT_SETTINGS, segmentRules } from '../../../lib/verifier/settings.js';

// A bar marks each expected sentence end.
const splits = (split, marked) =>
  assert.equal(
    split(marked.replaceAll('|', '')),
    marked.split('|').map((sentence) => sentence.trim()),
  );

for (const marked of [
  'Uenit.| uidit?| Uicit!',
  'Quid?!| Nihil.',
  'In c. Primo dixit.',
  'De ore. Sed tacuit... Sed ore.| Et dixit...| Item tacuit.',
  'Dixit m. et abiit m. Tullius et m.| Item alius.',
  'Anno 12. uenit anno 13.| Tunc abiit.',
  'O talium!..| Sed non.',
  'Uide C.| lib.|; que dixit.',
  'Dixit (hoc est. )| Tum abiit.',
]) {
  test(`as-run sentences: ${marked}`, () => splits(splitSentencesAsRun, marked));
}

test('initials, numerals and abbreviations end no Latin sentence', () => {
  const split = (text) => splitLatinSentences(text, new Set(['cap']));
  splits(split, 'M. Tullius in cap. primo libri XIIII. dixit.| "Quid?"| Ita est...| in ore.| Finis');
  splits((text) => splitLatinSentences(text, new Set()), 'In cap.| primo.');
});

const splitLatin = (text) => splitLatinSentences(text, new Set());

test('a praenomen ends no sentence, though a word that is spelt like one does', () => {
  splits(
    splitLatin,
    "M'. Curius et M’. Aquilius uenerunt.| Ser. Galba et Sex. Roscius et Mam. Aemilius non.",
  );
  splits(splitLatin, 'Erant sex.| Uenit paulo post.| Erat miser.| Finis');
  splits(splitLatin, "uenit ser. galba et sex. roscius et m'. curius.| erant sex.| finis");
});

test('a word that spells a numeral ends a sentence, except where a number is meant', () => {
  splits(
    splitLatin,
    'Mansit diu.| Sciunt dii.| "Cepit ui.| Nescio cui.| Fili mi.| Uidit uix.| Fit lux.| Ita di.| Finis',
  );
  splits(
    splitLatin,
    'Anno ui. Henrici et .ui. Maii et ui. Idus et DII. Romani et ui. milites et xii. Galli.',
  );
  splits(splitLatin, 'mansit diu.| tandem ano ui. rediit.');
});

test("archive keeps the paper's rule for words that spell numerals", () => {
  const count = (normalise) =>
    segmentText(
      'Mansit diu. Tandem rediit.',
      segmentRules({ ...DEFAULT_SETTINGS, protocol: 'as-described', normalise }),
    ).sentences.length;
  assert.equal(['archive', 'edition'].map(count), [1, 2]);
});

test('as-run words keep inner periods and hyphens; plain words do not', () => {
  const sentence = "In c. primo, semi-deus (12) dixit: l'altro--a,1 'uale'.";
  assert.equal(wordsAsRun(sentence), ['in', 'c.', 'primo', 'semi-deus', 'dixit', "l'altro", 'a,1', "'uale"]);
  assert.equal(plainWords(`${sentence} λόγος`), [
    'in',
    'c',
    'primo',
    'semi',
    'deus',
    'dixit',
    'l',
    'altro',
    'a',
    'uale',
    'λόγος',
  ]);
});

const sentencesOf = (lengths) =>
  lengths.map((length) => `${Array(length).fill('Uerbum').join(' ')}.`).join(' ');
const segmentLengths = (lengths, protocol, segmentSentences = 1) =>
  segmentsOf(
    segmentText(sentencesOf(lengths), { protocol, abbreviations: [], minSentenceWords: 8, segmentSentences }),
  ).map((text) => plainWords(text).length);

test('as-run joins a short sentence once, as-described until it is long enough', () => {
  assert.equal(segmentLengths([2, 2, 2, 9, 3], 'as-run'), [4, 14]);
  assert.equal(segmentLengths([2, 2, 2, 9, 3], 'as-described'), [18]);
  assert.equal(segmentLengths([3], 'as-run'), []);
  assert.equal(segmentLengths([8, 8, 8, 9], 'as-run', 3), [24, 9]);
});

test('segments hold every word once', () => {
  const lengths = fc.array(fc.integer({ min: 1, max: 15 }), { maxLength: 20 }).map((rest) => [9, ...rest]);
  const total = (numbers) => numbers.reduce((a, b) => a + b);
  fc.assert(
    fc.property(
      lengths,
      fc.constantFrom('as-run', 'as-described'),
      (own, protocol) => total(segmentLengths(own, protocol, 3)) === total(own),
    ),
    { seed: 1 },
  );
});

test('astral characters sort after all others', () => {
  assert.equal(['𝔞', 'ﬁ', 'a', 'Z'].sort(byCodePoint), ['Z', 'a', 'ﬁ', '𝔞']);
});

test("ln and exp agree with the engine's", () => {
  fc.assert(
    fc.property(
      fc.double({ min: -200, max: 200, noNaN: true }),
      (x) => Math.abs(exp(x) / Math.exp(x) - 1) < 1e-13 && Math.abs(ln(Math.exp(x)) - x) < 1e-13,
    ),
    { seed: 1, numRuns: 1000 },
  );
  assert.is(ln(1), 0);
});

test('the loop over words finds what the pattern finds', () => {
  const piece = fc.constantFrom('a', 'Z', '@', '[', ' ', '1', 'ę', 'α', '\u0301', '𐌰', '😀', '—');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      const starts = letterRunsInPlace(text).map(({ index }) => index);
      assert.equal([wordStarts(text), countWords(text)], [starts, starts.length]);
    }),
    { seed: 1 },
  );
});

test.run();
