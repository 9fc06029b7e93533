// How well a text's habits agree with an author's. docs/formulas.md has the formulas.
import { asin, ln, range } from '../../numeric/elementary.js';
import { SET_STARTS, SETS } from './choices.js';

/** The information from which on a longer text adds ever less, since its columns err together. */
const SATURATION = 10;
/** A product of so many variances can neither overflow nor vanish. */
const RUN = 50;

/** A set of two gives one column, and a larger set one for each choice. */
export const COLUMNS = SETS.flatMap((choices, set) =>
  range(choices.length === 2 ? 1 : choices.length).map((choice) => ({ set, choice })),
);

/** For each column: its mean, and its variance within an author and between authors. */
export interface Spread {
  mean: number[];
  within: number[];
  between: number[];
}

/** By column: the share of a choice as an angle, and that angle's variance. */
export interface Shares {
  angles: Float64Array;
  variances: Float64Array;
}

export interface Agreement {
  /** Against a neighbour, who differs from the author as writers usually do. */
  neighbour: number;
  /** Against any Latin writer. */
  anybody: number;
}

/** Of as many sets as were counted. */
export function sharesOf(counts: readonly number[]): Shares {
  const columns = COLUMNS.findLastIndex(({ set }) => SET_STARTS[set] < counts.length) + 1;
  const angles = new Float64Array(columns);
  const variances = new Float64Array(columns);
  for (let column = 0; column < columns; column++) {
    const { set, choice } = COLUMNS[column];
    let total = 0;
    for (let at = SET_STARTS[set]; at < SET_STARTS[set + 1]; at++) total += counts[at];
    angles[column] = 2 * asin(Math.sqrt((counts[SET_STARTS[set] + choice] + 3 / 8) / (total + 3 / 4)));
    variances[column] = 1 / (total + 0.001);
  }
  return { angles, variances };
}

/** An author's usual shares, from their works. */
export function usualShares(works: readonly Shares[], { within }: Spread): Shares {
  const angles = new Float64Array(within.length);
  const variances = new Float64Array(within.length);
  for (let column = 0; column < within.length; column++) {
    let weights = 0;
    let total = 0;
    for (const work of works) {
      const weight = 1 / (within[column] + work.variances[column]);
      weights += weight;
      total += weight * work.angles[column];
    }
    angles[column] = total / weights;
    variances[column] = 1 / weights;
  }
  return { angles, variances };
}

/** The same as `usualShares` of the other works, without going through them. */
export function sharesWithout(usual: Shares, work: Shares, { within }: Spread): Shares {
  const weightOf = (column: number): number => 1 / (within[column] + work.variances[column]);
  const variances = usual.variances.map((variance, column) => 1 / (1 / variance - weightOf(column)));
  const angles = usual.angles.map(
    (angle, column) =>
      (angle / usual.variances[column] - weightOf(column) * work.angles[column]) * variances[column],
  );
  return { angles, variances };
}

/**
 * Student's log density with 8 degrees is 4 ln v − 4.5 ln(v + d²/8), so a run of columns needs only two logarithms for
 * each score. `from` and `to` choose columns, whose parts add up to the whole.
 */
export function agreement(
  text: Shares,
  author: Shares,
  spread: Spread,
  from = 0,
  to = spread.mean.length,
): Agreement {
  const { mean, within, between } = spread;
  // Declared one by one: a number that is taken out of an array would be boxed at every step.
  let neighbour = 0;
  let anybody = 0;
  let information = 0;
  for (let first = 0; first < mean.length; first += RUN) {
    // Dividing is slow, so each ratio is of two products: if the author wrote the text, and if another did.
    let ownWidths = 1;
    let ownTails = 1;
    let nearWidths = 1;
    let nearTails = 1;
    let knownWidths = 1;
    let knownTails = 1;
    let anyWidths = 1;
    let anyTails = 1;
    for (let column = first, end = Math.min(mean.length, first + RUN); column < end; column++) {
      const angle = text.angles[column];
      const usual = author.angles[column];
      const apart = between[column];
      const noise = within[column] + text.variances[column];
      const own = author.variances[column] + noise;
      information += (apart * apart) / ((own + apart) * (own + apart));
      if (column < from || column >= to) continue;
      const miss = ((angle - usual) * (angle - usual)) / 8;
      ownWidths *= own;
      ownTails *= own + miss;
      nearWidths *= own + apart;
      nearTails *= own + apart + miss;
      const trust = apart / (apart + author.variances[column]);
      const fromAll = angle - mean[column];
      const width = trust * author.variances[column] + noise;
      const fromAuthor = fromAll - trust * (usual - mean[column]);
      knownWidths *= width;
      knownTails *= width + (fromAuthor * fromAuthor) / 8;
      anyWidths *= apart + noise;
      anyTails *= apart + noise + (fromAll * fromAll) / 8;
    }
    neighbour += 4 * ln(ownWidths / nearWidths) - 4.5 * ln(ownTails / nearTails);
    anybody += 4 * ln(knownWidths / anyWidths) - 4.5 * ln(knownTails / anyTails);
  }
  const scale = Math.sqrt(1 + information / SATURATION);
  return { neighbour: neighbour / scale, anybody: anybody / scale };
}

/** How well each of an author's works agrees with the others, against a neighbour. One work gives nothing. */
export function ownAgreements(works: readonly Shares[], spread: Spread): number[] {
  const usual = usualShares(works, spread);
  return works.length < 2
    ? []
    : works.map((work) => agreement(work, sharesWithout(usual, work, spread), spread).neighbour);
}
