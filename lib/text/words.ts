import { classesAt, LETTER, MARK, NUMBER, SPACE } from './characters.js';

const FINAL_PERIOD = /(?<!\.)\.(?=[\s\])}>"'»”’]*$)/u;
const AS_RUN_SEPARATOR = /[\s;?!()[\]{}<>*@#$%&"`«»“”‘’„]+|\.{2,}|--|[,:](?!\p{Nd})|'(?=[\s,:;?!]|$)/u;
const ANY_LETTER = /\p{L}/u;

const isAsciiLetter = (code: number): boolean => code < 0x80 && ((code | 0x20) - 0x61) >>> 0 < 26;
const holdsLetter = (piece: string): boolean => isAsciiLetter(piece.charCodeAt(0)) || ANY_LETTER.test(piece);

/** The words of one sentence as the authors' program saw them: inner periods and hyphens survive. */
export function wordsAsRun(sentence: string): string[] {
  return sentence.replace(FINAL_PERIOD, ' ').toLowerCase().split(AS_RUN_SEPARATOR).filter(holdsLetter);
}

/** Words with all punctuation removed, in any script. */
export function plainWords(text: string): string[] {
  const lower = text.toLowerCase();
  const words: string[] = [];
  for (let at = 0; at < lower.length; at++) {
    const start = at;
    let held = 0;
    for (let classes; at < lower.length && (classes = classesAt(lower, at) & (LETTER | MARK | NUMBER)); at++)
      held |= classes;
    if (held & LETTER) words.push(lower.slice(start, at));
  }
  return words;
}

/** The tokens of as-run word n-grams, which drop one-letter words. */
export function ngramTokensAsRun(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}_]{2,}/gu) ?? [];
}

export const countSpacedWords = (text: string): number => countRuns(text, SPACE, 1);

const LETTER_RUN = /[\p{L}\p{M}]+/gu;

/** Runs of letters in lower case: a word as the methods count it. */
export const letterRuns = (text: string): string[] =>
  // Most Latin is ASCII, for which the pattern is twice as quick.
  text.toLowerCase().match(/[^\0-\x7f]/.test(text) ? LETTER_RUN : /[a-z]+/g) ?? [];

/** The same words as they stand in the text, each with its place. */
export const letterRunsInPlace = (text: string): RegExpExecArray[] => [...text.matchAll(LETTER_RUN)];

/** Where each of those words starts. */
export function wordStarts(text: string): number[] {
  const starts: number[] = [];
  countWords(text, starts);
  return starts;
}

/** How many there are. */
export const countWords = (text: string, starts?: number[]): number =>
  countRuns(text, LETTER | MARK, 0, starts);

/** Few words with the space after them are longer. */
const LONG_WORD = 12;

/** Reads no more of a long text than it is likely to need. */
export const hasMoreWords = (text: string, count: number): boolean =>
  text.length > 2 * count &&
  (countWords(text.slice(0, LONG_WORD * count)) > count || countWords(text) > count);

/** Of characters in these classes, or outside them. A loop, since a corpus has millions and a match would make a string of each. */
function countRuns(text: string, classes: number, outside: 0 | 1, starts?: number[]): number {
  let count = 0;
  for (let at = 0, wasIn = 0; at < text.length; at++) {
    const isIn = +((classesAt(text, at) & classes) !== 0) ^ outside;
    if (starts && isIn > wasIn) starts.push(at);
    count += isIn & ~wasIn;
    wasIn = isIn;
  }
  return count;
}
