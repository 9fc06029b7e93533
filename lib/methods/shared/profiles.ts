// Distances to authors' profiles, on all columns or on those of each round: Kestemont et al.'s O1 and O2.
import type { ProfileDistance } from '../../frequencies/choices.js';
import { range } from '../../numeric/elementary.js';
import { seededRandom, shuffle } from '../../numeric/random.js';
import { Rounds } from '../../numeric/rounds.js';
import { type SparseRow, transposed } from '../../numeric/sparse.js';

export const ROUNDS = 100;
const IMPOSTORS = 30;

/** The mean of an author's rows. */
export interface Profile extends SparseRow {
  /** Its own part of the distance, in each round. */
  sums: Float64Array;
}

/** Each distance is made of a sum over the text's values, one over the profile's, and one over the words that both have. */
interface Parts {
  own(value: number): number;
  shared(text: number, profile: number): number;
  distance(text: number, profile: number, shared: number): number;
}

/** Without a branch, which no processor could predict. */
const lesser = (x: number, p: number): number => (x + p - Math.abs(x - p)) * 0.5;

const PARTS: Record<ProfileDistance, Parts> = {
  minmax: {
    own: (value) => value,
    shared: lesser,
    distance: (text, profile, shared) => 1 - (shared && shared / (text + profile - shared)),
  },
  manhattan: {
    own: (value) => value,
    shared: lesser,
    distance: (text, profile, shared) => text + profile - 2 * shared,
  },
  cosine: {
    own: (value) => value * value,
    shared: (x, p) => x * p,
    distance: (text, profile, shared) => 1 - (shared && shared / Math.sqrt(text * profile)),
  },
  // Σ (2 (x − p) / (x + p))² over the text's words.
  cng: {
    own: () => 4,
    shared: (x, p) => (16 * x * p) / ((x + p) * (x + p)),
    distance: (text, _, shared) => text - shared,
  },
};

export const allColumns = (width: number): Rounds =>
  new Rounds(1, width, () => Uint32Array.from(range(width)));

/** Each round draws half as many as there are, with replacement. */
export function halfTheColumns(width: number): Rounds {
  const random = seededRandom(1);
  const drawn = new Uint32Array(Math.max(1, width >> 1));
  return new Rounds(ROUNDS, width, () => {
    for (let at = 0; at < drawn.length; at++) drawn[at] = random(width);
    return drawn;
  });
}

export class ProfileMeter {
  private readonly parts: Parts;
  /** All zeros between calls. */
  private readonly totals: Float32Array;

  constructor(
    private readonly rounds: Rounds,
    name: ProfileDistance,
  ) {
    this.parts = PARTS[name];
    this.totals = new Float32Array(rounds.width);
  }

  profileOf(rows: readonly SparseRow[]): Profile {
    const { totals } = this;
    const used: number[] = [];
    for (const { columns, values } of rows)
      for (let at = 0; at < columns.length; at++) {
        if (totals[columns[at]] === 0) used.push(columns[at]);
        totals[columns[at]] += values[at] / rows.length;
      }
    const columns = new Uint32Array(used).sort();
    const values = new Float32Array(columns.length);
    for (let at = 0; at < columns.length; at++) {
      values[at] = totals[columns[at]];
      totals[columns[at]] = 0;
    }
    return { columns, values, sums: this.rounds.sums(columns, values.map(this.parts.own)) };
  }

  /** Gives a text's distances, by profile and round. Those of the next text overwrite them. */
  against(profiles: readonly Profile[]): (text: SparseRow) => Float64Array[] {
    const { width, count, lanes } = this.rounds;
    const { own, shared, distance } = this.parts;
    const others = { byColumn: transposed(profiles, width), own, shared };
    const distances = profiles.map(() => new Float64Array(count));
    return (text) => {
      const sums = this.rounds.sumsWith(text, others);
      distances.forEach((row, place) => {
        const ofProfile = profiles[place].sums;
        for (let round = 0; round < count; round++)
          row[round] = distance(sums[round], ofProfile[round], sums[(place + 1) * lanes + round]);
      });
      return distances;
    };
  }
}

/** O2: for each profile, the share of rounds in which it is strictly nearer than up to 30 drawn others. */
export function nearestShares(distances: readonly Float64Array[]): number[] {
  const random = seededRandom(2);
  const order = range(distances.length);
  const hits = order.map(() => 0);
  const drawn = Math.min(IMPOSTORS + 1, order.length);
  for (let round = 0; round < ROUNDS; round++) {
    if (order.length > drawn) shuffle(order, random);
    // One who is among the drawn faces the other 30, and anyone else the first 30.
    let nearest = -1;
    let least = Infinity;
    let next = Infinity;
    let bar = Infinity;
    for (let place = 0; place < drawn; place++) {
      bar = least;
      const distance = distances[order[place]][round];
      if (distance >= next) continue;
      next = Math.max(least, distance);
      if (distance >= least) continue;
      least = distance;
      nearest = order[place];
    }
    if (least < next) hits[nearest]++;
    for (let place = drawn; place < order.length; place++)
      if (distances[order[place]][round] < bar) hits[order[place]]++;
  }
  return hits.map((count) => count / ROUNDS);
}
