import { selectFeatures, type SelectionRules } from '../../lib/verifier/selection.js';
import type { Stage } from '../../pipeline/worker/task-io.js';
import { SELECTION } from '../../schemas/source/verifier/features.js';
import { loadCorpus } from '../shared/corpus.js';
import { loadMethod, loadProblem, type ProblemParams, writeData } from '../shared/method.js';

export type SelectParams = SelectionRules;

export const run: Stage<SelectParams | ProblemParams> = async (params, io) => {
  if ('method' in params) {
    const { select } = await loadMethod(params.method, io);
    return { main: writeData(io, params.method, 'selection', select!(loadProblem(params, io))) };
  }
  const { whole, toggledStart, toggled } = selectFeatures(
    loadCorpus(io.objects, io.input('features')),
    params,
  );
  const arrays = {
    whole: io.writeArray(whole),
    toggledStart: io.writeArray(toggledStart),
    toggled: io.writeArray(toggled),
  };
  return { main: io.write(SELECTION, { kept: whole.length, ...arrays }) };
};
