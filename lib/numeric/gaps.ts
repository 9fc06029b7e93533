// The sums that every distance is made of, on WebAssembly SIMD.
import { Arena } from './arena.js';
import compiled from './compiled/gaps.js';
import { type Matrix, rowOf, zeros } from './matrix.js';

/** Σ|x − y|, Σ(x − y)², max |x − y|, and Σ|x − y| / (x + y) for values that are not negative. */
const KINDS = ['absolute', 'squared', 'largest', 'relative'] as const;
/** So many rows stay in the first-level cache while all others pass by. */
const BLOCK_BYTES = 16 * 1024;

export type Gap = (typeof KINDS)[number];

interface Kernel {
  gaps(kind: number, row: number, others: number, count: number, bytes: number, results: number): void;
}

let shared: Arena<Kernel> | undefined;

/** Between each of the first `count` rows and every row. */
export function gapsBetween(matrix: Matrix, count: number, gap: Gap): Matrix {
  const arena = (shared ??= new Arena<Kernel>(compiled));
  const rows = 4 * Math.ceil(matrix.rows / 4);
  const columns = 2 * Math.ceil(matrix.columns / 2);
  const at = arena.layOut({ rows: 8 * rows * columns, results: 8 * count * rows });
  const padded = arena.doublesAt(at.rows, rows * columns).fill(0);
  for (let row = 0; row < matrix.rows; row++) padded.set(rowOf(matrix, row), row * columns);
  const bytes = 8 * columns;
  const block = 4 * Math.max(1, Math.floor(BLOCK_BYTES / (4 * bytes + 1)));
  for (let first = 0; first < rows; first += block) {
    const end = Math.min(rows, first + block);
    for (let row = 0; row < Math.min(count, end); row++) {
      const from = Math.max(first, row - (row % 4));
      arena.kernel.gaps(
        KINDS.indexOf(gap),
        row * bytes,
        from * bytes,
        end - from,
        bytes,
        at.results + 8 * (row * rows + from),
      );
    }
  }
  const results = arena.doublesAt(at.results, count * rows);
  const gaps = zeros(count, matrix.rows);
  for (let row = 0; row < count; row++)
    rowOf(gaps, row).set(results.subarray(row * rows + row, row * rows + matrix.rows), row);
  for (let row = 1; row < count; row++)
    for (let column = 0; column < row; column++)
      gaps.values[row * matrix.rows + column] = results[column * rows + row];
  return gaps;
}
