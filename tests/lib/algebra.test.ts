import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { invert, timesTransposed } from '../../lib/numeric/dense.js';
import { range } from '../../lib/numeric/elementary.js';
import { dot, matrixOf } from '../../lib/numeric/matrix.js';
import { seededRandom } from '../../lib/numeric/random.js';
import { Rounds } from '../../lib/numeric/rounds.js';
import { sparseMatrixOf, SparseProducts, transposed } from '../../lib/numeric/sparse.js';
import { close } from '../support/rig.js';

// Small whole numbers make every product exact, in any order.
const randomRows = (rows, columns, random) =>
  range(rows).map(() => range(columns).map(() => Math.max(0, random(9) - 4)));
const plainProduct = (a, b) => matrixOf(a.map((row) => b.map((other) => dot(row, other))));
const sparse = (row) => ({
  columns: Uint32Array.from(range(row.length).filter((column) => row[column])),
  values: Float32Array.from(row.filter(Boolean)),
});

const size = fc.integer({ min: 1, max: 80 });
const forShapes = (check) =>
  fc.assert(
    fc.property(size, size, size, fc.nat(), (rows, others, depth, seed) => {
      const random = seededRandom(seed);
      check(randomRows(rows, depth, random), randomRows(others, depth, random));
    }),
    { seed: 1, numRuns: 15 },
  );

test('dense and sparse products equal plain loops, at any shape', () =>
  forShapes((a, b) => {
    assert.equal(timesTransposed(matrixOf(a), matrixOf(b)), plainProduct(a, b));
    const products = new SparseProducts(sparseMatrixOf(b.map(sparse), b[0].length));
    assert.equal(products.with(a.map((row) => sparse([...row, 7]))), plainProduct(a, b));
    assert.equal(products.gram(), plainProduct(b, b));
  }));

test('a matrix times its inverse is the identity', () =>
  forShapes((a) => {
    const matrix = plainProduct(a, a);
    for (const row of range(a.length)) matrix.values[row * (a.length + 1)] += 0.1;
    const { values } = timesTransposed(matrix, invert(structuredClone(matrix)));
    values.forEach((value, at) => close(value, Number(at % (a.length + 1) === 0), 1e-7));
  }));

test('the sums of each round equal plain loops over its draws', () => {
  const random = seededRandom(1);
  for (const [count, width] of [
    [1, 3],
    [23, 256],
    [100, 700],
  ]) {
    const draws = range(count).map(() => Uint32Array.from(range(width), () => random(width)));
    const waiting = [...draws];
    const rounds = new Rounds(count, width, () => waiting.shift());
    for (const [text, ...rows] of [2, 40, 1].map((many) => randomRows(many, width, random))) {
      const others = {
        byColumn: transposed(rows.map(sparse), width),
        own: (x) => x * x,
        shared: (x, y) => x * y,
      };
      const sums = rounds.sumsWith(sparse(text), others);
      [text, ...rows].forEach((values, row) =>
        assert.equal(
          [...sums.subarray(row * rounds.lanes).subarray(0, count)],
          draws.map((drawn) => drawn.reduce((sum, column) => sum + text[column] * values[column], 0)),
        ),
      );
    }
  }
});

test.run();
