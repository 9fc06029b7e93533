import { Arena } from './arena.js';
import compiled from './compiled/sparse.js';
import { type Matrix, zeros } from './matrix.js';

const LANES = 16;

export interface SparseRow {
  columns: Uint32Array;
  values: Float32Array;
}

/** Compressed sparse rows. */
export interface SparseMatrix extends SparseRow {
  width: number;
  rowStart: Uint32Array;
}

interface Kernel {
  products(entry: number, end: number, toValue: number, slots: number, sums: number): void;
}

export function sparseMatrixOf(rows: readonly SparseRow[], width: number): SparseMatrix {
  const rowStart = new Uint32Array(rows.length + 1);
  rows.forEach(({ columns }, row) => (rowStart[row + 1] = rowStart[row] + columns.length));
  const [columns, values] = [new Uint32Array(rowStart[rows.length]), new Float32Array(rowStart[rows.length])];
  rows.forEach((own, row) => {
    columns.set(own.columns, rowStart[row]);
    values.set(own.values, rowStart[row]);
  });
  return { width, rowStart, columns, values };
}

export const sparseRows = ({ rowStart, columns, values }: SparseMatrix): SparseRow[] =>
  Array.from({ length: rowStart.length - 1 }, (_, row) => ({
    columns: columns.subarray(rowStart[row], rowStart[row + 1]),
    values: values.subarray(rowStart[row], rowStart[row + 1]),
  }));

/** A row for each column. */
export function transposed(rows: readonly SparseRow[], width: number): SparseMatrix {
  const rowStart = new Uint32Array(width + 1);
  for (const { columns } of rows) for (let at = 0; at < columns.length; at++) rowStart[columns[at] + 1]++;
  for (let column = 0; column < width; column++) rowStart[column + 1] += rowStart[column];
  const next = rowStart.slice();
  const [columns, values] = [new Uint32Array(rowStart[width]), new Float32Array(rowStart[width])];
  rows.forEach((own, row) => {
    for (let at = 0; at < own.columns.length; at++) {
      const place = next[own.columns[at]]++;
      columns[place] = row;
      values[place] = own.values[at];
    }
  });
  return { width: rows.length, rowStart, columns, values };
}

/** Holds a sparse matrix in WebAssembly's memory, to take the products of its rows with others, in float32. */
export class SparseProducts {
  private readonly arena = new Arena<Kernel>(compiled);
  private readonly at: Record<'zeros' | 'sums' | 'slots' | 'columns' | 'values' | 'panel', number>;

  constructor(private readonly matrix: SparseMatrix) {
    const { width, columns, values } = matrix;
    // The zeros lie at address 0, where an empty slot points.
    this.at = this.arena.layOut({
      zeros: 4 * LANES,
      sums: 4 * LANES,
      slots: 4 * width,
      columns: 4 * columns.length,
      values: 4 * values.length,
      panel: 4 * LANES * width,
    });
    this.arena.wordsAt(this.at.columns, columns.length).set(columns);
    this.arena.floatsAt(this.at.values, values.length).set(values);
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

  private multiply(others: readonly SparseRow[], rowsNeeded: (first: number) => number): Matrix {
    const { at, arena } = this;
    const { rowStart, width } = this.matrix;
    const result = zeros(others.length, rowStart.length - 1);
    const sums = arena.floatsAt(at.sums, LANES);
    for (let first = 0; first < others.length; first += LANES) {
      const panel = others.slice(first, first + LANES);
      const panelEnd = this.spread(panel);
      for (let row = 0, end = Math.min(result.columns, rowsNeeded(first)); row < end; row++) {
        arena.kernel.products(
          at.columns + 4 * rowStart[row],
          at.columns + 4 * rowStart[row + 1],
          at.values - at.columns,
          at.slots,
          at.sums,
        );
        for (let lane = 0; lane < panel.length; lane++)
          result.values[(first + lane) * result.columns + row] = sums[lane];
      }
      arena.clear(at.slots, at.slots + 4 * width);
      arena.clear(at.panel, panelEnd);
    }
    return result;
  }

  /** Only the columns that the panel has get room, so that it fits the cache. Returns the address of its end. */
  private spread(panel: readonly SparseRow[]): number {
    const { width } = this.matrix;
    const [slots, floats] = [this.arena.wordsAt(this.at.slots, width), this.arena.floats];
    let end = this.at.panel;
    for (let lane = 0; lane < panel.length; lane++) {
      const { columns, values } = panel[lane];
      for (let entry = 0; entry < columns.length; entry++) {
        const column = columns[entry];
        if (column >= width) continue;
        if (slots[column] === 0) {
          slots[column] = end;
          end += 4 * LANES;
        }
        floats[(slots[column] >>> 2) + lane] = values[entry];
      }
    }
    return end;
  }
}
