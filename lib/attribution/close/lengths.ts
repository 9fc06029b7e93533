// The lengths for which the close ratio is calibrated.
import { ln } from '../../numeric/elementary.js';

/** The cases were cut to each but the last, which stands for whole works. */
export const LENGTHS = [300, 600, 1200, 2500, 5000];

/** No ratio is given for less, in the text or in the author's works. */
export const LEAST_WORDS = LENGTHS[0];

export const WHOLE = LENGTHS.length - 1;

export const lengthName = (length: number): string => (length === WHOLE ? 'whole' : String(LENGTHS[length]));

/** The longest that so many words reach. */
export const lengthReached = (words: number): number => LENGTHS.findLastIndex((length) => length <= words);

/** The lengths on either side, weighted by how near each is, so that one word more never makes a ratio jump. */
export function lengthsAround(words: number): { length: number; weight: number }[] {
  const below = lengthReached(words);
  if (below === WHOLE) return [{ length: WHOLE, weight: 1 }];
  const way = ln(words / LENGTHS[below]) / ln(LENGTHS[below + 1] / LENGTHS[below]);
  return [
    { length: below, weight: 1 - way },
    { length: below + 1, weight: way },
  ];
}
