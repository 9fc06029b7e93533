import { retune } from '../../lib/verifier/cycle.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CYCLES, RETUNINGS } from '../../schemas/source/verifier/learning.js';
import { type CycleParams, type ExperimentInputs, loadExperiment } from '../shared/experiment.js';

/** Tunes the input `cycles` again under so many document orders. */
export const run: Step<
  CycleParams & { orders: number },
  ExperimentInputs & { cycles: typeof CYCLES },
  { main: typeof RETUNINGS }
> = async ({ from, to, orders, ...params }, io) => {
  const experiment = await loadExperiment(params, io);
  const cycles = io
    .read(CYCLES, io.inputs.cycles)
    .cycles.filter(({ document }) => document >= from && document < to)
    // Another order can only choose another grid value, which matters only where the score changes its sign.
    .filter(({ scores }) => scores.some((score) => score > 0 !== scores[0] > 0))
    .map((cycle) => ({ document: cycle.document, ...retune(experiment, cycle.document, cycle, orders) }));
  return { main: io.write(RETUNINGS, { cycles }) };
};
