import { Arena } from './arena.js';
import forRuns from './compiled/runs.js';
import forEntries from './compiled/sparse.js';
import { range } from './elementary.js';
import { type Matrix, rowOf, zeros } from './matrix.js';
import type { RunMatrix } from './runs.js';
import { type SparseMatrix, type SparseRow, sparseRows } from './sparse.js';

const LANES = 16;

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
  /** In bytes, from a column to its value. */
  private readonly toValue: number;

  constructor(private readonly matrix: SparseMatrix | RunMatrix) {
    const { width, rowStart } = matrix;
    this.bands = 'runs' in matrix ? matrix.bands : 1;
    this.rows = (rowStart.length - 1) / this.bands;
    this.arena = new Arena('runs' in matrix ? forRuns : forEntries);
    const arrays = 'runs' in matrix ? [matrix.runs] : [matrix.columns, matrix.values];
    this.toValue = arrays[0].byteLength;
    // The zeros lie at address 0, where an empty slot points.
    this.at = this.arena.layOut({
      zeros: 4 * LANES,
      starts: 4 * rowStart.length,
      sums: 4 * LANES * this.rows,
      slots: 4 * width,
      entries: arrays.length * this.toValue,
      panel: 4 * LANES * width,
    });
    this.arena.words.set(rowStart, this.at.starts / 4);
    arrays.forEach((array, place) => this.arena.copyTo(this.at.entries + place * this.toValue, array));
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
    for (const band of this.bandsOf(this.rows))
      arena.kernel.addToColumns(...band, at.sums, at.panel, this.toValue);
    const sums = arena.doublesAt(at.panel, 2 * this.matrix.width).slice();
    arena.clear(at.panel, at.panel + sums.byteLength);
    return sums;
  }

  private multiply(others: readonly SparseRow[], rowsNeeded: (first: number) => number): Matrix {
    const { at, arena, matrix } = this;
    const result = zeros(others.length, this.rows);
    const slots = arena.wordsAt(at.slots, matrix.width);
    for (let first = 0; first < others.length; first += LANES) {
      const panel = others.slice(first, first + LANES);
      const end = panel.reduce((next, row, lane) => spread(row, lane, slots, arena.floats, next), at.panel);
      const rows = Math.min(this.rows, rowsNeeded(first));
      const sums = arena.floatsAt(at.sums, LANES * rows).fill(0);
      for (const band of this.bandsOf(rows)) arena.kernel.products(...band, at.slots, at.sums, this.toValue);
      panel.forEach((_, lane) => copyLane(sums, lane, rowOf(result, first + lane)));
      slots.fill(0);
      arena.clear(at.panel, end);
    }
    return result;
  }

  /** The first so many rows of each band. */
  private bandsOf(rows: number): Rows[] {
    const starts = range(this.bands).map((band) => this.at.starts + 4 * band * this.rows);
    return starts.map((start) => [start, start + 4 * rows, this.at.entries]);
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
