import { evenlySpread } from '../numeric/elementary.js';

const PASSAGE_WORDS = 1000;
const MAX_PASSAGES = 24;

/** Cuts a text into equal parts of about 1,000 words, and keeps at most 24, evenly spread. */
export function passagesOf<Word>(words: readonly Word[], most = MAX_PASSAGES): Word[][] {
  const count = partsIn(words.length);
  const edge = (part: number): number => Math.floor((words.length * part) / count);
  return evenlySpread(count, most).map((part) => words.slice(edge(part), edge(part + 1)));
}

export const passageCount = (words: number): number => Math.min(MAX_PASSAGES, partsIn(words));

const partsIn = (words: number): number => Math.max(1, Math.round(words / PASSAGE_WORDS));

/** Consecutive windows of just this size, without the rest. A shorter text is its own window. */
export const consecutiveWindows = <Word>(words: readonly Word[], size: number): Word[][] =>
  Array.from({ length: Math.max(1, Math.floor(words.length / size)) }, (_, at) =>
    words.slice(at * size, (at + 1) * size),
  );
