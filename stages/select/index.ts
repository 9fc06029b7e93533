import { selectFeatures, type SelectionRules } from '../../lib/verification/selection.js';
import type { Stage } from '../../pipeline/worker/task-io.js';
import { SELECTION } from '../../schemas/source/features.js';
import { loadCorpus } from '../shared/corpus.js';

export type SelectParams = SelectionRules;

export const run: Stage<SelectParams> = (rules, io) => {
  const { whole, toggledStart, toggled } = selectFeatures(
    loadCorpus(io.objects, io.input('features')),
    rules,
  );
  const arrays = {
    whole: io.writeArray(whole),
    toggledStart: io.writeArray(toggledStart),
    toggled: io.writeArray(toggled),
  };
  return { main: io.write(SELECTION, { kept: whole.length, ...arrays }) };
};
