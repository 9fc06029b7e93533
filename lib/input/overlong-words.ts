import { InputError } from '../errors.js';
import { whole } from '../general/phrases.js';
import { letterRunsInPlace } from '../text/words.js';

/** No language has such a word, and finding a word's syllables costs the square of its length. */
const MAX_WORD_LETTERS = 1000;
/** Spares nearly every text the cutting into words. */
const LONG_STRETCH = new RegExp(`(?:^| )[^ ]{${MAX_WORD_LETTERS + 1}}`);

/** Takes a text whose only white space is blanks. */
export function assertDivided(text: string): void {
  if (!LONG_STRETCH.test(text)) return;
  const word = letterRunsInPlace(text).find(([run]) => run.length > MAX_WORD_LETTERS)?.[0];
  if (word)
    throw new InputError(
      `the word "${word.slice(0, 20)}…" has over ${whole(MAX_WORD_LETTERS)} letters. Divide it into words, or remove it.`,
    );
}
