// Distances to authors' profiles, on all columns or on those of each round: Kestemont et al.'s O1 and O2.
import { range } from '../numeric/elementary.js';
import { rowsOf } from '../numeric/matrix.js';
import { seededRandom, shuffle } from '../numeric/random.js';
import { type FourRows, Rounds } from '../numeric/rounds.js';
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
  private readonly entries: SparseRow;
  /** The profiles of the last call, column × profile, so that a word's values in all of them lie together. */
  private table = { profiles: [] as Profile[], step: 0, values: new Float32Array() };

  constructor(
    private readonly rounds: Rounds,
    name: ProfileDistance,
  ) {
    this.parts = PARTS[name];
    this.entries = { columns: new Uint32Array(rounds.width), values: new Float32Array(rounds.width) };
  }

  profileOf(rows: readonly SparseRow[]): Profile {
    const values = new Float32Array(this.rounds.width);
    for (const row of rows)
      for (let at = 0; at < row.columns.length; at++) values[row.columns[at]] += row.values[at] / rows.length;
    let length = 0;
    for (let column = 0; column < values.length; column++) {
      if (values[column] === 0) continue;
      this.entries.columns[length] = column;
      this.entries.values[length++] = this.parts.own(values[column]);
    }
    return { values, sums: this.rounds.sums(this.entries.columns, this.entries.values, length) };
  }

  /** Profile × round. */
  distances(text: SparseRow, profiles: readonly Profile[]): Float64Array[] {
    const { own, distance } = this.parts;
    const ofText = this.rounds.sums(text.columns, text.values.map(own));
    const known = text.columns.filter((column) => column < this.rounds.width);
    const sums = rowsOf(this.rounds.sumsOfRows(known, profiles.length, this.sharedWith(text, profiles)));
    sums.forEach((row, place) => {
      const ofProfile = profiles[place].sums;
      for (let round = 0; round < row.length; round++)
        row[round] = distance(ofText[round], ofProfile[round], row[round]);
    });
    return sums;
  }

  private sharedWith({ columns, values }: SparseRow, profiles: readonly Profile[]): FourRows {
    const { step, values: table } = this.tableOf(profiles);
    const { shared } = this.parts;
    return (row, from, to, target) => {
      for (let at = from, place = 0; at < to; at++, place += 4) {
        const x = values[at];
        const first = columns[at] * step + row;
        target[place] = shared(x, table[first]);
        target[place + 1] = shared(x, table[first + 1]);
        target[place + 2] = shared(x, table[first + 2]);
        target[place + 3] = shared(x, table[first + 3]);
      }
    };
  }

  private tableOf(profiles: readonly Profile[]): { step: number; values: Float32Array } {
    const wanted = 4 * Math.ceil(profiles.length / 4);
    if (wanted > this.table.step)
      this.table = { profiles: [], step: wanted, values: new Float32Array(wanted * this.rounds.width) };
    const { step, values, profiles: held } = this.table;
    profiles.forEach((profile, place) => {
      if (held[place] === profile) return;
      held[place] = profile;
      for (let column = 0; column < profile.values.length; column++)
        values[column * step + place] = profile.values[column];
    });
    return this.table;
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
