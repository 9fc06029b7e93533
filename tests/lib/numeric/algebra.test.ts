import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { invert, lessProduct, timesTransposed } from '../../../lib/numeric/dense.js';
import { range, sum } from '../../../lib/numeric/elementary.js';
import { logLossOf } from '../../../lib/numeric/log-loss.js';
import { dot, matrixOf } from '../../../lib/numeric/matrix.js';
import { seededRandom } from '../../../lib/numeric/random.js';
import { Rounds } from '../../../lib/numeric/rounds.js';
import { runMatrixOf } from '../../../lib/numeric/runs.js';
import { sparseMatrixOf, transposed } from '../../../lib/numeric/sparse.js';
import { SparseProducts } from '../../../lib/numeric/sparse-products.js';
import { close } from '../../support/rig.js';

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

test('dense products equal plain loops, at any shape', () =>
  forShapes((a, b) => {
    assert.equal(timesTransposed(matrixOf(a), matrixOf(b)), plainProduct(a, b));
    const whole = matrixOf(a.map((_, row) => b.map((_, column) => row + 2 * column + 0.5)));
    assert.equal(
      lessProduct(whole, matrixOf(a), matrixOf(b)).values,
      plainProduct(a, b).values.map((value, at) => whole.values[at] - value),
    );
  }));

const FORMS = [sparseMatrixOf, runMatrixOf];

test('sparse products equal plain loops, entry by entry and in runs', () =>
  forShapes((a, b) => {
    for (const form of FORMS) {
      const products = new SparseProducts(form(b.map(sparse), b[0].length));
      assert.equal(products.with(a.map((row) => sparse([...row, 7]))), plainProduct(a, b));
      assert.equal(products.gram(sparseMatrixOf(b.map(sparse), b[0].length)), plainProduct(b, b));
    }
  }));

test('runs hold full bands, far columns, an empty row and all the bits of a value', () => {
  const width = 4 * 2 ** 16 + 1;
  const lone = 2 ** 17;
  const rows = [
    range(width).map((column) => (column === width - 1 ? 3 : 1)),
    range(width).fill(0),
    range(width).map((column) => (column === lone ? Math.fround(-0.1) : 0)),
  ];
  const others = [range(width).map((column) => (column === lone ? 1 : column % 7))];
  const runs = runMatrixOf(rows.map(sparse), width);
  assert.is(runs.runs.length, width + 1 + 4 * (runs.bands + 2), 'a word an entry, and four a run');
  const products = new SparseProducts(runs);
  assert.equal(products.with(others.map(sparse)), plainProduct(others, rows));
  const sums = products.columnSums(Float64Array.of(2, 1, 4));
  assert.ok(range(width).every((column) => sums[2 * column] === 2 * rows[0][column] + 4 * rows[2][column]));
});

test('a wide matrix in runs gives the products that it gives entry by entry', () => {
  const random = seededRandom(1);
  const width = 100_000;
  const some = range(150).map(() => {
    const columns = Uint32Array.from(new Set(range(200).map(() => 97 * random(1000))));
    return { columns, values: Float32Array.from(columns, () => 1 + random(4)) };
  });
  const entries = sparseMatrixOf(some, width);
  const [inRuns, plain] = [runMatrixOf(some, width), entries].map((matrix) => new SparseProducts(matrix));
  assert.equal(inRuns.with(some.slice(0, 20)), plain.with(some.slice(0, 20)));
  assert.equal(inRuns.gram(entries), plain.gram(entries));
});

test('sparse products are the same for few rows and for many, and between them come the sums of its columns', () =>
  forShapes((a, b) => {
    const weights = Float64Array.from(b, (_, row) => row - 5);
    const sums = range(b[0].length).flatMap((column) => {
      const values = b.map((row) => row[column]);
      return [dot(values, weights), sum(values)];
    });
    for (const products of FORMS.map((form) => new SparseProducts(form(b.map(sparse), b[0].length))))
      for (const others of [a, range(150).map((row) => a[row % a.length]), a]) {
        assert.equal([...products.columnSums(weights)], sums);
        assert.equal(products.with(others.map(sparse)), plainProduct(others, b));
      }
  }));

test('a matrix times its inverse is the identity', () =>
  forShapes((a) => {
    const matrix = plainProduct(a, a);
    for (const row of range(a.length)) matrix.values[row * (a.length + 1)] += 0.1;
    const { values } = timesTransposed(matrix, invert(structuredClone(matrix)));
    values.forEach((value, at) => close(value, Number(at % (a.length + 1) === 0), 1e-7));
  }));

test("the logistic loss's derivatives equal their formulas, also far out and without the pairs that weigh nothing", () => {
  const random = seededRandom(1);
  for (const size of [6, 1, 2, 3]) {
    const pairs = range(101 * size).map((pair) => ({
      x: range(size).map((at) => (at === 0 ? 1 : (random(200) - 100) / (pair === 0 ? 0.01 : 30))),
      truth: random(2),
      weight: pair === 0 ? 1e-6 : random(3),
    }));
    const coefficients = range(size).map(() => random(100) / 50 - 1);
    const gradient = new Float64Array(size).fill(1);
    const curvature = new Float64Array(size * size).fill(2);
    logLossOf({
      features: range(size - 1).map((at) => Float64Array.from(pairs, ({ x }) => x[at + 1])),
      truth: Uint8Array.from(pairs, ({ truth }) => truth),
      weights: Float64Array.from(pairs, ({ weight }) => weight),
    })(coefficients, gradient, curvature);
    const total = (term) =>
      sum(pairs.map((pair) => pair.weight * term(pair, 1 / (1 + Math.exp(-dot(coefficients, pair.x))))));
    for (const row of range(size)) {
      close(gradient[row], 1 + total(({ x, truth }, p) => (p - truth) * x[row]), 1e-11);
      for (const column of range(size))
        close(
          curvature[row * size + column],
          2 + total(({ x }, p) => p * (1 - p) * x[row] * x[column]),
          1e-11,
        );
    }
  }
});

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
