import * as Type from '@sinclair/typebox';
import type { TObject, TSchema } from '@sinclair/typebox';
import { byMetric, type Metric } from '../../../lib/attribution/findings/benchmark.js';
import type { Findings } from '../../../lib/attribution/findings/findings.js';
import type { MethodName } from '../../../lib/methods/catalogue.js';
import {
  type BodyOf,
  Count,
  Flag,
  kind,
  type Kind,
  List,
  Optional,
  Range,
  Real,
  Reals,
  Struct,
  Text,
  Texts,
} from '../common.js';
import { StatedSettings } from '../settings.js';
import { CorpusResult, Warning } from '../texts.js';
import { attributionFields, ByLength, comparisonFields, OneHand } from './attribution.js';

const ByMetric = <Value extends TSchema>(value: Value): TObject<Record<Metric, Value>> =>
  Struct(byMetric(() => value));

const about = { corpus: Text, method: Type.Unsafe<MethodName>(Text) };

const Benchmark = Struct({
  ...about,
  metrics: ByMetric(Real),
  intervals: ByMetric(Range),
  differences: Optional(ByMetric(Struct({ value: Real, interval: Range }))),
  ownRule: Optional(
    Struct({ macroF1: Real, microF1: Real }, "By the method's own threshold, not the calibrated one."),
  ),
  chance: Optional(
    Struct({ macroF1: Real, attributionAccuracy: Real }, 'The best that a blind guess can do.'),
  ),
  oneHand: Optional(OneHand),
  attribution: Optional(Struct({ among: Count, all: Count, accuracyAmongAll: Real })),
  authors: List(
    Struct({
      author: Text,
      confusion: Struct({ tp: Count, fp: Count, fn: Count, tn: Count }),
      f1: Real,
      decisions: List(Flag),
      log10Lr: Reals,
    }),
  ),
});

const CalibrationResult = Struct({
  ...about,
  rungs: ByLength,
  shortfall: Optional(Text),
  unranked: Texts,
  hasStrangers: Optional(Flag),
  isAlone: Optional(Flag),
  library: Optional(Struct({ works: Count, writers: Count, calibrates: Flag })),
});
const AttributionResult = Struct({
  text: Text,
  label: Text,
  ...about,
  asked: Optional(Text),
  ...attributionFields,
});
const ComparisonResult = Struct({ texts: Texts, ...about, ...comparisonFields });

const STORED = kind(
  'method-results',
  1,
  'Every figure of a study of methods. It depends on the texts and the study file alone.',
  {
    study: Struct({ name: Text, title: Text, synthetic: Flag, normalise: Text, caution: Optional(Text) }),
    complete: Flag,
    settings: Optional(StatedSettings),
    corpora: List(CorpusResult),
    calibrations: List(CalibrationResult),
    benchmarks: List(Benchmark),
    notComputed: List(Struct({ method: Text, reason: Text })),
    attributions: List(AttributionResult),
    comparisons: List(ComparisonResult),
    warnings: List(Warning),
  },
);

export const METHOD_RESULTS = STORED as Kind<MethodResults>;

/** What this release writes has every field of the findings, also those that the schema must leave optional. */
export type MethodResults = Omit<BodyOf<typeof STORED>, keyof Findings> & Findings;
export type CalibrationResult = Findings['calibrations'][number];
export type AttributionResult = Findings['attributions'][number];
export type ComparisonResult = Findings['comparisons'][number];
