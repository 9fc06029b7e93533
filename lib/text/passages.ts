import { evenlySpread, sum } from '../numeric/elementary.js';
import { wordStarts } from './words.js';

const PASSAGE_WORDS = 1000;
export const MAX_PASSAGES = 24;

/** Cuts a text into equal parts of about 1,000 words, and keeps at most 24, evenly spread. */
export function passagesOf<Word>(words: readonly Word[]): Word[][] {
  const count = partsIn(words.length);
  const edge = (part: number): number => Math.floor((words.length * part) / count);
  return evenlySpread(count, MAX_PASSAGES).map((part) => words.slice(edge(part), edge(part + 1)));
}

export const passageCount = (words: number): number => Math.min(MAX_PASSAGES, partsIn(words));

const partsIn = (words: number): number => Math.max(1, Math.round(words / PASSAGE_WORDS));

/** Consecutive windows of just this size, without the rest. A shorter text is its own window. */
export const consecutiveWindows = <Word>(words: readonly Word[], size: number): Word[][] =>
  Array.from({ length: Math.max(1, Math.floor(words.length / size)) }, (_, at) =>
    words.slice(at * size, (at + 1) * size),
  );

/** The most passages that each document can keep, if all together may have only so many. Undefined if none need lose any. */
export function passagesToKeep(
  words: readonly number[],
  limit: number,
  usual = MAX_PASSAGES,
): number | undefined {
  const total = (most: number): number => sum(words.map((own) => Math.min(most, partsIn(own))));
  let most = usual;
  while (most > 1 && total(most) > limit) most--;
  return total(most) < total(usual) ? most : undefined;
}

/** At most so many of a text's passages, as a text. */
export function thinned(text: string, most: number): string {
  const starts = wordStarts(text);
  const count = partsIn(starts.length);
  const edge = (part: number): number => starts[Math.floor((starts.length * part) / count)];
  return evenlySpread(count, most)
    .map((part) => text.slice(edge(part), edge(part + 1)).trim())
    .join(' ');
}
