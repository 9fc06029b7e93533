// The order in which sweeps visit the rows.
import { type Random, shuffle } from '../../numeric/random.js';

/** About the share of the rows that a partial sweep visits. */
const PARTIAL_SHARE = 0.15;
const LONGEST_RUN = 32;
const FEWEST_RUNS = 256;
const PHASES = 1024;

/** A random order of short runs of neighbours, which the processor can read ahead. Few rows are shuffled singly. */
export function shuffleRuns(slots: Uint32Array, random: Random): Uint32Array {
  const length = Math.max(1, Math.min(LONGEST_RUN, Math.ceil(slots.length / FEWEST_RUNS)));
  const runs = new Uint32Array(Math.ceil(slots.length / length));
  for (let run = 0; run < runs.length; run++) runs[run] = run * length;
  shuffle(runs, random);
  const order = new Uint32Array(slots.length);
  let filled = 0;
  for (let run = 0; run < runs.length; run++) {
    const end = Math.min(slots.length, runs[run] + length);
    for (let place = runs[run]; place < end; place++) order[filled++] = slots[place];
  }
  return order;
}

/** Returns a function that picks the slots for the next partial sweep, each as often as its weight deserves. */
export function partialSweeps(weights: Float32Array, random: Random): () => Uint32Array {
  let total = 0;
  for (let slot = 0; slot < weights.length; slot++) total += weights[slot];
  const scale = total > 0 ? (PARTIAL_SHARE * weights.length) / total : 0;
  const credit = new Float32Array(weights.length);
  for (let slot = 0; slot < credit.length; slot++) credit[slot] = random(PHASES) / PHASES;
  const picked = new Uint32Array(weights.length);
  return () => {
    let count = 0;
    for (let slot = 0; slot < weights.length; slot++) {
      credit[slot] += Math.min(1, scale * weights[slot]);
      if (credit[slot] < 1) continue;
      credit[slot]--;
      picked[count++] = slot;
    }
    return picked.subarray(0, count);
  };
}
