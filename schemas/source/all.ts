import type { TSchema } from '@sinclair/typebox';
import { RECORD, RUN_LOG, SUBMISSION } from './bookkeeping.js';
import type { Kind } from './common.js';
import { EXPLORATION } from './explore/results.js';
import { LISTING } from './listing.js';
import { ATTRIBUTION, CALIBRATION, COMPARISON, HELD_OUT } from './methods/attribution.js';
import { CORPUS_TEXTS, METHOD_DATA } from './methods/data.js';
import { LIBRARY_PAGES, LIBRARY_SKETCHES, STRANGERS } from './methods/library.js';
import { METHOD_RESULTS } from './methods/results.js';
import { SETTLED_RESULTS } from './methods/settled.js';
import { PUBLISHED } from './published.js';
import { REPORT, SNAPSHOT, SOURCES } from './report.js';
import { SLURM_SETTINGS } from './slurm-settings.js';
import { STUDY } from './study.js';
import { CLEAN_TEXT, SEGMENTS, SPELLINGS, TEXT_NOTES, WARNINGS } from './texts.js';
import { FEATURES, SELECTION, TEXT_FEATURES } from './verifier/features.js';
import { CYCLES, EQUAL_DRAW, RETUNINGS, VERIFIER } from './verifier/learning.js';
import { RESULTS } from './verifier/results.js';

// A stage imports only its own kinds, so that a change to another's schema does not make it stale.
export const KINDS: Kind<unknown>[] = [
  LISTING,
  CLEAN_TEXT,
  TEXT_NOTES,
  SEGMENTS,
  FEATURES,
  TEXT_FEATURES,
  SELECTION,
  CYCLES,
  RETUNINGS,
  EQUAL_DRAW,
  VERIFIER,
  RESULTS,
  SPELLINGS,
  CORPUS_TEXTS,
  METHOD_DATA,
  LIBRARY_PAGES,
  LIBRARY_SKETCHES,
  STRANGERS,
  WARNINGS,
  CALIBRATION,
  HELD_OUT,
  ATTRIBUTION,
  COMPARISON,
  METHOD_RESULTS,
  SETTLED_RESULTS,
  EXPLORATION,
  REPORT,
  SNAPSHOT,
  SOURCES,
  PUBLISHED,
  RECORD,
  RUN_LOG,
  SUBMISSION,
];

export const SCHEMAS: Record<string, TSchema> = {
  ...Object.fromEntries(KINDS.map(({ name, schema }) => [name, schema])),
  study: STUDY,
  'slurm-settings': SLURM_SETTINGS,
};
