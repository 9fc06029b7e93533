import { Arena } from './arena.js';
import compiled from './compiled/rounds.js';
import { type Matrix, zeros } from './matrix.js';

const LANES = 8;
const CHUNK = 512;
const ROWS = 32;

interface Kernel {
  weighedSums(entries: number, end: number, lanes: number, sums: number): void;
  weighedRows(
    columns: number,
    bytes: number,
    values: number,
    rowBytes: number,
    rows: number,
    lanes: number,
    sums: number,
    scratch: number,
  ): void;
}

/** Writes the values of four rows, from `row` on, side by side for each entry in a range. */
export type FourRows = (row: number, from: number, to: number, target: Float32Array) => void;

/**
 * The columns that each of many rounds has drawn. All texts share the draws, so that a row's sum in every round is one
 * pass over its entries.
 */
export class Rounds {
  private readonly arena = new Arena<Kernel>(compiled);
  private readonly at: Record<'weights' | 'entries' | 'values' | 'sums' | 'scratch', number>;
  private readonly lanes: number;

  /** `draw` adds 1 to a column each time that a round takes it. */
  constructor(
    readonly count: number,
    readonly width: number,
    draw: (times: Uint8Array) => void,
  ) {
    this.lanes = LANES * Math.ceil(count / LANES);
    const { lanes } = this;
    this.at = this.arena.layOut({
      weights: lanes * width,
      scratch: 4 * LANES * CHUNK,
      entries: 8 * CHUNK,
      values: 4 * ROWS * CHUNK,
      sums: 4 * ROWS * lanes,
    });
    const weights = new Uint8Array(this.arena.words.buffer, 0, lanes * width);
    const drawn = new Uint8Array(LANES * width);
    for (let first = 0; first < count; first += LANES) {
      drawn.fill(0);
      for (let round = first; round < Math.min(count, first + LANES); round++)
        draw(drawn.subarray((round - first) * width, (round - first + 1) * width));
      interleave(drawn, width, weights.subarray(first), lanes);
    }
  }

  /** As `sums`, for many rows that have the same known columns. Returns row × round. */
  sumsOfRows(columns: Uint32Array, rows: number, fill: FourRows): Matrix {
    const { words, floats, kernel } = this.arena;
    const { lanes, at, count } = this;
    const sums = zeros(rows, count);
    for (let from = 0; from < columns.length; from += CHUNK) {
      const to = Math.min(columns.length, from + CHUNK);
      for (let entry = from; entry < to; entry++)
        words[(at.entries >> 2) + entry - from] = lanes * columns[entry];
      for (let first = 0; first < rows; first += ROWS) {
        const end = Math.min(rows, first + ROWS);
        for (let row = first; row < end; row += 4)
          fill(row, from, to, floats.subarray((at.values >> 2) + (row - first) * CHUNK));
        kernel.weighedRows(
          at.entries,
          4 * (to - from),
          at.values,
          4 * CHUNK,
          4 * Math.ceil((end - first) / 4),
          lanes,
          at.sums,
          at.scratch,
        );
        for (let row = first; row < end; row++)
          for (let round = 0, source = (at.sums >> 2) + (row - first) * lanes; round < count; round++)
            sums.values[row * count + round] += floats[source + round];
      }
    }
    return sums;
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
        words[word] = lanes * (column < width ? column : column % width);
        floats[word + 1] = values[entry];
      }
      kernel.weighedSums(at.entries, 4 * word, lanes, at.sums);
      for (let round = 0, first = at.sums >> 2; round < count; round++) sums[round] += floats[first + round];
    }
    return sums;
  }
}

function interleave(drawn: Uint8Array, width: number, target: Uint8Array, lanes: number): void {
  for (let column = 0; column < width; column++)
    for (let round = 0; round < LANES; round++)
      target[column * lanes + round] = drawn[round * width + column];
}
