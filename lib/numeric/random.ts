/** Draws an integer in [0, bound). */
export type Random = (bound: number) => number;

/** A counter passed through an integer hash. Stored results depend on this stream, so it must never change. */
export function seededRandom(seed: number): Random {
  let counter = scramble(seed);
  return (bound) => {
    counter = (counter + 0x9e3779b9) | 0;
    return Math.floor((scramble(counter) >>> 0) * (bound / 0x100000000));
  };
}

export function shuffle<List extends number[] | Uint32Array>(items: List, random: Random): List {
  for (let last = items.length - 1; last > 0; last--) {
    const other = random(last + 1);
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
  return items;
}

function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}
