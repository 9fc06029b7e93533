// Tells Latin from other languages, which is all that is needed, and works on a single line. The libraries that name
// a language need paragraphs, and their Latin is not medieval.
import { named } from '../general/groups.js';
import { evenlySpread } from '../numeric/elementary.js';
import { letterRuns } from '../text/words.js';

export type Language = 'latin' | 'other' | 'unknown';

/** Common words of the languages of editors and translators. */
const ENGLISH = named(
  'the and of to that with was were which he she her they their this from by for not be have had been you we on or are would when who page home back library book next copyright www http https',
);
/** Spares most lines the cutting into words. */
const MAY_BE_ENGLISH = new RegExp(`(?:^|[^a-z])(?:${[...ENGLISH].join('|')})(?![a-z])`);
/** Spellings of aue, hae and arae. */
const ALSO_LATIN = named('have he are');
/** In Latin these are rare words, pieces of words, or Greek in Latin letters. */
const SELDOM_LATIN = named('be or on this for to her we not by page home');
/** Letters and endings that Latin words do not have. */
const ENGLISH_SHAPE = /w|sh|ck|gh|oo|ee$|[fgkpy]$|[ct]h$|ll$|ss$|..ed$|[tdgkc]s$|[^aeiou]d$|tions?$/;
/** With the endings that Italian shares, but English hardly. */
const NOT_ENGLISH_ENDING = /(?:[aiou]|ae|[aeu]m|[^o]us|[iao]s|[aei]t|[au]nt|ur|que|issime)$/;
const FOREIGN = new Set([
  ...[...ENGLISH].filter((word) => !ALSO_LATIN.has(word)),
  ...named('che di il della delle dei degli del nel nella gli con più è sono anche questo come'),
  ...named('la le les du une dans pour qu avec sur pas au aux ce cette elle été être'),
  ...named('und der den ist nicht ein eine von mit sich auf für dass zu auch sie wird'),
  ...named('el los las y por más não uma het een van zijn'),
]);
const LATIN_WORDS = named(
  'et in non ad ex ab sed nec ac de si ne per qui quod quid quia hoc haec hec esse atque uel vel a e se me te tamen ergo uero vero',
);
const LATIN_ENDING = /(?:[aeiou][mst]|nt|ur|ae|æ|ę|que)$/;

const SAMPLES = 12;
const SAMPLE_CHARACTERS = 1200;
const FOREIGN_SHARE = 0.08;
/** Latin prose and verse lie above 0.4 even in bad OCR; Italian, German and Greek far below. */
const LATIN_SHARE = 0.25;
const WORDS_TO_TELL_BY_SHAPE = 30;

export function languageOf(text: string): Language {
  const parts = Math.ceil(text.length / SAMPLE_CHARACTERS);
  const sample =
    parts <= SAMPLES
      ? text
      : evenlySpread(parts, SAMPLES)
          .map((part) => text.slice(part * SAMPLE_CHARACTERS, (part + 1) * SAMPLE_CHARACTERS))
          .join(' ');
  const words = letterRuns(
    sample
      .normalize('NFD')
      .replace(/[\u0304\u0306\u0308]/g, '')
      .normalize('NFC'),
  );
  const foreign = words.filter((word) => FOREIGN.has(word)).length;
  if (foreign >= 2 && foreign >= FOREIGN_SHARE * words.length) return 'other';
  if (words.length > 0 && words.filter(looksLatin).length >= LATIN_SHARE * words.length) return 'latin';
  return words.length < WORDS_TO_TELL_BY_SHAPE ? 'unknown' : 'other';
}

const looksLatin = (word: string): boolean =>
  LATIN_WORDS.has(word) || (LATIN_ENDING.test(word) && !FOREIGN.has(word));

/** For a line of a few words, in which one English word is enough. */
export function isEnglish(line: string): boolean {
  if (!MAY_BE_ENGLISH.test(line.toLowerCase())) return false;
  const words = letterRuns(line);
  const english = words.filter((word) => ENGLISH.has(word)).length;
  return (
    english > 0 &&
    !onlyLooksEnglish(line) &&
    english >= 0.12 * words.length &&
    english >= words.filter((word) => word.length > 2 && LATIN_WORDS.has(word)).length
  );
}

/** The line's English words may all be Latin, and its other words bear that out. Names tell nothing. */
function onlyLooksEnglish(line: string): boolean {
  const english = letterRuns(line).filter((word) => ENGLISH.has(word));
  if (!english.every((word) => ALSO_LATIN.has(word) || SELDOM_LATIN.has(word))) return false;
  const others = letterRuns(line.replace(/(?<=\p{L}\P{L}+)\p{Lu}\p{Ll}+/gu, '')).filter(
    (word) => !ENGLISH.has(word),
  );
  if (others.some((word) => ENGLISH_SHAPE.test(word))) return false;
  if (english.every((word) => ALSO_LATIN.has(word))) return true;
  const plain = new Set(line.match(/(?<!\p{L})\p{Ll}+/gu));
  const latin = others.filter(
    (word) =>
      (word.length > 1 && LATIN_WORDS.has(word)) || (plain.has(word) && NOT_ENGLISH_ENDING.test(word)),
  ).length;
  return latin > english.length && latin >= others.length / 2;
}

export function isMostlyLatin(languages: (Language | undefined)[]): boolean {
  const count = (language: Language): number => languages.filter((each) => each === language).length;
  return count('latin') > 0 && count('latin') >= count('other');
}
