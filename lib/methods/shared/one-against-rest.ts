// A linear verifier for each author on rows of passages, fitted by the project's own solvers.
import { type Learner, type LinearModel, type SparseRows, valuesOf } from '../../learners/learner.js';
import { emptyConfusion, f1, tally } from '../../metrics/confusion.js';
import { range } from '../../numeric/elementary.js';
import { dot, type Matrix, matrixOf, rowOf } from '../../numeric/matrix.js';
import type { Method, Problem } from '../method.js';
import { byRefitting } from './by-document.js';

const TUNING_FOLDS = 5;

export interface Passages {
  /** Passage × column. */
  rows: Matrix;
  documentOf: number[];
}

export interface Recipe<Features extends Passages> extends Pick<Method<Features>, 'featurise'> {
  /** For each text, the mean row of its passages. A linear score of that is the mean of theirs. */
  rowsFor(features: Features, texts: string[]): Matrix;
  learner: Learner;
  /** The values of C, rising. Folds of whole documents choose, and the middle one wins a tie. */
  grid: number[];
}

export function oneAgainstRest<Features extends Passages>(
  recipe: Recipe<Features>,
): Method<Features, { features: Features; models: LinearModel[] }> {
  const scoresOf = (row: Float64Array, models: (LinearModel | undefined)[]): number[] =>
    models.map((model) => (model ? dot(row, model.weights) + model.intercept : NaN));
  return {
    featurise: recipe.featurise,
    leaveOut(problem, windows) {
      const texts = windows.map(({ text }) => text);
      const rows = recipe.rowsFor(problem.features, texts);
      const placeOf = new Map(windows.map((window, place) => [window, place]));
      return byRefitting(problem, windows, (leftOut) => {
        const models = fitAll(recipe, problem, leftOut);
        return (window) => scoresOf(rowOf(rows, placeOf.get(window)!), models);
      });
    },
    train: (problem) => ({ features: problem.features, models: fitAll(recipe, problem) as LinearModel[] }),
    score({ features, models }, texts) {
      const rows = recipe.rowsFor(features, texts);
      return matrixOf(texts.map((_, text) => scoresOf(rowOf(rows, text), models)));
    },
  };
}

/** An author whose only document is left out has no model. */
function fitAll(
  { learner, grid }: Pick<Recipe<Passages>, 'learner' | 'grid'>,
  { features: { rows, documentOf }, authorOf, scored }: Problem<Passages>,
  leftOut: number[] = [],
): (LinearModel | undefined)[] {
  const training = range(rows.rows).filter((row) => !leftOut.includes(documentOf[row]));
  const matrix = sparseOf(rows, training);
  const middle = grid.length >> 1;
  return scored.map((author) => {
    const isPositive = Uint8Array.from(training, (row) => Number(authorOf[documentOf[row]] === author));
    if (!isPositive.includes(0) || !isPositive.includes(1)) return undefined;
    const foldOf = Int8Array.from(training, (row) => documentOf[row] % TUNING_FOLDS);
    const spansFolds = (label: number): boolean =>
      new Set(foldOf.filter((_, row) => isPositive[row] === label)).size > 1;
    if (grid.length === 1 || !spansFolds(0) || !spansFolds(1))
      return learner({ matrix, isPositive, foldOf: foldOf.fill(-1), folds: 0, balanceClasses: true }, [
        grid[middle],
      ])[0].model;
    const fits = learner({ matrix, isPositive, foldOf, folds: TUNING_FOLDS, balanceClasses: true }, grid);
    const merits = fits.map(({ validationScores, converged }) => {
      const confusion = emptyConfusion();
      isPositive.forEach((truth, row) => tally(confusion, truth === 1, validationScores[row] > 0));
      return converged ? f1(confusion) : -1;
    });
    const best = Math.max(...merits);
    return fits[merits[middle] === best ? middle : merits.indexOf(best)].model;
  });
}

function sparseOf(dense: Matrix, rows: number[]): SparseRows {
  const rowStart = new Uint32Array(rows.length + 1);
  const entries = new Uint32Array(2 * rows.length * dense.columns);
  const values = valuesOf(entries);
  let filled = 0;
  rows.forEach((row, place) => {
    const own = rowOf(dense, row);
    for (let column = 0; column < own.length; column++) {
      if (own[column] === 0) continue;
      entries[2 * filled] = column;
      values[2 * filled++ + 1] = own[column];
    }
    rowStart[place + 1] = filled;
  });
  return { rows: rows.length, width: dense.columns, rowStart, entries };
}
