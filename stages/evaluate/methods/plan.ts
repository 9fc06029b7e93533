// What evaluate is told about a study of methods. Fields that hold an artifact are names of the task's inputs.
import type { Authorship } from '../../../lib/attribution/authorship.js';
import type { MethodName } from '../../../lib/methods/catalogue.js';
import type { MethodResults } from '../../../schemas/source/methods/results.js';
import type { MethodParams } from '../../shared/method.js';
import type { CorpusPlan } from '../shared/corpora.js';

/** Its inputs are `texts`, and the left-out scores, numbered from 0. */
export interface CalibrateParams {
  step: 'calibrate';
  authorship: Authorship;
  shards: number;
}

/** Its inputs are `calibration`, `text`, `printed`, `model <part>` and `control <name>`. */
export interface JudgeParams extends MethodParams {
  step: 'judge';
  authorship: Authorship;
  author?: string;
  controls: string[];
}

/** Its inputs are `texts`, `features`, `first`, `second`, and the attributions `first judged` and `second judged`. */
export interface CompareParams extends MethodParams {
  step: 'compare';
  authorship: Authorship;
  without: string[];
}

/** Its inputs are the printed texts, numbered from 0, and perhaps `tagger`. */
export interface WarnParams extends MethodParams {
  step: 'warn';
  files: string[];
}

export interface TextPlan {
  name: string;
  notes: string;
}

export interface MethodPlan {
  corpus: string;
  method: MethodName;
  authorship: Authorship;
  calibration: string;
  heldOut?: string;
}

export interface ResultsParams {
  step: 'results';
  study: MethodResults['study'];
  complete: boolean;
  corpora: CorpusPlan[];
  methods: MethodPlan[];
  attributions: (TextPlan & {
    label: string;
    corpus: string;
    method: MethodName;
    asked?: string;
    attribution: string;
  })[];
  comparisons: { texts: TextPlan[]; corpus: string; method: MethodName; comparison: string }[];
  controls: TextPlan[];
  /** What the methods found in the texts. */
  warnings: string[];
  notComputed: MethodResults['notComputed'];
}

export type MethodStep = CalibrateParams | JudgeParams | CompareParams | WarnParams | ResultsParams;
