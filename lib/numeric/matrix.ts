/** Dense, one row after another. */
export interface Matrix {
  rows: number;
  columns: number;
  values: Float64Array;
}

export const zeros = (rows: number, columns: number): Matrix => ({
  rows,
  columns,
  values: new Float64Array(rows * columns),
});

/** A view, not a copy. */
export const rowOf = ({ columns, values }: Matrix, row: number): Float64Array =>
  values.subarray(row * columns, (row + 1) * columns);

/** A view too. */
export const rowsIn = ({ columns, values }: Matrix, first: number, rows: number): Matrix => ({
  rows,
  columns,
  values: values.subarray(first * columns, (first + rows) * columns),
});

export function matrixOf(rows: readonly ArrayLike<number>[], columns = rows[0]?.length ?? 0): Matrix {
  const matrix = zeros(rows.length, columns);
  rows.forEach((row, index) => matrix.values.set(row, index * columns));
  return matrix;
}

export function submatrix(matrix: Matrix, rows: readonly number[], columns: readonly number[]): Matrix {
  const part = zeros(rows.length, columns.length);
  for (let row = 0, at = 0; row < rows.length; row++)
    for (let column = 0, first = rows[row] * matrix.columns; column < columns.length; column++)
      part.values[at++] = matrix.values[first + columns[column]];
  return part;
}

export function transposed({ rows, columns, values }: Matrix): Matrix {
  const result = zeros(columns, rows);
  for (let row = 0; row < rows; row++)
    for (let column = 0; column < columns; column++)
      result.values[column * rows + row] = values[row * columns + column];
  return result;
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let at = 0; at < a.length; at++) total += a[at] * b[at];
  return total;
}

/** Inverts a small positive definite matrix in place, by Gauss and Jordan. It needs no pivoting. */
export function invertSmall(values: Float64Array, size: number): Float64Array {
  for (let pivot = 0, pivotRow = 0; pivot < size; pivot++, pivotRow += size) {
    const inverse = 1 / values[pivotRow + pivot];
    values[pivotRow + pivot] = 1;
    for (let column = 0; column < size; column++) values[pivotRow + column] *= inverse;
    for (let row = 0; row < size * size; row += size) {
      if (row === pivotRow) continue;
      const factor = values[row + pivot];
      values[row + pivot] = 0;
      for (let column = 0; column < size; column++)
        values[row + column] -= factor * values[pivotRow + column];
    }
  }
  return values;
}

export const rowsOf = (matrix: Matrix): Float64Array[] =>
  Array.from({ length: matrix.rows }, (_, row) => rowOf(matrix, row));

export function total(values: ArrayLike<number>): number {
  let sum = 0;
  for (let at = 0; at < values.length; at++) sum += values[at];
  return sum;
}

export function mapCells(
  { rows, columns, values }: Matrix,
  change: (value: number, row: number, column: number) => number,
): Matrix {
  const result = zeros(rows, columns);
  for (let row = 0, at = 0; row < rows; row++)
    for (let column = 0; column < columns; column++, at++)
      result.values[at] = change(values[at], row, column);
  return result;
}

/** Each column's mean, and its deviation as a sample. A constant column has exactly 0. */
export function columnMoments({ rows, columns, values }: Matrix): {
  means: Float64Array;
  deviations: Float64Array;
} {
  const shifts = new Float64Array(columns);
  const squares = new Float64Array(columns);
  for (let at = 0; at < values.length;)
    for (let column = 0; column < columns; column++, at++) {
      const gap = values[at] - values[column];
      shifts[column] += gap;
      squares[column] += gap * gap;
    }
  return {
    means: shifts.map((shift, column) => values[column] + shift / rows),
    deviations: shifts.map((shift, column) =>
      Math.sqrt(Math.max(0, squares[column] - (shift * shift) / rows) / Math.max(1, rows - 1)),
    ),
  };
}

/** z, with 0 throughout a constant column. */
export function standardised(matrix: Matrix, { means, deviations } = columnMoments(matrix)): Matrix {
  const { rows, columns, values } = matrix;
  const scales = deviations.map((deviation) => (deviation > 0 ? 1 / deviation : 0));
  const z = zeros(rows, columns);
  for (let at = 0; at < values.length;)
    for (let column = 0; column < columns; column++, at++)
      z.values[at] = (values[at] - means[column]) * scales[column];
  return z;
}
