import { ln, range } from '../numeric/elementary.js';
import { Arena } from '../numeric/arena.js';
import compiled from './kernels/compiled/mnb.js';
import { type ClassRows, type Fit, hasBothClasses, type Learner, trainingRows } from './learner.js';

const LANES = 4;

interface Kernel {
  addRow(entry: number, end: number, sums: number, width: number): void;
  fitWithout(
    fold: number,
    whole: number,
    width: number,
    alphas: number,
    weights: number,
    everyColumn: boolean,
  ): void;
  scoreRow(entry: number, end: number, weights: number, scores: number): void;
}

const arena = new Arena<Kernel>(compiled);

/** Multinomial naive Bayes. A fold's class sums are those of the whole, less its own. */
export const fit: Learner = (problem, grid) => {
  const { matrix, isPositive, foldOf, folds } = problem;
  const { rows, width, rowStart } = matrix;
  const { kernel } = arena;
  const table = 16 * (width + 1);
  const at = arena.layOut({
    whole: table,
    fold: table,
    weights: table,
    alphas: 4 * grid.length,
    scores: 16,
    entries: 8 * rowStart[rows],
  });
  arena.clear(0, at.weights);
  arena
    .floatsAt(at.alphas, LANES * Math.ceil(grid.length / LANES))
    .fill(1)
    .set(grid);
  arena.words.set(matrix.entries.subarray(0, 2 * rowStart[rows]), at.entries / 4);
  const entriesOf = (row: number): number => at.entries + 8 * rowStart[row];
  const addRow = (row: number, sums: number): void =>
    kernel.addRow(entriesOf(row), entriesOf(row + 1), sums + 8 * isPositive[row], width);
  const classRows = trainingRows(problem);

  const rowsOfFold = range(folds).map((): number[] => []);
  for (let row = 0; row < rows; row++) {
    addRow(row, at.whole);
    if (folds > 0) rowsOfFold[foldOf[row]].push(row);
  }
  const fits = grid.map((_, step): Fit => {
    if (step % LANES === 0)
      kernel.fitWithout(at.fold, at.whole, width, at.alphas + 4 * step, at.weights, true);
    const weights = everyFourth(arena.floatsAt(at.weights + 4 * (step % LANES), LANES * width));
    return {
      model: { weights, intercept: priorOdds(classRows[folds]) },
      validationScores: new Float32Array(rows),
      converged: true,
    };
  });

  rowsOfFold.forEach((own, fold) => {
    if (!hasBothClasses(classRows[fold])) return;
    const prior = priorOdds(classRows[fold]);
    const scores = arena.floatsAt(at.scores, LANES);
    arena.clear(at.fold, at.weights);
    for (const row of own) addRow(row, at.fold);
    for (let step = 0; step < grid.length; step += LANES) {
      kernel.fitWithout(at.fold, at.whole, width, at.alphas + 4 * step, at.weights, false);
      const lanes = fits.slice(step, step + LANES);
      for (const row of own) {
        kernel.scoreRow(entriesOf(row), entriesOf(row + 1), at.weights, at.scores);
        for (let lane = 0; lane < lanes.length; lane++)
          lanes[lane].validationScores[row] = prior + scores[lane];
      }
    }
  });
  return fits;
};

const priorOdds = ({ positive, negative }: ClassRows): number => ln(positive / negative);

function everyFourth(values: Float32Array): Float32Array {
  const picked = new Float32Array(values.length / LANES);
  for (let index = 0; index < picked.length; index++) picked[index] = values[LANES * index];
  return picked;
}
