// How far each habit varies within an author, and between authors.
import { groupBy } from '../../general/groups.js';
import type { Shares, Spread } from '../../methods/habits/scores.js';
import { median, range } from '../../numeric/elementary.js';

const LEAST_VARIANCE = 0.02;
/** Keeps the longest works from outweighing all others. */
const FLOOR = 0.1;

export interface AuthoredShares {
  author: string;
  shares: Shares;
}

const squared = (value: number): number => value * value;

export function fitSpread(works: readonly AuthoredShares[]): Spread {
  const pairs = [...groupBy(works, ({ author }) => author).values()].flatMap((own) =>
    own.flatMap((first, at) => own.slice(0, at).map((second) => [first.shares, second.shares])),
  );
  const columns = range(works[0].shares.angles.length).map((column) => ({
    ...amongAll(works, column),
    own: withinPairs(pairs, column),
  }));
  // Few authors have two works, so each column leans on the share that is usual in all.
  const usual = median(columns.map(({ own, total }) => own / total));
  const within = columns.map(({ own, total }) => (own + usual * total) / 2);
  return {
    mean: columns.map(({ centre }) => centre),
    within,
    between: columns.map(({ total }, column) => Math.max(total - within[column], total / 10)),
  };
}

/** The mean, and the variance beyond that of counting. */
function amongAll(works: readonly AuthoredShares[], column: number): { centre: number; total: number } {
  let weights = 0;
  let angles = 0;
  for (const { shares } of works) {
    const weight = 1 / (shares.variances[column] + FLOOR);
    weights += weight;
    angles += weight * shares.angles[column];
  }
  const centre = angles / weights;
  let squares = 0;
  let beyond = 0;
  for (const { shares } of works) {
    const weight = 1 / squared(shares.variances[column] + FLOOR);
    squares += weight;
    beyond += weight * (squared(shares.angles[column] - centre) - shares.variances[column]);
  }
  return { centre, total: Math.max(LEAST_VARIANCE, beyond / squares) };
}

function withinPairs(pairs: Shares[][], column: number): number {
  let weights = 0;
  let excess = 0;
  for (const pair of pairs) {
    const noise = pair[0].variances[column] + pair[1].variances[column];
    const weight = 1 / squared(noise + FLOOR);
    weights += weight;
    excess += weight * (squared(pair[0].angles[column] - pair[1].angles[column]) - noise);
  }
  return Math.max(0, excess / weights / 2);
}
