// All that the close ratio keeps of a text: how many words it has, and how often it takes each choice.
import { countAllChoices } from '../../methods/habits/counts.js';
import { sum } from '../../numeric/elementary.js';

/** Shorter texts differ from each other by chance so much that their author would seem to allow anything. */
const SHORT = 2500;
const JOINED = 5000;

export interface Counted {
  words: number;
  counts: number[];
}

export const countedOf = (words: readonly string[]): Counted => ({
  words: words.length,
  counts: countAllChoices(words),
});

export const pooled = (texts: readonly Counted[]): Counted => ({
  words: sum(texts.map(({ words }) => words)),
  counts: texts[0].counts.map((_, choice) => sum(texts.map(({ counts }) => counts[choice]))),
});

/** An author's texts as works. Short ones, such as letters, are joined in their order; a short rest goes to the shortest work. */
export function asWorks(given: readonly Counted[]): Counted[] {
  // A text that is there twice would show an author who never varies.
  const texts = [...new Map(given.map((text) => [writeCounted(text), text])).values()];
  const works = texts.filter(({ words }) => words >= SHORT);
  let rest: Counted | undefined;
  for (const text of texts.filter(({ words }) => words < SHORT)) {
    rest = rest ? pooled([rest, text]) : text;
    if (rest.words < JOINED) continue;
    works.push(rest);
    rest = undefined;
  }
  if (!rest) return works;
  if (rest.words >= SHORT || works.length === 0) return [...works, rest];
  const [shortest] = works.toSorted((a, b) => a.words - b.words);
  return works.with(works.indexOf(shortest), pooled([shortest, rest]));
}

/** As the data files hold it: the words and then the counts, between commas, with nothing for 0. */
export const writeCounted = ({ words, counts }: Counted): string =>
  [words, ...counts].map((count) => count || '').join();

export function readCounted(written: string): Counted {
  const [words, ...counts] = written.split(',').map(Number);
  return { words, counts };
}
