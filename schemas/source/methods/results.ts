import { type Static, type TObject, type TSchema, Type } from '@sinclair/typebox';
import { byMetric, type Metric } from '../../../lib/attribution/benchmark.js';
import type { MethodName } from '../../../lib/methods/catalogue.js';
import {
  type BodyOf,
  Count,
  Flag,
  kind,
  List,
  Optional,
  Range,
  Real,
  Reals,
  Struct,
  Text,
  Texts,
} from '../common.js';
import { CorpusResult, Warning } from '../texts.js';
import { attributionFields, ByLength, comparisonFields } from './attribution.js';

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

const CalibrationResult = Struct({ ...about, rungs: ByLength, shortfall: Optional(Text), unranked: Texts });
const AttributionResult = Struct({
  text: Text,
  label: Text,
  ...about,
  asked: Optional(Text),
  ...attributionFields,
});
const ComparisonResult = Struct({ texts: Texts, ...about, ...comparisonFields });

export const METHOD_RESULTS = kind(
  'method-results',
  1,
  'Every figure of a study of methods. It depends on the texts and the study file alone.',
  {
    study: Struct({ name: Text, title: Text, synthetic: Flag, normalise: Text, caution: Optional(Text) }),
    complete: Flag,
    corpora: List(CorpusResult),
    calibrations: List(CalibrationResult),
    benchmarks: List(Benchmark),
    notComputed: List(Struct({ method: Text, reason: Text })),
    attributions: List(AttributionResult),
    comparisons: List(ComparisonResult),
    warnings: List(Warning),
  },
);

export type MethodResults = BodyOf<typeof METHOD_RESULTS>;
export type CalibrationResult = Static<typeof CalibrationResult>;
export type AttributionResult = Static<typeof AttributionResult>;
export type ComparisonResult = Static<typeof ComparisonResult>;
