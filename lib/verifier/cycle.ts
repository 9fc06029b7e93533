import { InputError } from '../errors.js';
import {
  type Fit,
  hasBothClasses,
  type Learner,
  type TrainingSet,
  scoreRow,
  type SparseRows,
  trainingRows,
} from '../learners/learner.js';
import { emptyConfusion, f1, tally } from '../metrics/confusion.js';
import { mean } from '../numeric/elementary.js';
import type { Corpus, HeldOutIndex } from './corpus.js';
import type { CycleMatrix } from './cycle-matrix.js';
import { assignFolds, type FoldRules, type Folds, NO_FOLD, partitionKey } from './folds.js';

const MIN_POSITIVE_ROWS = 10;
const MIN_POSITIVE_DOCUMENTS = 2;
/** Means of the same fold scores in another order may differ in their last bits. */
const TIE = 1e-12;

export interface TuningRules extends FoldRules {
  grid: number[];
  untuned: number;
  balanceClasses: boolean;
}

/** What a cycle needs, whichever document it holds out. */
export interface Experiment {
  corpus: Corpus;
  rules: TuningRules;
  learner: Learner;
  matrixFor(heldOut: HeldOutIndex): CycleMatrix;
}

export interface Tuning {
  /** The values that were tried: just one if the author has too little text for tuning. */
  grid: number[];
  /** Grid value × fold. */
  foldF1: number[][];
  /** An index into `grid`. */
  chosen: number;
  /** The grid values at which some fit did not converge. None of them is ever chosen. */
  unconverged: number[];
}

export interface Cycle extends Tuning {
  /** The held-out document's score at each grid value. */
  scores: number[];
}

export interface Retuning {
  /** The index of the chosen value under the seeds 1, 2, … after the study's own. */
  chosen: number[];
  distinctFolds: number;
  unconverged: number[];
}

export function runCycle(experiment: Experiment, heldOut: number): Cycle {
  const matrix = experiment.matrixFor(heldOut);
  const { tuning, fits } = tune(experiment, matrix.training, heldOut, experiment.rules.seed);
  return { ...tuning, scores: fits.map(({ model }) => scoreRow(matrix.heldOut, 0, model)) };
}

export function tune(
  { corpus, rules, learner }: Omit<Experiment, 'matrixFor'>,
  matrix: SparseRows,
  heldOut: HeldOutIndex,
  seed: number,
): { tuning: Tuning; fits: Fit[] } {
  const isTuned = canTune(corpus, rules.author, heldOut);
  const folds = isTuned ? assignFolds(corpus, { ...rules, seed }, heldOut) : undefined;
  const problem = poseProblem(corpus, rules, matrix, heldOut, folds);
  const grid = isTuned ? rules.grid : [rules.untuned];
  const fits = learner(problem, grid);
  const foldF1 = fits.map((fit) => scoreFolds(problem, fit));
  if (!fits.some(({ converged }) => converged)) {
    throw new InputError(
      `No fit for ${rules.author} converged at ${grid.join(', ')}. Look for one text under two authors, or put smaller values in the grid.`,
    );
  }
  const means = foldF1.map((scores, step) => (fits[step].converged ? mean(scores) : -1));
  const best = Math.max(...means);
  const chosen = isTuned ? means.findIndex((value) => value >= best - TIE) : 0;
  return {
    tuning: { grid, foldF1, chosen, unconverged: grid.filter((_, step) => !fits[step].converged) },
    fits,
  };
}

/** Tunes again under further document orders, once for all the orders that give the same folds. */
export function retune(
  experiment: Experiment,
  heldOut: HeldOutIndex,
  known: Tuning,
  orders: number,
): Retuning {
  const { corpus, rules } = experiment;
  const keyOf = (seed: number): string => partitionKey(assignFolds(corpus, { ...rules, seed }, heldOut));
  const tunings = new Map([[keyOf(rules.seed), known]]);
  const used = new Set<Tuning>();
  let matrix: SparseRows | undefined;
  const chosen = Array.from({ length: orders }, (_, order) => {
    const seed = rules.seed + order + 1;
    const key = keyOf(known.grid.length > 1 ? seed : rules.seed);
    if (!tunings.has(key)) {
      matrix ??= experiment.matrixFor(heldOut).training;
      tunings.set(key, tune(experiment, matrix, heldOut, seed).tuning);
    }
    used.add(tunings.get(key)!);
    return tunings.get(key)!.chosen;
  });
  const unconverged = known.grid.filter((value) =>
    [...used].some((tuning) => tuning.unconverged.includes(value)),
  );
  return { chosen, distinctFolds: used.size, unconverged };
}

function canTune({ documents }: Corpus, author: string, heldOut: HeldOutIndex): boolean {
  const own = documents.filter((document, index) => document.author === author && index !== heldOut);
  return (
    own.length >= MIN_POSITIVE_DOCUMENTS &&
    own.reduce((total, { rows }) => total + rows, 0) >= MIN_POSITIVE_ROWS
  );
}

function poseProblem(
  corpus: Corpus,
  rules: TuningRules,
  matrix: SparseRows,
  heldOut: HeldOutIndex,
  folds?: Folds,
): TrainingSet {
  const isPositive = new Uint8Array(matrix.rows);
  const foldOf = new Int8Array(matrix.rows);
  let row = 0;
  corpus.documents.forEach(({ author, rows }, index) => {
    if (index === heldOut) return;
    isPositive.fill(+(author === rules.author), row, row + rows);
    foldOf.fill(folds?.ofDocument[index] ?? NO_FOLD, row, row + rows);
    row += rows;
  });
  return { matrix, isPositive, foldOf, folds: folds?.count ?? 0, balanceClasses: rules.balanceClasses };
}

function scoreFolds(problem: TrainingSet, { validationScores }: Fit): number[] {
  const confusions = Array.from({ length: problem.folds }, emptyConfusion);
  problem.foldOf.forEach((fold, row) => {
    if (fold !== NO_FOLD) tally(confusions[fold], problem.isPositive[row] === 1, validationScores[row] > 0);
  });
  const classRows = trainingRows(problem);
  return confusions.map((confusion, fold) => (hasBothClasses(classRows[fold]) ? f1(confusion) : 0));
}
