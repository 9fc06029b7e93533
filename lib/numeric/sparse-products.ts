import { Arena } from './arena.js';
import compiled from './compiled/sparse.js';
import { type Matrix, rowOf, zeros } from './matrix.js';
import { type SparseMatrix, type SparseRow, sparseRows } from './sparse.js';

const LANES = 16;
/** Up to so many other rows, copying the matrix past them costs less than getting the memory to hold it. */
const FEW = 8 * LANES;
const ROWS_AT_ONCE = 16;

/** The first four arguments give some rows. */
type Rows = [starts: number, startsEnd: number, columns: number, toValue: number];

interface Kernel {
  products(...args: [...Rows, slots: number, sums: number]): void;
  addToColumns(...args: [...Rows, weights: number, sums: number]): void;
}

/** Takes the products of a sparse matrix's rows with others in WebAssembly, in float32. */
export class SparseProducts {
  private readonly arena = new Arena<Kernel>(compiled);
  private readonly at: Record<'zeros' | 'starts' | 'sums' | 'slots' | 'columns' | 'values' | 'panel', number>;
  private readonly rows: number;
  private isHeld = false;

  constructor(private readonly matrix: SparseMatrix) {
    const { width, rowStart, columns, values } = matrix;
    this.rows = rowStart.length - 1;
    // The zeros lie at address 0, where an empty slot points.
    this.at = this.arena.layOut({
      zeros: 4 * LANES,
      starts: 4 * rowStart.length,
      sums: 4 * LANES * this.rows,
      slots: 4 * width,
      columns: 4 * columns.length,
      values: 4 * values.length,
      panel: 4 * LANES * width,
    });
    this.arena.words.set(rowStart, this.at.starts / 4);
  }

  /** A row for each of the others. Columns past the matrix's width count for nothing. */
  with(others: readonly SparseRow[]): Matrix {
    return this.multiply(others, () => Infinity);
  }

  /** The matrix with itself. */
  gram(): Matrix {
    const gram = this.multiply(sparseRows(this.matrix), (first) => first + LANES);
    const { rows, values } = gram;
    for (let row = 0; row < rows; row++)
      for (let column = 0; column < row; column++) values[column * rows + row] = values[row * rows + column];
    return gram;
  }

  /** Two sums for each column, in float64: with these weights for the rows, and without. */
  columnSums(weights: Float64Array): Float64Array {
    const { at, arena } = this;
    arena.doublesAt(at.sums, this.rows).set(weights);
    this.eachRun(this.rows, (run, first) => arena.kernel.addToColumns(...run, at.sums + 8 * first, at.panel));
    const sums = arena.doublesAt(at.panel, 2 * this.matrix.width).slice();
    arena.clear(at.panel, at.panel + sums.byteLength);
    return sums;
  }

  private multiply(others: readonly SparseRow[], rowsNeeded: (first: number) => number): Matrix {
    const { at, arena, matrix } = this;
    const result = zeros(others.length, this.rows);
    if (!this.isHeld && others.length > FEW) {
      this.copyIn(0, this.rows);
      this.isHeld = true;
    }
    const slots = arena.wordsAt(at.slots, matrix.width);
    for (let first = 0; first < others.length; first += LANES) {
      const panel = others.slice(first, first + LANES);
      const end = panel.reduce((next, row, lane) => spread(row, lane, slots, arena.floats, next), at.panel);
      const rows = Math.min(this.rows, rowsNeeded(first));
      this.eachRun(rows, (run, row) => arena.kernel.products(...run, at.slots, at.sums + 4 * LANES * row));
      const sums = arena.floatsAt(at.sums, LANES * rows);
      panel.forEach((_, lane) => copyLane(sums, lane, rowOf(result, first + lane)));
      slots.fill(0);
      arena.clear(at.panel, end);
    }
    return result;
  }

  /** Brings the first so many rows before the kernel, a few at a time. */
  private eachRun(rows: number, visit: (run: Rows, first: number) => void): void {
    const { at } = this;
    for (let first = 0; first < rows; first += ROWS_AT_ONCE) {
      const end = Math.min(rows, first + ROWS_AT_ONCE);
      if (!this.isHeld) this.copyIn(first, end);
      const columns = at.columns - (this.isHeld ? 0 : 4 * this.matrix.rowStart[first]);
      visit([at.starts + 4 * first, at.starts + 4 * end, columns, at.values - at.columns], first);
    }
  }

  private copyIn(first: number, end: number): void {
    const { rowStart, columns, values } = this.matrix;
    this.arena.words.set(columns.subarray(rowStart[first], rowStart[end]), this.at.columns / 4);
    this.arena.floats.set(values.subarray(rowStart[first], rowStart[end]), this.at.values / 4);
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
