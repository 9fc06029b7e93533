import { Arena } from './arena.js';
import compiled from './compiled/rounds.js';
import { type SparseMatrix, type SparseRow, transposed } from './sparse.js';

const LANES = 20;
const CHUNK = 256;
/** Not a power of two, which would put all rows in one set of the cache. */
const ROW_BYTES = 8 * CHUNK + 64;

interface Kernel {
  addWeighed(
    columns: number,
    columnsEnd: number,
    entries: number,
    rowBytes: number,
    ends: number,
    rows: number,
    lanes: number,
    sums: number,
    scratch: number,
  ): void;
}

export interface Others {
  /** The other rows, transposed. */
  byColumn: SparseMatrix;
  /** What a value adds to its own row's sum. */
  own(value: number): number;
  /** What it adds to the sum of another row that has the column. */
  shared(value: number, other: number): number;
}

const NO_OTHERS: Others = { byColumn: transposed([], 0), own: (value) => value, shared: () => 0 };

/**
 * The columns that each of many rounds has drawn. All texts share the draws, so that a row's sum in every round is one
 * pass over its entries.
 */
export class Rounds {
  private readonly arena = new Arena<Kernel>(compiled);
  readonly lanes: number;
  /** The words that a column's weights take. */
  private readonly step: number;
  private at: Record<'weights' | 'scratch' | 'columns' | 'entries' | 'ends' | 'sums', number>;
  private room = 0;

  /** `draw` gives the columns of one round, none more than 15 times. */
  constructor(
    readonly count: number,
    readonly width: number,
    draw: () => Uint32Array,
  ) {
    this.lanes = LANES * Math.ceil(count / LANES);
    this.step = Math.ceil(this.lanes / 8);
    this.at = this.layOut(1);
    // Drawn apart, eight rounds at a time, since the whole table fits no cache.
    const eight = new Uint32Array(width);
    for (let first = 0; first < count; first += 8) {
      for (let round = first; round < Math.min(count, first + 8); round++) {
        const columns = draw();
        for (let at = 0; at < columns.length; at++) eight[columns[at]] += 1 << (4 * (round - first));
      }
      for (let at = 0; at < width; at++) this.arena.words[first / 8 + this.step * at] = eight[at];
      eight.fill(0);
    }
  }

  /** The sum of one row in each round. */
  sums(columns: Uint32Array, values: Float32Array, length = columns.length): Float64Array {
    return this.sumsWith({ columns: columns.subarray(0, length), values }, NO_OTHERS).slice(0, this.count);
  }

  /**
   * The row's own sums, then those of what it shares with each other row, `lanes` apart. The next call overwrites them.
   * A column past the width is a term that the corpus lacks. It is drawn whenever some known column is.
   */
  sumsWith({ columns, values }: SparseRow, others: Others): Float64Array {
    const rows = 1 + others.byColumn.width;
    if (rows > this.room) this.at = this.layOut(rows);
    const { width, lanes, at } = this;
    const { words, kernel } = this.arena;
    const totals = this.arena.doublesAt(at.sums, rows * lanes).fill(0);
    for (let first = 0; first < columns.length; first += CHUNK) {
      const chunk = columns.subarray(first, first + CHUNK);
      for (let place = 0; place < chunk.length; place++)
        words[(at.columns >> 2) + place] = 4 * this.step * (chunk[place] % width);
      this.listEntries({ columns: chunk, values: values.subarray(first) }, others);
      const end = at.columns + 4 * chunk.length;
      kernel.addWeighed(at.columns, end, at.entries, ROW_BYTES, at.ends, rows, lanes, at.sums, at.scratch);
    }
    return totals;
  }

  /** Most columns are in few rows, so each row gets a list of those that it has. */
  private listEntries({ columns, values }: SparseRow, { byColumn, own, shared }: Others): void {
    const { words, floats } = this.arena;
    const { entries, scratch } = this.at;
    const { rowStart, columns: holders, values: held } = byColumn;
    const ends = words.subarray(this.at.ends >> 2);
    for (let row = 0; row <= byColumn.width; row++) ends[row] = entries + row * ROW_BYTES;
    const add = (row: number, weights: number, value: number): void => {
      const word = ends[row] >> 2;
      words[word] = weights;
      floats[word + 1] = value;
      ends[row] = (word + 2) << 2;
    };
    for (let place = 0; place < columns.length; place++) {
      const column = columns[place];
      const value = values[place];
      const weights = scratch + 4 * LANES * place;
      add(0, weights, own(value));
      if (column + 1 >= rowStart.length) continue;
      for (let entry = rowStart[column], end = rowStart[column + 1]; entry < end; entry++)
        add(holders[entry] + 1, weights, shared(value, held[entry]));
    }
  }

  /** The weights come first, so that they keep their place. */
  private layOut(rows: number): Rounds['at'] {
    this.room = rows;
    return this.arena.layOut({
      weights: 4 * this.step * this.width,
      scratch: 4 * LANES * CHUNK,
      columns: 4 * CHUNK,
      entries: rows * ROW_BYTES,
      ends: 4 * rows,
      sums: 8 * rows * this.lanes,
    });
  }
}
