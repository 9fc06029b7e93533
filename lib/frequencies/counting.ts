// What a user can say of the terms to count. A term is a word, or else an n-gram.
import { InputError } from '../errors.js';
import type { Lists } from '../input/word-list.js';

export const COUNTING_OPTIONS = ['wordList', 'stopList', 'culling', 'charNgrams', 'wordNgrams'] as const;

/** The least and the most. Longer n-grams hardly recur. */
export const COUNTING_RANGES = { culling: [0, 100], charNgrams: [1, 8], wordNgrams: [1, 5] } as const;

/** A list is a file's path in a study, and its words once that is read. */
export interface Counting<List = string[]> extends Lists<List> {
  /** A term must be in at least so many per cent of the texts. */
  culling?: number;
  /** Count runs of so many characters, in place of words. */
  charNgrams?: number;
  /** Or of so many words. */
  wordNgrams?: number;
}

export const hasNgrams = ({ charNgrams, wordNgrams = 1 }: Counting<unknown>): boolean =>
  charNgrams !== undefined || wordNgrams > 1;

/** Whoever lists words wants them all counted, unless they also say how many. */
export const countsWholeList = (options: Counting<unknown> & { words?: number }): boolean =>
  options.wordList !== undefined && options.words === undefined && !hasNgrams(options);

/** How many of the commonest terms to count. */
export const termLimit = (options: Counting & { words?: number }, usual: number): number =>
  countsWholeList(options) ? options.wordList!.length : (options.words ?? usual);

export function termName(counting: Counting<unknown>): string {
  const { charNgrams, wordNgrams } = counting;
  return !hasNgrams(counting)
    ? 'word'
    : charNgrams
      ? `character ${charNgrams}-gram`
      : `word ${wordNgrams}-gram`;
}

export function assertOneKindOfTerm({ charNgrams, wordNgrams }: Counting<unknown>): void {
  if (charNgrams !== undefined && wordNgrams !== undefined)
    throw new InputError('charNgrams and wordNgrams: only one kind of n-gram can be counted. Leave one out.');
}
