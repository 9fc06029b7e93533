import type { Step } from '../../pipeline/worker/task-io.js';
import {
  type Data,
  loadMethod,
  loadProblem,
  type ProblemInputs,
  type ProblemParams,
  writeData,
} from '../shared/method.js';

export const run: Step<ProblemParams, ProblemInputs, { main: Data<'model'> }> = async (params, io) => {
  const { train } = await loadMethod(params.method, io);
  return { main: writeData(io, params.method, 'model', train(loadProblem(params, io))) };
};
