import { Arena } from './arena.js';
import compiled from './compiled/rounds.js';

const LANES = 20;
const CHUNK = 512;

interface Kernel {
  weighedSums(entries: number, end: number, bytes: number, sums: number): void;
}

/**
 * The columns that each of many rounds has drawn. All texts share the draws, so that a row's sum in every round is one
 * pass over its entries.
 */
export class Rounds {
  private readonly arena = new Arena<Kernel>(compiled);
  private readonly at: Record<'weights' | 'entries' | 'sums', number>;
  private readonly lanes: number;

  /** `draw` adds 1 to a column each time that a round takes it. */
  constructor(
    readonly count: number,
    readonly width: number,
    draw: (times: Uint8Array) => void,
  ) {
    this.lanes = LANES * Math.ceil(count / LANES);
    this.at = this.arena.layOut({
      weights: 4 * this.lanes * width,
      entries: 8 * CHUNK,
      sums: 4 * this.lanes,
    });
    const drawn = Array.from({ length: count }, () => new Uint8Array(width));
    drawn.forEach(draw);
    const { floats } = this.arena;
    for (let column = 0; column < width; column++)
      for (let round = 0; round < count; round++) floats[column * this.lanes + round] = drawn[round][column];
  }

  /** A column past the width is a term that the corpus lacks. It is drawn whenever some known column is. */
  sums(columns: ArrayLike<number>, values: ArrayLike<number>, length = columns.length): Float64Array {
    const { words, floats, kernel } = this.arena;
    const { width, lanes, at, count } = this;
    const sums = new Float64Array(count);
    // In chunks, whose weights stay in the cache for all the passes.
    for (let entry = 0; entry < length;) {
      let word = at.entries >> 2;
      for (const end = Math.min(length, entry + CHUNK); entry < end; entry++, word += 2) {
        const column = columns[entry];
        words[word] = 4 * lanes * (column < width ? column : column % width);
        floats[word + 1] = values[entry];
      }
      kernel.weighedSums(at.entries, 4 * word, 4 * lanes, at.sums);
      for (let round = 0, first = at.sums >> 2; round < count; round++) sums[round] += floats[first + round];
    }
    return sums;
  }
}
