// Kestemont et al.'s three vector spaces. Each ends with rows of length 1.
import type { ProfileSpace } from '../../frequencies/choices.js';
import { rowsWithEach } from '../../frequencies/tokens.js';
import { ln } from '../../numeric/elementary.js';
import { dot } from '../../numeric/matrix.js';
import type { SparseRow } from '../../numeric/sparse.js';

/** Fits a space on rows of counts, and returns what brings any such row into it. A new word counts as found in one row. */
export function fitSpace(
  counts: readonly SparseRow[],
  width: number,
  space: ProfileSpace,
): (row: SparseRow) => SparseRow {
  const rows = counts.length;
  if (space === 'tf') return unit;
  if (space === 'tf-idf') {
    const idfOf = (found: number): number => 1 + ln((1 + rows) / (1 + found));
    const idf = Float64Array.from(rowsWithEach(counts, width), idfOf);
    return ({ columns, values }) =>
      unit({ columns, values: values.map((count, at) => count * (idf[columns[at]] ?? idfOf(1))) });
  }
  const sums = new Float64Array(width);
  const squares = new Float64Array(width);
  for (const { columns, values } of counts.map(unit))
    columns.forEach((column, at) => {
      sums[column] += values[at] / rows;
      squares[column] += (values[at] * values[at]) / rows;
    });
  const deviations = squares.map(
    (square, column) => Math.sqrt(Math.max(0, square - sums[column] * sums[column])) || 1,
  );
  const alone = rows / Math.sqrt(Math.max(1, rows - 1));
  return (row) =>
    unit({
      columns: row.columns,
      values: unit(row).values.map((value, at) =>
        row.columns[at] < width ? value / deviations[row.columns[at]] : alone,
      ),
    });
}

export function unit({ columns, values }: SparseRow): SparseRow {
  const length = Math.sqrt(dot(values, values)) || 1;
  return { columns, values: values.map((value) => value / length) };
}
