import { isRomanNumeral } from '../text/latin-sentences.js';
import { levelSpelling } from '../text/levelling.js';
import { closeUpExpansions, dropAsides } from './brackets.js';
import { joinBrokenWords } from './broken-words.js';
import { dropMatches } from './keeping-lines.js';
import { changeBeyondAscii, withSingleBlanks, withVowelLetters } from './respelling.js';

/** `archive` undoes only what saving a file does to it, `edition` also the editor's choices, `levelled` also the scribe's. */
export const NORMALISATIONS = ['archive', 'edition', 'levelled'] as const;

export type Normalisation = (typeof NORMALISATIONS)[number];

/** Such as "12. " or "IV) 3a. ", at the start of a sentence. */
const SECTION_NUMBERS = /(^ *|[.?!]["')]* +)((?:(?:\d+(?:[.,]\d+)*[a-z]?|[IUXLC]{2,}|[IUX])[.)] +)+)/g;
/** Starts only at the first blank of a run, or a long run would cost its square. */
const BLANKS_BEFORE_PUNCTUATION = / (?<! {2}) *(?=[.,;:?!])/g;
const LIGATURES: Record<string, string> = { æ: 'ae', Æ: 'Ae', œ: 'oe', Œ: 'Oe' };

/** A soft hyphen at the end of a line joins the two halves of the word. */
export const undoSaving = (text: string): string =>
  dropMatches(text, /\u00ad(?:[ \t]*\n\s*)?|[\u200b-\u200f\u2060\ufeff]/g).normalize('NFC');

export function normalise(text: string, normalisation: Normalisation): string {
  if (normalisation === 'levelled') return levelled(normalise(text, 'edition'));
  const spelt = foldSpelling(text, normalisation);
  return normalisation === 'edition' ? closeUpBlanks(dropEditorialMarks(spelt)) : singleSpaced(spelt);
}

export function foldSpelling(text: string, normalisation: Normalisation): string {
  if (normalisation === 'levelled') return level(foldSpelling(text, 'edition'));
  const isEdition = normalisation === 'edition';
  return withVowelLetters(isEdition ? changeBeyondAscii(text, foldEditorsSpelling) : text, isEdition);
}

/** Changes many words in one go, as a text. No change of spelling makes or takes a blank, or reaches over one. */
export const eachRespelt = (words: readonly string[], change: (text: string) => string): string[] =>
  words.length === 0 ? [] : change(words.join(' ')).split(' ');

/** For Latin only, where an accent is the printer's and ę stands for ae. Greek keeps its accents. */
export const foldAccents = (text: string): string =>
  changeBeyondAscii(text, (run) =>
    run
      .normalize('NFD')
      .replace(/([eE])\p{M}*[\u0327\u0328]/gu, (_, e) => (e === 'e' ? 'ae' : 'Ae'))
      .replace(/\p{M}(?<=\p{Script=Latin}.)\p{M}*/gu, '')
      .normalize('NFC'),
  );

const singleSpaced = (text: string): string => withSingleBlanks(text).trim();

/** The same, where the only white space is blanks. */
const closeUpBlanks = (text: string): string => text.replace(/  +/g, ' ').trim();

/** Takes a text that is normalised as `edition`. */
export const levelled = (text: string): string => closeUpBlanks(level(text));

const level = (text: string): string => levelSpelling(text.toLowerCase());

function foldEditorsSpelling(text: string): string {
  return text
    .normalize('NFD')
    .replace(/([A-Za-zæÆœŒ])[\u0304\u0306\u0308\u035e\u0361]+/gu, '$1')
    .replace(/[æÆœŒ]/g, (ligature) => LIGATURES[ligature])
    .replace(/[\ufb00-\ufb06ſĳĲ…]/g, (ligature) => ligature.normalize('NFKC'))
    .replaceAll('j', 'i')
    .replaceAll('J', 'I')
    .normalize('NFC');
}

/**
 * No rule here looks at line starts, so that wrapping a text changes nothing. Each looks behind only once it has found
 * its mark, or it would do so at every letter.
 */
export function dropEditorialMarks(text: string, diaeresis = ''): string {
  const unbracketed = dropAsides(text).replace(/[[\]<>⟨⟩〈〉⟦⟧⌈⌉†‡|§¶]/g, '');
  const joined = closeUpExpansions(joinBrokenWords(unbracketed))
    // Perseus writes a diaeresis so: coe+rcuit.
    .replace(/\+(?<=[aeiou]\+)(?=\p{Ll})/gu, diaeresis);
  return plainQuotes(withSingleBlanks(joined))
    .replace(SECTION_NUMBERS, (_, before: string, numbers: string) => before + dropIfNumbered(numbers))
    .replace(/[\d¹²³⁰⁴-⁹]+(?:[.,]\d+)*/g, '')
    .replace(BLANKS_BEFORE_PUNCTUATION, '');
}

const plainQuotes = (text: string): string =>
  text.replace(/[‘’‚‛]/g, "'").replace(/[“”„‟]|[«‹] ?| ?[»›]/g, '"');

const dropIfNumbered = (numbers: string): string =>
  (numbers.match(/[A-Z]+/g) ?? []).every(isRomanNumeral) ? '' : numbers;
