// Simplified profile intersection: how many of an author's commonest n-grams a text has.
import { byFrequency, totalsOf } from '../../frequencies/tokens.js';
import { evenlySpread, mean } from '../../numeric/elementary.js';

const MAX_WINDOWS = 16;

export const windowsIn = (tokens: Uint32Array, length: number, most = MAX_WINDOWS): Uint32Array[] =>
  evenlySpread(Math.floor(tokens.length / length), most).map((place) =>
    tokens.subarray(place * length, (place + 1) * length),
  );

/** All the n-grams of one author, text after text. */
export class KnownAuthor {
  private readonly totals: Uint32Array;
  private readonly ranking: Uint32Array;
  private readonly ranges = new Map<string, { centre: number; deviation: number }>();

  /** `tally` has a zero for each known n-gram, before and after each call. Authors may share it. */
  constructor(
    readonly tokens: Uint32Array,
    private readonly tally: Uint32Array,
  ) {
    this.totals = totalsOf(tokens, tally.length);
    this.ranking = Uint32Array.from(byFrequency(this.totals));
  }

  /** With the profile of the `size` commonest. The text keeps all its n-grams. */
  intersection(text: Uint32Array, size: number): number {
    return this.tallied(text, () => this.found(this.ranking.subarray(0, size)));
  }

  /** For windows of the author's own text, each with the profile of the remainder. */
  ownIntersections(length: number, size: number): number[] {
    return windowsIn(this.tokens, length).map((window) =>
      this.tallied(window, () => this.foundInRemainder(size)),
    );
  }

  /** In deviations from the mean of the author's own windows of that length. */
  standing(text: Uint32Array, size: number): number {
    const key = `${text.length} ${size}`;
    if (!this.ranges.has(key)) {
      const own = this.ownIntersections(text.length, size);
      const centre = mean(own);
      const variance =
        (mean(own.map((value) => (value - centre) * (value - centre))) * own.length) /
        Math.max(1, own.length - 1);
      this.ranges.set(key, { centre, deviation: Math.max(1, Math.sqrt(variance)) });
    }
    const { centre, deviation } = this.ranges.get(key)!;
    return (this.intersection(text, size) - centre) / deviation;
  }

  /** Only the tallied n-grams move in the ranking, and only downwards. A lower key ranks higher. */
  private foundInRemainder(size: number): number {
    const { totals, tally, ranking } = this;
    const unmoved = new Float64Array(size).fill(Infinity);
    const moved: number[] = [];
    for (let at = 0, count = 0; at < ranking.length && count < size; at++) {
      const gram = ranking[at];
      const key = gram - (totals[gram] - tally[gram]) * tally.length;
      if (tally[gram] === 0) unmoved[count++] = key;
      else if (key < 0) moved.push(key);
    }
    const keys = Float64Array.from(moved).sort();
    let found = 0;
    while (found < Math.min(size, keys.length) && keys[found] < unmoved[size - 1 - found]) found++;
    return found;
  }

  private found(profile: ArrayLike<number>): number {
    let count = 0;
    for (let at = 0; at < profile.length; at++) if (this.tally[profile[at]] > 0) count++;
    return count;
  }

  private tallied(text: Uint32Array, count: () => number): number {
    const { tally } = this;
    for (let at = 0; at < text.length; at++) if (text[at] < tally.length) tally[text[at]]++;
    const result = count();
    for (let at = 0; at < text.length; at++) if (text[at] < tally.length) tally[text[at]] = 0;
    return result;
  }
}
