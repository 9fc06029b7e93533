// The words that one author uses everywhere, and another hardly.
import type { Counting } from '../frequencies/counting.js';
import { termReader } from '../frequencies/terms.js';
import { byCodePoint } from '../general/code-points.js';
import { addTo } from '../general/groups.js';
import { consecutiveWindows } from '../text/passages.js';

const WINDOW_WORDS = 3000;
const MIN_WINDOWS = 4;
const LEAST_ZETA = 0.1;
/** In both authors together, as in stylo. Among few windows, a single occurrence would pass for a habit. */
const LEAST_OCCURRENCES = 3;

export interface Zeta {
  sliceWords: number;
  slices: number[];
  /** From the first author's most telling word to the second's. */
  words: { word: string; shares: number[]; craig: number; eder?: number }[];
}

/** Takes each author's words in one list. Windows are shorter than stylo's only where an author would have under four. */
export function zetaOf(authors: [string[], string[]], counting: Counting = {}): Zeta {
  const termsOf = termReader(counting);
  const sliceWords = Math.max(
    1,
    Math.min(WINDOW_WORDS, ...authors.map(({ length }) => Math.floor(length / MIN_WINDOWS))),
  );
  const windows = authors.map((words) => consecutiveWindows(words, sliceWords));
  const holding = windows.map((own) => {
    const counts = new Map<string, number>();
    for (const window of own) for (const word of new Set(termsOf(window))) addTo(counts, word, 1);
    return counts;
  });
  const occurrences = new Map<string, number>();
  for (const own of authors) for (const word of termsOf(own)) addTo(occurrences, word, 1);
  const words = [...occurrences.keys()]
    .filter((word) => occurrences.get(word)! >= LEAST_OCCURRENCES)
    .map((word) => {
      const [p, q] = holding.map((counts, author) => (counts.get(word) ?? 0) / windows[author].length);
      return { word, shares: [p, q], craig: p - q, eder: p > 0 && q > 0 ? (p - q) / (p + q) : undefined };
    })
    .filter(({ craig }) => Math.abs(craig) > LEAST_ZETA + 1e-12)
    .sort((a, b) => b.craig - a.craig || byCodePoint(a.word, b.word));
  return { sliceWords, slices: windows.map(({ length }) => length), words };
}
