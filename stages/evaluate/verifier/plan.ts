// What evaluate is told about a study. Fields that hold an artifact are names of the task's inputs.
import type { LearnerName } from '../../../lib/learners/catalogue.js';
import type { Protocol } from '../../../lib/text/protocol.js';
import type { Published } from '../../../schemas/source/published.js';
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
  authorsDecisions: { corpus: string; learner: string; file: string }[];
}

export interface VariantPlan {
  protocol: Protocol;
  corpora: { name: string; features: string; selection: string }[];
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
  draws: string[];
}

export interface ValidationPlan {
  corpus: string;
  learner: LearnerName;
  verifiers: { author: string; cycles: string[]; retunings: string[] }[];
}

export interface DisputedPlan {
  name: string;
  label: string;
  corpus: string;
  author: string;
  learner: LearnerName;
  verifier: string;
  features: string;
  notes: string;
  paragraphs: { number: number; features: string }[];
}
