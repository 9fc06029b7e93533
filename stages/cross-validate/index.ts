import { leaveOutShard } from '../../lib/attribution/validation.js';
import { range } from '../../lib/numeric/elementary.js';
import { retune, runCycle } from '../../lib/verifier/cycle.js';
import type { Stage } from '../../pipeline/worker/task-io.js';
import { CYCLES, RETUNINGS } from '../../schemas/source/verifier/learning.js';
import { type ExperimentParams, loadExperiment } from '../shared/experiment.js';
import { loadMethod, loadProblem, loadTexts, type ProblemParams, writeData } from '../shared/method.js';
import { type EqualDrawParams, runEqualDraw } from './equal-draw.js';

export interface CrossValidateParams extends ExperimentParams {
  /** The run of documents to hold out; `to` is past its end. */
  from: number;
  to: number;
  /** If given, the input `cycles` is tuned again under this many document orders. */
  orders?: number;
}

export interface LeaveOutParams extends ProblemParams {
  documents: number[];
  /** Whether to score windows of each length too. */
  hasWindows: boolean;
}

export const run: Stage<CrossValidateParams | LeaveOutParams | EqualDrawParams, { shownAs: string }> = async (
  params,
  io,
  context,
) => {
  if ('draw' in params) return { main: await runEqualDraw(params, io, context.shownAs) };
  if ('method' in params) {
    const { method, hasWindows, documents } = params;
    const corpus = loadTexts(io.objects, io.input('texts'));
    const shard = leaveOutShard(
      await loadMethod(method, io),
      loadProblem(params, io),
      corpus,
      hasWindows,
      documents,
    );
    return { main: writeData(io, method, 'left-out', shard) };
  }
  const { from, to, orders } = params;
  const experiment = await loadExperiment(params, io);
  if (orders === undefined) {
    const cycles = range(to - from).map((offset) => ({
      document: from + offset,
      ...runCycle(experiment, from + offset),
    }));
    return { main: io.write(CYCLES, { cycles }) };
  }
  // Another order can only choose another grid value, which matters only where the score changes its sign.
  const sensitive = io
    .read(CYCLES, 'cycles')
    .cycles.filter(({ document }) => document >= from && document < to)
    .filter(({ scores }) => scores.some((score) => score > 0 !== scores[0] > 0));
  const cycles = sensitive.map((cycle) => ({
    document: cycle.document,
    ...retune(experiment, cycle.document, cycle, orders),
  }));
  return { main: io.write(RETUNINGS, { cycles }) };
};
