import { leaveOutShard } from '../../lib/attribution/calibrating/validation.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { loadMethod, loadProblem, loadTexts, type ProblemParams, writeData } from '../shared/method.js';

interface Params extends ProblemParams {
  documents: number[];
  /** Whether to score windows of each length too. */
  hasWindows: boolean;
}

export const run: Step<Params> = async ({ documents, hasWindows, ...params }, io) => {
  const method = await loadMethod(params.method, io);
  const corpus = loadTexts(io.objects, io.input('texts'));
  const shard = leaveOutShard(method, loadProblem(params, io), corpus, hasWindows, documents);
  return { main: writeData(io, params.method, 'left-out', shard) };
};
