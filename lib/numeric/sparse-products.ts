import { Arena } from './arena.js';
import forRuns from './compiled/runs.js';
import forEntries from './compiled/sparse.js';
import { type Matrix, rowOf, zeros } from './matrix.js';
import type { RunMatrix } from './runs.js';
import { type SparseMatrix, type SparseRow, sparseRows } from './sparse.js';

const LANES = 16;
/** Up to so many other rows, copying the matrix past them costs less than getting the memory to hold it. */
const FEW = 8 * LANES;
const ROWS_AT_ONCE = 32;

/** The first three arguments give some rows. */
type Rows = [starts: number, startsEnd: number, entries: number];

/** Runs hold their own values, and need no `toValue`. */
interface Kernel {
  products(...args: [...Rows, slots: number, sums: number, toValue: number]): void;
  addToColumns(...args: [...Rows, weights: number, sums: number, toValue: number]): void;
}

/** Takes the products of a sparse matrix's rows with others in WebAssembly, in float32. */
export class SparseProducts {
  private readonly arena: Arena<Kernel>;
  private readonly at: Record<'zeros' | 'starts' | 'sums' | 'slots' | 'entries' | 'panel', number>;
  private readonly bands: number;
  private readonly rows: number;
  /** Of one size. They lie one after another, from `at.entries` on. */
  private readonly arrays: (Uint16Array | Uint32Array | Float32Array)[];
  private isHeld = false;

  constructor(private readonly matrix: SparseMatrix | RunMatrix) {
    const { width, rowStart } = matrix;
    this.bands = 'runs' in matrix ? matrix.bands : 1;
    this.rows = (rowStart.length - 1) / this.bands;
    this.arena = new Arena('runs' in matrix ? forRuns : forEntries);
    this.arrays = 'runs' in matrix ? [matrix.runs] : [matrix.columns, matrix.values];
    // The zeros lie at address 0, where an empty slot points.
    this.at = this.arena.layOut({
      zeros: 4 * LANES,
      starts: 4 * rowStart.length,
      sums: 4 * LANES * this.rows,
      slots: 4 * width,
      entries: this.arrays.length * this.arrays[0].byteLength,
      panel: 4 * LANES * width,
    });
    this.arena.words.set(rowStart, this.at.starts / 4);
  }

  /** A row for each of the others. Columns past the matrix's width count for nothing. */
  with(others: readonly SparseRow[]): Matrix {
    return this.multiply(others, () => Infinity);
  }

  /** The matrix with itself, given entry by entry. */
  gram(itself: SparseMatrix): Matrix {
    const gram = this.multiply(sparseRows(itself), (first) => first + LANES);
    const { rows, values } = gram;
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < row; column++) values[column * rows + row] = values[row * rows + column];
    return gram;
  }

  /** Two sums for each column, in float64: with these weights for the rows, and without. */
  columnSums(weights: Float64Array): Float64Array {
    const { at, arena } = this;
    arena.doublesAt(at.sums, this.rows).set(weights);
    this.eachBatch(this.rows, (batch, first) =>
      arena.kernel.addToColumns(...batch, at.sums + 8 * first, at.panel, this.arrays[0].byteLength),
    );
    const sums = arena.doublesAt(at.panel, 2 * this.matrix.width).slice();
    arena.clear(at.panel, at.panel + sums.byteLength);
    return sums;
  }

  private multiply(others: readonly SparseRow[], rowsNeeded: (first: number) => number): Matrix {
    const { at, arena, matrix } = this;
    const result = zeros(others.length, this.rows);
    if (!this.isHeld && others.length > FEW) {
      this.copyIn(0, this.bands * this.rows);
      this.isHeld = true;
    }
    const slots = arena.wordsAt(at.slots, matrix.width);
    for (let first = 0; first < others.length; first += LANES) {
      const panel = others.slice(first, first + LANES);
      const end = panel.reduce((next, row, lane) => spread(row, lane, slots, arena.floats, next), at.panel);
      const rows = Math.min(this.rows, rowsNeeded(first));
      const sums = arena.floatsAt(at.sums, LANES * rows).fill(0);
      this.eachBatch(rows, (batch, row) =>
        arena.kernel.products(...batch, at.slots, at.sums + 4 * LANES * row, this.arrays[0].byteLength),
      );
      panel.forEach((_, lane) => copyLane(sums, lane, rowOf(result, first + lane)));
      slots.fill(0);
      arena.clear(at.panel, end);
    }
    return result;
  }

  /** Brings the first so many rows before the kernel, a few at a time. */
  private eachBatch(rows: number, visit: (batch: Rows, first: number) => void): void {
    const { at } = this;
    for (let band = 0; band < this.bands; band++)
      for (let row = 0; row < rows; row += ROWS_AT_ONCE) {
        const first = band * this.rows + row;
        const end = first + Math.min(ROWS_AT_ONCE, rows - row);
        if (!this.isHeld) this.copyIn(first, end);
        const skipped = this.isHeld ? 0 : this.arrays[0].BYTES_PER_ELEMENT * this.matrix.rowStart[first];
        visit([at.starts + 4 * first, at.starts + 4 * end, at.entries - skipped], row);
      }
  }

  private copyIn(first: number, end: number): void {
    const { rowStart } = this.matrix;
    this.arrays.forEach((array, place) =>
      this.arena.copyTo(
        this.at.entries + place * array.byteLength,
        array.subarray(rowStart[first], rowStart[end]),
      ),
    );
  }
}

/** Only the columns that the panel has get room, so that it fits the cache. Returns the address of its new end. */
function spread(
  { columns, values }: SparseRow,
  lane: number,
  slots: Uint32Array,
  memory: Float32Array,
  end: number,
): number {
  for (let entry = 0; entry < columns.length; entry++) {
    const column = columns[entry];
    if (column >= slots.length) continue;
    if (slots[column] === 0) {
      slots[column] = end;
      end += 4 * LANES;
    }
    memory[(slots[column] >>> 2) + lane] = values[entry];
  }
  return end;
}

function copyLane(sums: Float32Array, lane: number, target: Float64Array): void {
  for (let row = 0, at = lane; at < sums.length; at += LANES) target[row++] = sums[at];
}
