// Distances to authors' profiles, on all columns or on those of each round: Kestemont et al.'s O1 and O2.
import { range } from '../numeric/elementary.js';
import { seededRandom, shuffle } from '../numeric/random.js';
import { Rounds } from '../numeric/rounds.js';
import type { SparseRow } from '../numeric/sparse.js';
import type { ProfileDistance } from './choices.js';

export const ROUNDS = 100;
const IMPOSTORS = 30;

/** The mean of an author's rows. */
export interface Profile {
  values: Float32Array;
  /** Its own part of the distance, in each round. */
  sums: Float64Array;
}

/** Each distance is made of a sum over the text's values, one over the profile's, and one over the words that both have. */
interface Parts {
  own(value: number): number;
  distance(text: number, profile: number, shared: number): number;
}

const PARTS: Record<ProfileDistance, Parts> = {
  minmax: {
    own: (value) => value,
    distance: (text, profile, shared) => 1 - (shared && shared / (text + profile - shared)),
  },
  manhattan: { own: (value) => value, distance: (text, profile, shared) => text + profile - 2 * shared },
  cosine: {
    own: (value) => value * value,
    distance: (text, profile, shared) => 1 - (shared && shared / Math.sqrt(text * profile)),
  },
  cng: { own: () => 4, distance: (text, _, shared) => text - shared },
};

export const allColumns = (width: number): Rounds => new Rounds(1, width, (times) => times.fill(1));

/** Each round draws half as many as there are, with replacement. */
export function halfTheColumns(width: number): Rounds {
  const random = seededRandom(1);
  return new Rounds(ROUNDS, width, (times) => {
    for (let left = Math.max(1, width >> 1); left > 0; left--) times[random(width)]++;
  });
}

export class ProfileMeter {
  private readonly parts: Parts;
  private readonly shared: SparseRow;

  constructor(
    private readonly rounds: Rounds,
    private readonly name: ProfileDistance,
  ) {
    this.parts = PARTS[name];
    this.shared = { columns: new Uint32Array(rounds.width), values: new Float32Array(rounds.width) };
  }

  profileOf(rows: readonly SparseRow[]): Profile {
    const values = new Float32Array(this.rounds.width);
    for (const row of rows)
      for (let at = 0; at < row.columns.length; at++) values[row.columns[at]] += row.values[at] / rows.length;
    let length = 0;
    for (let column = 0; column < values.length; column++) {
      if (values[column] === 0) continue;
      this.shared.columns[length] = column;
      this.shared.values[length++] = this.parts.own(values[column]);
    }
    return { values, sums: this.rounds.sums(this.shared.columns, this.shared.values, length) };
  }

  /** Profile × round. */
  distances(text: SparseRow, profiles: readonly Profile[]): Float64Array[] {
    const { own, distance } = this.parts;
    const ofText = this.rounds.sums(text.columns, text.values.map(own));
    return profiles.map((profile) => {
      const sums = this.rounds.sums(
        this.shared.columns,
        this.shared.values,
        this.gatherShared(text, profile.values),
      );
      for (let round = 0; round < sums.length; round++)
        sums[round] = distance(ofText[round], profile.sums[round], sums[round]);
      return sums;
    });
  }

  private gatherShared({ columns, values }: SparseRow, profile: Float32Array): number {
    const { shared } = this;
    const [isProduct, isCng] = [this.name === 'cosine', this.name === 'cng'];
    let length = 0;
    for (let at = 0; at < columns.length && columns[at] < profile.length; at++) {
      const x = values[at];
      const p = profile[columns[at]];
      shared.columns[length] = columns[at];
      // Without branches on the values, which no processor could predict.
      shared.values[length] = isProduct
        ? x * p
        : isCng
          ? (16 * x * p) / ((x + p) * (x + p))
          : (x + p - Math.abs(x - p)) / 2;
      length += +(p > 0);
    }
    return length;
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
    let [nearest, least, next, bar] = [-1, Infinity, Infinity, Infinity];
    for (let place = 0; place < drawn; place++) {
      bar = least;
      const distance = distances[order[place]][round];
      if (distance < least) nearest = order[place];
      next = Math.min(next, Math.max(least, distance));
      least = Math.min(least, distance);
    }
    if (least < next) hits[nearest]++;
    for (let place = drawn; place < order.length; place++)
      if (distances[order[place]][round] < bar) hits[order[place]]++;
  }
  return hits.map((count) => count / ROUNDS);
}
