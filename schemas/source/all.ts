import type { TSchema } from '@sinclair/typebox';
import * as bookkeeping from './bookkeeping.js';
import type { Kind } from './common.js';
import * as desk from './desk.js';
import * as exploration from './explore/results.js';
import * as history from './history.js';
import * as listing from './listing.js';
import * as attribution from './methods/attribution.js';
import * as data from './methods/data.js';
import * as library from './methods/library.js';
import * as methods from './methods/results.js';
import * as settled from './methods/settled.js';
import * as numbers from './numbers.js';
import * as published from './published.js';
import * as report from './report.js';
import * as seams from './seams/results.js';
import { SLURM_SETTINGS } from './slurm-settings.js';
import { STUDY } from './study.js';
import * as texts from './texts.js';
import * as features from './verifier/features.js';
import * as learning from './verifier/learning.js';
import * as verifier from './verifier/results.js';

const GENERAL = [bookkeeping, history, listing, texts, report, numbers, published, desk];
const BY_QUESTION = [
  features,
  learning,
  verifier,
  data,
  library,
  attribution,
  methods,
  settled,
  exploration,
  seams,
];

// A stage imports only its own kinds, so that a change to another's schema does not make it stale.
export const KINDS = [...GENERAL, ...BY_QUESTION]
  .flatMap((file): unknown[] => Object.values(file))
  .filter((value): value is Kind<unknown> => typeof value === 'object' && 'schema' in value!);

export const SCHEMAS: Record<string, TSchema> = {
  ...Object.fromEntries(KINDS.map(({ name, schema }) => [name, schema])),
  study: STUDY,
  'slurm-settings': SLURM_SETTINGS,
};
