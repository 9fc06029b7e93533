import { selectFeatures, type SelectionRules } from '../../lib/verifier/selection.js';
import type { Step } from '../../pipeline/worker/task-io.js';
import { type FEATURES, SELECTION } from '../../schemas/source/verifier/features.js';
import { loadCorpus } from '../shared/corpus.js';

export const run: Step<SelectionRules, { features: typeof FEATURES }, { main: typeof SELECTION }> = (
  rules,
  io,
) => {
  const { whole, toggledStart, toggled } = selectFeatures(loadCorpus(io.objects, io.inputs.features), rules);
  const arrays = {
    whole: io.writeArray(whole),
    toggledStart: io.writeArray(toggledStart),
    toggled: io.writeArray(toggled),
  };
  return { main: io.write(SELECTION, { kept: whole.length, ...arrays }) };
};
