// stylo's imposters(), which compares texts where Kestemont et al. compare profiles.
import { DEFAULT_DISTANCE, type DistanceName } from '../../frequencies/choices.js';
import { distancesOf } from '../../frequencies/distances.js';
import { range } from '../../numeric/elementary.js';
import { type Matrix, submatrix } from '../../numeric/matrix.js';
import { seededRandom, shuffle } from '../../numeric/random.js';

/** Texts are rows of the table. */
export interface ImpostorQuestion {
  text: number;
  candidate: number[];
  impostors: number[];
  distance?: DistanceName;
  rounds?: number;
}

/** The share of rounds, each with half the words and half the impostors, in which a text of the candidate is nearest. */
export function textImpostors(
  frequencies: Matrix,
  { text, candidate, impostors, distance = DEFAULT_DISTANCE, rounds = 100 }: ImpostorQuestion,
): number {
  const random = seededRandom(1);
  const half = (items: number[]): number[] =>
    shuffle([...items], random).slice(0, Math.max(1, halfToEven(items.length)));
  const hits = range(rounds).filter(() => {
    // stylo counts the questioned text twice in its z.
    const rows = [text, text, ...candidate, ...half(impostors)];
    const drawn = submatrix(
      frequencies,
      rows,
      half(range(frequencies.columns)).sort((a, b) => a - b),
    );
    const distances = [...distancesOf(drawn, distance, 1).values.subarray(2)];
    return distances.indexOf(Math.min(...distances)) < candidate.length;
  });
  return hits.length / rounds;
}

const halfToEven = (count: number): number => (count >> 1) + Number(count % 4 === 3);
