// How the words before a gap differ from those after it.
import { range } from '../numeric/elementary.js';

/** A gap lies between two blocks of so many words. */
export const BLOCK = 100;
/** The blocks on either side of a gap. */
export const SIDE = { least: 10, most: 30 };
export const LEAST_WORDS = 2 * SIDE.least * BLOCK;

export interface Terms {
  words: string[];
  /** Counted in all other words. */
  endings: string[];
}

export const endingOf = (word: string): string => word.slice(-2);

/** The gaps of a text, each as the number of blocks before it. */
export const gapsIn = (words: number): number[] =>
  range(Math.max(0, Math.floor(words / BLOCK) - 2 * SIDE.least + 1)).map((gap) => gap + SIDE.least);

/** Takes levelled words. Returns what gives, at a gap, each term's difference of rates in standard errors. */
export function differencesIn(words: readonly string[], terms: Terms): (gap: number) => Float64Array {
  const ofWord = new Map(terms.words.map((word, at) => [word, at]));
  const ofEnding = new Map(terms.endings.map((ending, at) => [ending, terms.words.length + at]));
  const width = ofWord.size + ofEnding.size;
  const blocks = Math.floor(words.length / BLOCK);
  // Row b counts the first b blocks.
  const totals = new Uint32Array((blocks + 1) * width);
  for (let block = 0; block < blocks; block++) {
    const row = (block + 1) * width;
    totals.copyWithin(row, row - width, row);
    for (const word of words.slice(block * BLOCK, (block + 1) * BLOCK)) {
      const column = ofWord.get(word) ?? ofEnding.get(endingOf(word));
      if (column !== undefined) totals[row + column]++;
    }
  }
  return (gap) => {
    const left = Math.min(SIDE.most, gap);
    const right = Math.min(SIDE.most, blocks - gap);
    const differences = new Float64Array(width);
    for (let column = 0; column < width; column++) {
      const before = totals[gap * width + column] - totals[(gap - left) * width + column];
      const after = totals[(gap + right) * width + column] - totals[gap * width + column];
      const rate = (before + after + 0.5) / (left + right);
      differences[column] = (before / left - after / right) / Math.sqrt(rate * (1 / left + 1 / right));
    }
    return differences;
  };
}
