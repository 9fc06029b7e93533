import { joined } from './joined.js';

export interface SparseRow {
  columns: Uint32Array;
  values: Float32Array;
}

/** Compressed sparse rows. */
export interface SparseMatrix extends SparseRow {
  width: number;
  rowStart: Uint32Array;
}

export function sparseMatrixOf(rows: readonly SparseRow[], width: number): SparseMatrix {
  const columnLists = rows.map((row) => row.columns);
  const valueLists = rows.map((row) => row.values);
  const { starts: rowStart, values: columns } = joined(columnLists, Uint32Array);
  const { values } = joined(valueLists, Float32Array);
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
  const columns = new Uint32Array(rowStart[width]);
  const values = new Float32Array(rowStart[width]);
  rows.forEach((own, row) => {
    for (let at = 0; at < own.columns.length; at++) {
      const place = next[own.columns[at]]++;
      columns[place] = row;
      values[place] = own.values[at];
    }
  });
  return { width: rows.length, rowStart, columns, values };
}
