import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { range, sum } from '../../../lib/numeric/elementary.js';
import { seededRandom } from '../../../lib/numeric/random.js';
import { retune, runCycle } from '../../../lib/verifier/cycle.js';
import { corpusOf, experimentOn, LEARNERS, sparseRows } from '../../support/experiment.js';
import { close, corpusFiles } from '../../support/rig.js';

const WIDTH = 25;
const dot = (a, b) => sum(a.map((value, at) => value * b[at]));

function randomProblem(seed, rows, positives, balanceClasses) {
  const random = seededRandom(seed);
  const labels = range(rows).map((row) => Number(row < positives));
  const dense = labels.map((label) =>
    range(WIDTH).map((column) =>
      column === 0 ? 1 : random(10) < 3 + (column % 5 === 1 ? 3 * label : 0) ? random(1024) / 2048 : 0,
    ),
  );
  return {
    dense,
    matrix: sparseRows(dense),
    isPositive: Uint8Array.from(labels),
    foldOf: Int8Array.from(labels, (_, row) => row % 3),
    folds: 3,
    balanceClasses,
  };
}

/** Newton's method on the primal, in float64: nothing in common with the solver under test. Returns weights, then intercept. */
function primal(learner, { dense, isPositive, balanceClasses }, rows, C) {
  const costOf = (row) =>
    balanceClasses
      ? (C * rows.length) / (2 * rows.filter((other) => isPositive[other] === isPositive[row]).length)
      : C;
  const examples = rows.map((row) => ({
    x: [...dense[row], 1],
    y: 2 * isPositive[row] - 1,
    cost: costOf(row),
  }));
  const penalised = range(WIDTH + 1).map((column) => (column < WIDTH || learner === 'svm' ? 1 : 0));
  let w = penalised.map(() => 0);
  for (let iteration = 0; iteration < 60; iteration++) {
    const system = penalised.map((penalty, i) => [
      ...penalised.map((_, j) => (i === j ? penalty : 0)),
      penalty * w[i],
    ]);
    for (const { x, y, cost } of examples) {
      const margin = y * dot(w, x);
      const doubt = 1 / (1 + Math.exp(margin));
      const [slope, curve] =
        learner === 'lr' ? [-doubt, doubt * (1 - doubt)] : margin < 1 ? [2 * (margin - 1), 2] : [0, 0];
      system.forEach((line, i) =>
        [...x.map((value) => curve * value), slope * y].forEach((term, j) => (line[j] += cost * x[i] * term)),
      );
    }
    system.forEach((pivot, i) =>
      system.forEach(
        (line) =>
          line !== pivot &&
          line.splice(0, Infinity, ...line.map((value, j) => value - (pivot[j] * line[i]) / pivot[i])),
      ),
    );
    w = w.map((value, i) => value - (0.5 * system[i].at(-1)) / system[i][i]);
  }
  return w;
}

function naiveBayes({ dense, isPositive }, rows, alpha) {
  const [negative, positive] = [0, 1].map((label) => {
    const own = rows.filter((row) => isPositive[row] === label);
    const sums = range(WIDTH).map((column) => sum(own.map((row) => dense[row][column])));
    return [
      ...sums.map((value) => Math.log((value + alpha) / (sum(sums) + alpha * WIDTH))),
      Math.log(own.length),
    ];
  });
  return positive.map((value, at) => value - negative[at]);
}

for (const [learner, grid, tolerance] of [
  ['lr', [0.001, 0.1, 1, 30], 0.02],
  ['svm', [0.001, 0.1, 1], 0.02],
  ['mnb', [1e-7, 1e-4, 0.01, 0.1, 1], 1e-4],
]) {
  test(`${learner} agrees with an independent solution, for the whole and for a fold`, () => {
    const problems = fc.tuple(
      fc.nat(),
      fc.integer({ min: 20, max: 50 }),
      fc.integer({ min: 3, max: 12 }),
      fc.boolean(),
    );
    fc.assert(
      fc.property(problems, (shape) => {
        const problem = randomProblem(...shape);
        const all = range(problem.dense.length);
        const solve = (rows, value) =>
          learner === 'mnb' ? naiveBayes(problem, rows, value) : primal(learner, problem, rows, value);
        LEARNERS[learner](problem, grid).forEach(({ model, validationScores, converged }, step) => {
          assert.ok(converged);
          const whole = solve(all, grid[step]);
          const withoutFold = solve(
            all.filter((row) => row % 3 !== 1),
            grid[step],
          );
          problem.dense.forEach((x, row) => {
            close(
              dot(x, [...model.weights]) + model.intercept,
              dot([...x, 1], whole),
              tolerance,
              `whole at ${grid[step]}`,
            );
            if (row % 3 === 1)
              close(validationScores[row], dot([...x, 1], withoutFold), tolerance, `fold at ${grid[step]}`);
          });
        });
      }),
      { seed: 1, numRuns: 5, endOnFailure: true },
    );
  });

  test(`${learner} gives the same bits whatever it fitted before`, () => {
    const fit = (seed, rows) => LEARNERS[learner](randomProblem(seed, rows, 7, true), grid);
    const first = fit(1, 31);
    fit(2, 90);
    assert.equal(fit(1, 31), first);
  });
}

const files = corpusFiles('corpus', { each: 4 });

test('a fit that does not converge is named, and never chosen', () => {
  const contradicted = { ...files, 'Simulata_Copy.txt': files['corpus/Fictus_Epistola1.txt'] };
  const cycleWith = (grid) =>
    runCycle(experimentOn(corpusOf(contradicted, { grids: { svm: grid } }), 'Fictus', 'svm'), 1);
  const { unconverged, chosen } = cycleWith([1, 1e9]);
  assert.equal([unconverged, chosen], [[1e9], 0]);
  assert.throws(() => cycleWith([1e9]), /No fit for Fictus converged/);
});

test('one text under two authors still converges on the usual grid', () => {
  const corpus = corpusOf({ ...files, 'Simulata_Copy.txt': files['corpus/Fictus_Epistola1.txt'] });
  for (const learner of ['lr', 'svm'])
    assert.equal(runCycle(experimentOn(corpus, 'Fictus', learner), 1).unconverged, [], learner);
});

test('an author with one document left is not tuned', () => {
  const { grid, foldF1 } = runCycle(experimentOn(corpusOf(corpusFiles('corpus', { each: 2 })), 'Fictus'), 0);
  assert.equal([grid, foldF1], [[0.1], [[]]]);
});

test('orders that give the same folds are tuned once', () => {
  const experiment = experimentOn(corpusOf(files), 'Fictus');
  const known = runCycle(experiment, 0);
  const refuse = () => assert.unreachable('seven documents in seven folds can be grouped in one way only');
  assert.equal(retune({ ...experiment, learner: refuse }, 0, known, 5), {
    chosen: Array(5).fill(known.chosen),
    distinctFolds: 1,
    unconverged: [],
  });
});

test.run();
