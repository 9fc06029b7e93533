// What evaluate is told about a study.
import type { LearnerName } from '../../../lib/learners/catalogue.js';
import type { Protocol } from '../../../lib/text/protocol.js';
import type { Ref } from '../../../pipeline/tasks/task.js';
import type { Published } from '../../../schemas/source/published.js';
import type { TEXT_NOTES } from '../../../schemas/source/texts.js';
import type { FEATURES, SELECTION, TEXT_FEATURES } from '../../../schemas/source/verifier/features.js';
import type { CYCLES, EQUAL_DRAW, RETUNINGS, VERIFIER } from '../../../schemas/source/verifier/learning.js';
import type { Results } from '../../../schemas/source/verifier/results.js';
import type { CorpusPlan } from '../shared/corpora.js';

export interface EvaluateParams {
  study: Results['study'];
  /** False if flags chose only a part of the study. */
  complete: boolean;
  folds: number;
  corpora: CorpusPlan[];
  variants: VariantPlan[];
  conditions?: ConditionsPlan;
  published?: Published;
  authorsDecisions: { corpus: string; learner: string; file: Ref<'source'> }[];
}

export interface VariantPlan {
  protocol: Protocol;
  corpora: { name: string; features: Ref<typeof FEATURES>; selection: Ref<typeof SELECTION> }[];
  validations: ValidationPlan[];
  disputed: DisputedPlan[];
}

export interface ConditionsPlan {
  learner: LearnerName;
  variants: (VariantPlan & { condition: string })[];
  equalData: EqualDataPlan[];
}

export interface EqualDataPlan {
  corpus: string;
  verifiers: string[];
  /** How many of the verifiers, from the first, are validated. The others only judge a text. */
  validated: number;
  texts: { label: string; author: string }[];
  draws: Ref<typeof EQUAL_DRAW>[];
}

export interface ValidationPlan {
  corpus: string;
  learner: LearnerName;
  verifiers: { author: string; cycles: Ref<typeof CYCLES>[]; retunings: Ref<typeof RETUNINGS>[] }[];
}

export interface DisputedPlan {
  name: string;
  label: string;
  corpus: string;
  author: string;
  learner: LearnerName;
  verifier: Ref<typeof VERIFIER>;
  features: Ref<typeof TEXT_FEATURES>;
  notes: Ref<typeof TEXT_NOTES>;
  paragraphs: { number: number; features: Ref<typeof TEXT_FEATURES> }[];
}
