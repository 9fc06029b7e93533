// A large sparse matrix in a third of the room, if its rows repeat a few values, as the roots of counts do.
import { joined } from './joined.js';
import type { SparseRow } from './sparse.js';

const HEADER = 4;
/** Bands begin at multiples of 4,096 columns, and have at most 16 such units. */
const UNIT_BITS = 12;
const WIDEST = 16;

/**
 * A run is the columns of a row that have one value and lie in one band. It holds their number less 1, the band's first
 * unit, the value as a float32, and then each column's place in the band.
 */
export interface RunMatrix {
  width: number;
  /** A product takes all rows of one band before the next, so that what it looks up stays in the cache. */
  bands: number;
  /** Band × row: where it begins in `runs`. */
  rowStart: Uint32Array;
  runs: Uint16Array;
}

interface Bands {
  firstUnits: number[];
  ofUnit: number[];
}

export function runMatrixOf(rows: readonly SparseRow[], width: number): RunMatrix {
  const bands = bandsOf(width);
  const byRow = rows.map((row) => runsOf(row, bands));
  const packed = bands.firstUnits.flatMap((_, band) => byRow.map((own) => own[band]));
  const { starts: rowStart, values: runs } = joined(packed, Uint16Array);
  return { width, bands: bands.firstUnits.length, rowStart, runs };
}

/** Columns are numbered as they are met, so the first are the commonest, and get the narrowest bands. */
function bandsOf(width: number): Bands {
  const { firstUnits, ofUnit }: Bands = { firstUnits: [], ofUnit: [] };
  while (ofUnit.length <= width >>> UNIT_BITS) {
    const units = Math.max(1, Math.min(WIDEST, ofUnit.length >> 1));
    const band = firstUnits.push(ofUnit.length) - 1;
    ofUnit.push(...Array<number>(units).fill(band));
  }
  return { firstUnits, ofUnit };
}

/** For each band. A counting sort, by band and then by value. */
function runsOf({ columns, values }: SparseRow, { firstUnits, ofUnit }: Bands): Uint16Array[] {
  const { distinct, numbers: runOf } = numberedBits(values);
  const sizes = new Uint32Array(firstUnits.length * distinct.length);
  let used = 0;
  for (let entry = 0; entry < columns.length; entry++)
    used += +(sizes[(runOf[entry] += ofUnit[columns[entry] >>> UNIT_BITS] * distinct.length)]++ === 0);

  const runs = new Uint16Array(HEADER * used + columns.length);
  const next = new Uint32Array(sizes.length);
  let at = 0;
  const byBand = firstUnits.map((unit, band) => {
    const start = at;
    distinct.forEach((bits, value) => {
      const run = band * distinct.length + value;
      if (sizes[run] === 0) return;
      runs[at] = sizes[run] - 1;
      runs[at + 1] = unit;
      runs[at + 2] = bits;
      runs[at + 3] = bits >>> 16;
      next[run] = at + HEADER;
      at += HEADER + sizes[run];
    });
    return runs.subarray(start, at);
  });
  for (let entry = 0; entry < columns.length; entry++)
    runs[next[runOf[entry]]++] =
      columns[entry] - (firstUnits[ofUnit[columns[entry] >>> UNIT_BITS]] << UNIT_BITS);
  return byBand;
}

/** The bits of the distinct values, and for each entry the number of its own. */
function numberedBits(values: Float32Array): { distinct: number[]; numbers: Uint32Array } {
  const bits = new Int32Array(values.buffer, values.byteOffset, values.length);
  const numberOf = new Map<number, number>();
  const numbers = new Uint32Array(bits.length);
  for (let entry = 0; entry < bits.length; entry++) {
    let number =
      entry > 0 && bits[entry] === bits[entry - 1] ? numbers[entry - 1] : numberOf.get(bits[entry]);
    if (number === undefined) numberOf.set(bits[entry], (number = numberOf.size));
    numbers[entry] = number;
  }
  return { distinct: [...numberOf.keys()], numbers };
}
