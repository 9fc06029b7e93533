// What an edition prints on its vowels, brought to a few combining marks.

export const LONG = '\u0304';
export const SHORT = '\u0306';
export const STRESSED = '\u0301';
/** A diaeresis. */
export const APART = '\u0308';
/** On the first letter of a diphthong that was printed as one sign. */
export const TIED = '\u0361';

const OTHER_MARK = new RegExp(`(?!${[LONG, SHORT, STRESSED, APART, TIED].join('|')})\\p{M}`, 'gu');
/** The open penult of these endings is long. */
const LONG_ENDING = /(?<=[a-z\p{M}]{3})(?:[ao]\p{M}*rum|(?:io\p{M}*n|ta\p{M}*t)(?:is|em|e))(?![a-z\p{M}])/gu;
const THOROUGH = { endings: 10, share: 0.9 };

/** Lower case, with those marks only. Editions write Vnde for unde, filij for filii, and ę for ae. */
export const prosodicWords = (text: string): string[] =>
  text
    .toLowerCase()
    .replace(/[\ufb00-\ufb06ſĳ]/g, (ligature) => ligature.normalize('NFKC'))
    .normalize('NFD')
    .replace(/æ|e[\u0327\u0328]/g, `a${TIED}e`)
    .replaceAll('œ', `o${TIED}e`)
    // A macron over two letters, and a circumflex as in fuêre.
    .replaceAll('\u035e', TIED)
    .replaceAll('\u0302', LONG)
    .replace(OTHER_MARK, '')
    .replace(/v(?![aeiouy])/g, 'u')
    .replace(/j(?![aeiouy])/g, 'i')
    .match(/(?:[a-z]\p{M}*)+/gu) ?? [];

export const lettersOf = (word: string): string => word.replace(/[^a-z]/g, '');

/** For each letter, the marks on it. */
export const marksOf = (word: string): string[] => word.split(/[a-z]/).slice(1);

/** Nothing without a mark, or with both, which allow either length. */
export const isMarkedLong = (marks: string): boolean | undefined =>
  marks.includes(LONG) === marks.includes(SHORT) ? undefined : marks.includes(LONG);

/** Whether the edition has a macron on every long vowel, and not only on a few that a reader might mistake. */
export function marksEveryLongVowel(text: string): boolean {
  const decomposed = text.normalize('NFD');
  if (!decomposed.includes(LONG)) return false;
  const endings = decomposed.match(LONG_ENDING) ?? [];
  const marked = endings.filter((ending) => ending.includes(LONG));
  return endings.length >= THOROUGH.endings && marked.length >= THOROUGH.share * endings.length;
}
