import { hashWord } from '../text/hashing.js';

const SHINGLE_WORDS = 5;
const SAMPLING = 8;
const MIN_SHARED = 4;
const NEAR_COPY_SHARE = 0.5;
/** A phrase in more texts than this is a formula, and would make the comparison quadratic. */
const MAX_TEXTS_PER_PHRASE = 20;

/** Hashes of one in eight of the five-word phrases, chosen by their hash so that all texts choose alike. */
export function sketchOf(words: readonly string[]): number[] {
  const hashes = words.map(hashWord);
  const sketch = new Set<number>();
  for (let start = 0; start + SHINGLE_WORDS <= hashes.length; start++) {
    let hash = 0;
    for (let at = start; at < start + SHINGLE_WORDS; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ hashes[at], 0x2c1b3c6d);
    if ((hash >>> 16) % SAMPLING === 0) sketch.add(hash);
  }
  return [...sketch];
}

export interface NearCopy {
  /** Indexes into the sketches; `first` is the lower. */
  first: number;
  second: number;
  /** The share of the shorter text's phrases that the other has too. */
  share: number;
}

export function findNearCopies(sketches: readonly number[][]): NearCopy[] {
  const textsWith = new Map(repeatedIn(sketches).map((hash) => [hash, [] as number[]]));
  return sketches.flatMap((sketch, second) => {
    const shared = new Map<number, number>();
    for (const hash of sketch) {
      const texts = textsWith.get(hash);
      if (!texts) continue;
      for (const first of texts) shared.set(first, (shared.get(first) ?? 0) + 1);
      if (texts.length < MAX_TEXTS_PER_PHRASE) texts.push(second);
    }
    return [...shared]
      .filter(([, count]) => count >= MIN_SHARED)
      .map(([first, count]) => ({
        first,
        second,
        share: count / Math.min(sketch.length, sketches[first].length),
      }))
      .filter(({ share }) => share >= NEAR_COPY_SHARE);
  });
}

/** Few phrases are, and sorting finds them faster than a map of all would. */
function repeatedIn(sketches: readonly number[][]): number[] {
  const all = new Int32Array(([] as number[]).concat(...sketches)).sort();
  const repeated: number[] = [];
  for (let at = 1; at < all.length; at++) if (all[at] === all[at - 1]) repeated.push(all[at]);
  return repeated;
}
