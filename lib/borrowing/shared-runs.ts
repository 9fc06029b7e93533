// The passages that a text shares with others. The cost grows with the words, since each is looked up and never compared with all.
import { hashWord } from '../text/hashing.js';

/** Shorter runs are common between any two texts. */
export const LEAST_WORDS = 6;
/** A passage goes on after a change of up to `skipped` words on either side, if `agreeing` words follow. */
const BRIDGES = [
  { skipped: 2, agreeing: 2 },
  { skipped: 5, agreeing: 3 },
];
/** A formula may come thousands of times, and is no likelier to lead on from its hundredth place than from its first. */
const PLACES_TRIED = 8;

type Words = readonly string[];

export interface SharedRun {
  source: number;
  /** In words, each up to its end. */
  inText: [number, number];
  inSource: [number, number];
}

/** The hash of the run that starts at each word. */
export function runHashes(words: Words): Int32Array {
  const hashes = new Int32Array(words.length);
  for (let at = 0; at < words.length; at++) hashes[at] = hashWord(words[at]);
  const count = Math.max(0, words.length - LEAST_WORDS + 1);
  for (let start = 0; start < count; start++) {
    let hash = 0;
    for (let at = start; at < start + LEAST_WORDS; at++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ hashes[at], 0x2c1b3c6d);
    // Thirty bits, which a set holds without boxing them.
    hashes[start] = hash >>> 2;
  }
  return hashes.subarray(0, count);
}

/** In the order of the text, and without overlap. Where several sources have a passage, the one that has most of it counts. */
export function sharedRuns(text: Words, sources: readonly Words[]): SharedRun[] {
  const hashes = runHashes(text);
  const places = new Map(Array.from(hashes, (hash): [number, [number, number][]] => [hash, []]));
  sources.forEach((words, source) =>
    runHashes(words).forEach((hash, start) => {
      const known = places.get(hash);
      if (known && known.length < PLACES_TRIED) known.push([source, start]);
    }),
  );
  const runs: SharedRun[] = [];
  for (let at = 0; at < hashes.length; at++) {
    const floor = runs.at(-1)?.inText[1] ?? 0;
    const found = places.get(hashes[at])!.flatMap(([source, start]): SharedRun[] => {
      const words = sources[source];
      if (text.slice(at, at + LEAST_WORDS).some((word, next) => word !== words[start + next])) return [];
      const agree = (own: number, other: number): boolean =>
        own >= floor && own < text.length && text[own] === words[other];
      const [on, onInSource] = reach((own, other) => agree(at + own, start + other));
      const [back, backInSource] = reach((own, other) => agree(at - 1 - own, start - 1 - other));
      return [{ source, inText: [at - back, at + on], inSource: [start - backInSource, start + onInSource] }];
    });
    if (found.length === 0) continue;
    const lengthOf = ({ inText: [from, to] }: SharedRun): number => to - from;
    const longest = found.reduce((best, run) => (lengthOf(run) > lengthOf(best) ? run : best));
    runs.push(longest);
    at = longest.inText[1] - 1;
  }
  return runs;
}

/** Each way over a change, the smallest first. */
const CHANGES = BRIDGES.flatMap(({ skipped, agreeing }) =>
  Array.from({ length: (skipped + 1) * (skipped + 1) }, (_, at) => ({
    own: at % (skipped + 1),
    other: Math.floor(at / (skipped + 1)),
    agreeing,
  })),
).sort((a, b) => a.own + a.other - b.own - b.other);

/** How many words of the text and of the source the passage goes on for, in one direction. */
function reach(agree: (own: number, other: number) => boolean): [number, number] {
  let own = 0;
  let other = 0;
  for (;;) {
    for (; agree(own, other); own++) other++;
    const bridge = CHANGES.find((change) => {
      let count = 0;
      while (count < change.agreeing && agree(own + change.own + count, other + change.other + count))
        count++;
      return count === change.agreeing;
    });
    if (!bridge) return [own, other];
    own += bridge.own;
    other += bridge.other;
  }
}
