// The package's public API. Everything else may change between releases.
export {
  type Document,
  segment,
  type TrainingOptions,
  trainVerifier,
  type Verdict,
  type Verifier,
  verifyText,
} from './verifier/api.js';
export {
  type AttributionModel,
  attributeText,
  benchmarkMethods,
  compareTexts,
  type CorpusOptions,
  type ModelOptions,
  trainAttributor,
} from './attribution/api.js';
export type { Attribution, Candidate } from './attribution/judge.js';
export type { Comparison } from './attribution/pairs.js';
export { InputError } from './errors.js';
export { type CleanOptions, type CleanText, cleanText } from './input/clean.js';
export type { MethodName } from './methods/catalogue.js';
export { accuracy, type Confusion, confusionOf, f1 } from './metrics/confusion.js';
export type { Settings } from './verifier/settings.js';
export type { SegmentedText } from './text/segments.js';
export { panMetrics } from './metrics/pan.js';
export { chooseThresholds, rescaled, shiftScores } from './methods/impostors/batch-answers.js';
export { distancesOf } from './frequencies/distances.js';
export { type Exploration, explore, type ExploredText } from './explore/exploration.js';
export type { ExploreOptions } from './explore/options.js';
export { type FrequencyTable, frequencyTable } from './frequencies/frequencies.js';
export { textImpostors } from './methods/impostors/text-impostors.js';
export { countCursus, cursusOf } from './prosody/cursus.js';
export { type Scansion, scanLine } from './prosody/scansion.js';
