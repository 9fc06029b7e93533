// A large sparse matrix in a third of the room, if its rows repeat a few values, as the roots of counts do.
import type { SparseRow } from './sparse.js';

const HEADER = 4;
const TILE_BITS = 16;

/**
 * A run is the columns of a row that have one value and lie in one tile of 65,536. It holds their number less 1, the
 * tile, the value as a float32, and then each column's place in the tile.
 */
export interface RunMatrix {
  width: number;
  /** In `runs`. */
  rowStart: Uint32Array;
  runs: Uint16Array;
}

export function runMatrixOf(rows: readonly SparseRow[], width: number): RunMatrix {
  const packed = rows.map((row) => runsOf(row, (width >>> TILE_BITS) + 1));
  const rowStart = new Uint32Array(rows.length + 1);
  packed.forEach(({ length }, row) => (rowStart[row + 1] = rowStart[row] + length));
  const runs = new Uint16Array(rowStart[rows.length]);
  packed.forEach((own, row) => runs.set(own, rowStart[row]));
  return { width, rowStart, runs };
}

/** A counting sort, by tile and then by value. */
function runsOf({ columns, values }: SparseRow, tiles: number): Uint16Array {
  const { distinct, numbers: runOf } = numberedBits(values);
  const sizes = new Uint32Array(tiles * distinct.length);
  let used = 0;
  for (let entry = 0; entry < columns.length; entry++)
    used += +(sizes[(runOf[entry] += (columns[entry] >>> TILE_BITS) * distinct.length)]++ === 0);

  const runs = new Uint16Array(HEADER * used + columns.length);
  const next = new Uint32Array(sizes.length);
  for (let run = 0, at = 0; run < sizes.length; run++) {
    if (sizes[run] === 0) continue;
    const bits = distinct[run % distinct.length];
    runs[at] = sizes[run] - 1;
    runs[at + 1] = run / distinct.length;
    runs[at + 2] = bits;
    runs[at + 3] = bits >>> 16;
    next[run] = at + HEADER;
    at += HEADER + sizes[run];
  }
  for (let entry = 0; entry < columns.length; entry++) runs[next[runOf[entry]]++] = columns[entry];
  return runs;
}

/** The bits of the distinct values, and for each entry the number of its own. */
function numberedBits(values: Float32Array): { distinct: number[]; numbers: Uint32Array } {
  const bits = new Int32Array(values.buffer, values.byteOffset, values.length);
  const [numberOf, numbers] = [new Map<number, number>(), new Uint32Array(bits.length)];
  for (let entry = 0; entry < bits.length; entry++) {
    let number =
      entry > 0 && bits[entry] === bits[entry - 1] ? numbers[entry - 1] : numberOf.get(bits[entry]);
    if (number === undefined) numberOf.set(bits[entry], (number = numberOf.size));
    numbers[entry] = number;
  }
  return { distinct: [...numberOf.keys()], numbers };
}
