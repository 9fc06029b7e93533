// The numbers of words for the trees of a consensus.
import { InputError } from '../errors.js';
import { setting } from '../general/settings.js';
import { range } from '../numeric/elementary.js';

const TREES = 10;
const MAX_TREES = 50;

/** Unless told: ten steps up to 1,000 words, or up to the chosen number if that is more. */
export function wantedSizes(size: number, given?: number[]): number[] {
  const usual = Math.max(100, Math.floor(size / TREES));
  const [from, to, step] = given ?? [usual, TREES * usual, usual];
  const count = Math.floor((to - from) / step) + 1;
  if (count < 2 || count > MAX_TREES)
    throw new InputError(
      `a consensus needs 2 to ${MAX_TREES} trees, and from ${from} to ${to} in steps of ${step} gives ${Math.max(0, count)}. Change ${setting('consensus')}.`,
    );
  return range(count).map((place) => from + place * step);
}

/**
 * Steps past the words that there are would all give one tree. If that leaves under half of the usual trees, or only one
 * of those that a user chose, the words are divided into ten steps.
 */
export function fittedSizes(
  wanted: number[],
  available: number,
  areChosen: boolean,
): { sizes: number[]; areReplaced: boolean } {
  const kept = [...new Set(wanted.map((count) => Math.min(count, available)))];
  if (kept.length >= (areChosen ? 2 : TREES / 2)) return { sizes: kept, areReplaced: false };
  const least = Math.min(2, available - 1);
  const steps = range(TREES).map((place) => Math.max(least, Math.round((available * (place + 1)) / TREES)));
  return { sizes: [...new Set(steps)], areReplaced: true };
}
