import type { Step } from '../../pipeline/worker/task-io.js';
import { loadMethod, loadProblem, type ProblemParams, writeData } from '../shared/method.js';

export const run: Step<ProblemParams> = async (params, io) => {
  const { train } = await loadMethod(params.method, io);
  return { main: writeData(io, params.method, 'model', train(loadProblem(params, io))) };
};
