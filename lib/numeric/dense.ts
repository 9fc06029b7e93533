// Large float64 products and inverses, on WebAssembly SIMD.
import { Arena } from './arena.js';
import compiled from './compiled/dense.js';
import { invertSmall, type Matrix, rowOf, rowsIn, zeros } from './matrix.js';

/** This many rows fit the second-level cache. */
const BLOCK = 32;

interface Kernel {
  addProducts(
    c: number,
    cRowBytes: number,
    a: number,
    aRows: number,
    b: number,
    bRows: number,
    depthBytes: number,
  ): void;
}

let shared: Arena<Kernel> | undefined;
const openArena = (): Arena<Kernel> => (shared ??= new Arena<Kernel>(compiled));

const roundedUp = (count: number, step: number): number => step * Math.ceil(count / step);

/** a · bᵀ: each row of a against each row of b. */
export const timesTransposed = (a: Matrix, b: Matrix): Matrix => multiply(a, b);

/** whole − a · bᵀ. */
export const lessProduct = (whole: Matrix, a: Matrix, b: Matrix): Matrix =>
  multiply({ ...a, values: a.values.map((value) => -value) }, b, whole);

function multiply(a: Matrix, b: Matrix, start?: Matrix): Matrix {
  const arena = openArena();
  const aRows = roundedUp(a.rows, 4);
  const bRows = roundedUp(b.rows, 2);
  const depth = roundedUp(a.columns, 2);
  const at = arena.layOut({ a: 8 * aRows * depth, b: 8 * BLOCK * depth, c: 8 * aRows * bRows, end: 0 });
  arena.clear(0, start ? at.c : at.end);
  const sums = arena.doublesAt(at.c, aRows * bRows);
  if (start) copyRows(start, 0, a.rows, sums, bRows);
  copyRows(a, 0, a.rows, arena.doublesAt(at.a, aRows * depth), depth);
  for (let first = 0; first < bRows; first += BLOCK) {
    copyRows(b, first, Math.min(b.rows, first + BLOCK), arena.doublesAt(at.b, BLOCK * depth), depth);
    arena.kernel.addProducts(
      at.c + 8 * first,
      8 * bRows,
      at.a,
      aRows,
      at.b,
      Math.min(BLOCK, bRows - first),
      8 * depth,
    );
  }
  if (bRows === b.rows) return { rows: a.rows, columns: b.rows, values: sums.slice(0, a.rows * b.rows) };
  const product = zeros(a.rows, b.rows);
  for (let row = 0; row < a.rows; row++)
    rowOf(product, row).set(sums.subarray(row * bRows, row * bRows + b.rows));
  return product;
}

/**
 * Inverts a symmetric positive definite matrix in place, and reads only its lower triangle. Each block of columns is
 * swept out in turn, which takes as many steps as Cholesky's way and needs only the one kernel. A positive definite
 * block beside a negative definite one needs no pivoting either, and will do too.
 */
export function invert(matrix: Matrix): Matrix {
  const arena = openArena();
  const size = roundedUp(matrix.rows, BLOCK);
  const panelBytes = 8 * size * BLOCK;
  const at = arena.layOut({
    whole: 8 * size * size,
    panel: panelBytes,
    factors: panelBytes,
    pivot: 8 * BLOCK * BLOCK,
  });
  const whole = arena.doublesAt(at.whole, size * size).fill(0);
  const [panel, factors] = [at.panel, at.factors].map((address) => arena.doublesAt(address, size * BLOCK));
  const pivot = arena.doublesAt(at.pivot, BLOCK * BLOCK);
  const lower = (row: number, column: number): number =>
    row >= column ? row * size + column : column * size + row;
  copyRows(matrix, 0, matrix.rows, whole, size);
  for (let row = matrix.rows; row < size; row++) whole[lower(row, row)] = 1;

  for (let first = 0; first < size; first += BLOCK) {
    for (let row = 0; row < size; row++)
      for (let column = 0; column < BLOCK; column++)
        panel[row * BLOCK + column] = whole[lower(row, first + column)];
    pivot.set(panel.subarray(first * BLOCK, (first + BLOCK) * BLOCK));
    invertSmall(pivot, BLOCK).forEach((value, index) => (pivot[index] = -value));
    factors.fill(0);
    arena.kernel.addProducts(at.factors, 8 * BLOCK, at.panel, size, at.pivot, BLOCK, 8 * BLOCK);
    for (let row = 0; row < size; row += BLOCK)
      arena.kernel.addProducts(
        at.whole + 8 * row * size,
        8 * size,
        at.factors + 8 * row * BLOCK,
        BLOCK,
        at.panel,
        row + BLOCK,
        8 * BLOCK,
      );
    for (let row = 0; row < size; row++) {
      const isPivot = row >= first && row < first + BLOCK;
      for (let column = 0; column < BLOCK; column++)
        whole[lower(row, first + column)] = isPivot
          ? pivot[(row - first) * BLOCK + column]
          : -factors[row * BLOCK + column];
    }
  }
  // The sweeps leave the negated inverse.
  for (let row = 0; row < matrix.rows; row++)
    for (let column = 0; column < matrix.rows; column++)
      matrix.values[row * matrix.rows + column] = -whole[lower(row, column)];
  return matrix;
}

function copyRows(source: Matrix, from: number, to: number, target: Float64Array, stride: number): void {
  if (stride === source.columns) target.set(rowsIn(source, from, to - from).values);
  else for (let row = from; row < to; row++) target.set(rowOf(source, row), (row - from) * stride);
}
