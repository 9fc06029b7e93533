import { leaveOutShard } from '../../lib/attribution/calibrating/validation.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { CORPUS_TEXTS } from '../../schemas/source/methods/data.js';
import {
  type Data,
  loadMethod,
  loadProblem,
  type ProblemInputs,
  type ProblemParams,
  writeData,
} from '../shared/method.js';

interface Params extends ProblemParams {
  documents: number[];
  /** Whether to score windows of each length too. */
  hasWindows: boolean;
}

type Inputs = ProblemInputs & { texts: typeof CORPUS_TEXTS };

export const run: Step<Params, Inputs, { main: Data<'left-out'> }> = async (
  { documents, hasWindows, ...params },
  io,
) => {
  const method = await loadMethod(params.method, io);
  const corpus = io.read(CORPUS_TEXTS, io.inputs.texts);
  const shard = leaveOutShard(method, loadProblem(params, io), corpus, hasWindows, documents);
  return { main: writeData(io, params.method, 'left-out', shard) };
};
