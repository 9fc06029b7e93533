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
  products(entry: number, end: number, sums: number): void;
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
  private readonly at: Record<'panel' | 'sums' | 'entries', number>;

  constructor(private readonly matrix: SparseMatrix) {
    const { width, columns, values } = matrix;
    this.at = this.arena.layOut({ panel: 4 * LANES * width, sums: 4 * LANES, entries: 8 * columns.length });
    const { words, floats } = this.arena;
    for (let entry = 0, word = this.at.entries / 4; entry < columns.length; entry++, word += 2) {
      words[word] = 4 * LANES * columns[entry];
      floats[word + 1] = values[entry];
    }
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
    const { rowStart } = this.matrix;
    const result = zeros(others.length, rowStart.length - 1);
    const sums = this.arena.floatsAt(this.at.sums, LANES);
    for (let first = 0; first < others.length; first += LANES) {
      const panel = others.slice(first, first + LANES);
      this.spread(panel, 1);
      for (let row = 0, end = Math.min(result.columns, rowsNeeded(first)); row < end; row++) {
        this.arena.kernel.products(
          this.at.entries + 8 * rowStart[row],
          this.at.entries + 8 * rowStart[row + 1],
          this.at.sums,
        );
        for (let lane = 0; lane < panel.length; lane++)
          result.values[(first + lane) * result.columns + row] = sums[lane];
      }
      this.spread(panel, 0);
    }
    return result;
  }

  private spread(panel: readonly SparseRow[], factor: number): void {
    const { floats } = this.arena;
    const { width } = this.matrix;
    panel.forEach(({ columns, values }, lane) => {
      for (let entry = 0; entry < columns.length; entry++)
        if (columns[entry] < width) floats[LANES * columns[entry] + lane] = factor * values[entry];
    });
  }
}
