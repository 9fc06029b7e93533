import { range } from '../../lib/numeric/elementary.js';
import { runCycle } from '../../lib/verifier/cycle.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CYCLES } from '../../schemas/source/verifier/learning.js';
import { type CycleParams, type ExperimentInputs, loadExperiment } from '../shared/experiment.js';

export const run: Step<CycleParams, ExperimentInputs, { main: typeof CYCLES }> = async (
  { from, to, ...params },
  io,
) => {
  const experiment = await loadExperiment(params, io);
  const cycles = range(to - from).map((at) => ({ document: from + at, ...runCycle(experiment, from + at) }));
  return { main: io.write(CYCLES, { cycles }) };
};
