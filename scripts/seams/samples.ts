// Texts whose seams are known: stretches of single works, and made joins of two.
import { BLOCK, SIDE } from '../../lib/seams/differences.js';
import { range } from '../../lib/numeric/elementary.js';
import type { Random } from '../../lib/numeric/random.js';

/** Or a few long works would stand for all. */
const STRETCHES_OF_A_WORK = 2;

export interface Work {
  author: string;
  century: number;
  form: string;
  /** Levelled. */
  words: string[];
}

export interface Join {
  words: string[];
  /** The first word of the second work. */
  at: number;
}

export type Pairing = (one: Work, other: Work) => boolean;

export const areNeighbours: Pairing = (one, other) =>
  one.author !== other.author && one.form === other.form && Math.abs(one.century - other.century) <= 1;

export const areByOneAuthor: Pairing = (one, other) =>
  one !== other && one.author === other.author && one.form === other.form;

export const stretchesOf = ({ words }: Work, length: number): string[][] =>
  range(Math.min(STRETCHES_OF_A_WORK, Math.floor(words.length / length))).map((at) =>
    words.slice(at * length, (at + 1) * length),
  );

export function excerpt({ words }: Work, length: number, random: Random): string[] {
  const start = random(words.length - length + 1);
  return words.slice(start, start + length);
}

/** The work and a partner, meeting in the middle third, at any word. None if either is too short. */
export function joinsOf(work: Work, partners: Work[], length: number, random: Random): Join[] {
  const margin = Math.max(SIDE.least * BLOCK, Math.floor(length / 3));
  const at = margin + random(length - 2 * margin + 1);
  const able = partners.filter(({ words }) => words.length >= length - at);
  if (work.words.length < at || able.length === 0) return [];
  const second = excerpt(able[random(able.length)], length - at, random);
  return [{ words: [...excerpt(work, at, random), ...second], at }];
}
