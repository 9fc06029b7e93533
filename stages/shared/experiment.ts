import type { Learner } from '../../lib/learners/learner.js';
import { CycleMatrices } from '../../lib/verifier/cycle-matrix.js';
import type { Experiment, TuningRules } from '../../lib/verifier/cycle.js';
import type { Selection } from '../../lib/verifier/selection.js';
import type { Io } from '../../pipeline/worker/task-io.js';
import { type FEATURES, SELECTION } from '../../schemas/source/verifier/features.js';
import { loadCorpus } from './corpus.js';
import { lastLoaded } from './last-loaded.js';

export interface ExperimentParams {
  learner: string;
  rules: TuningRules;
}

const matrices = new CycleMatrices();

export const loadSelection = lastLoaded((objects, name): Selection => {
  const { whole, toggledStart, toggled } = objects.artifact(SELECTION, name);
  return {
    whole: objects.array(whole),
    toggledStart: objects.array(toggledStart),
    toggled: objects.array(toggled),
  };
});

export type ExperimentInputs = { features: typeof FEATURES; selection: typeof SELECTION };

export async function loadExperiment(
  { learner, rules }: ExperimentParams,
  io: Io<ExperimentInputs>,
): Promise<Experiment> {
  const { fit } = await io.load<{ fit: Learner }>(`learners/${learner}`);
  const corpus = loadCorpus(io.objects, io.inputs.features);
  const selection = loadSelection(io.objects, io.inputs.selection);
  return { corpus, rules, learner: fit, matrixFor: (heldOut) => matrices.build(corpus, selection, heldOut) };
}

export interface CycleParams extends ExperimentParams {
  /** The run of documents to hold out; `to` is past its end. */
  from: number;
  to: number;
}
