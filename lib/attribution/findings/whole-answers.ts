// The answers as programs get them, from `--json` and from the API.
import { without } from '../../general/groups.js';
import { warningsFor } from '../../input/corpus-warnings.js';
import type { FileWarning } from '../../input/text-warnings.js';
import type { MethodName } from '../../methods/catalogue.js';
import type { Metrics } from './benchmark.js';
import type { Benchmark, Findings } from './findings.js';
import { type Attribution, type Candidate, focusOf } from '../judging/attribution.js';
import type { Comparison } from '../judging/pairs.js';
import type { NamingRecord, PairRecord } from '../calibrating/track-record.js';

export interface AttributionAnswer extends Attribution, Partial<Omit<Candidate, 'closeLog10Lr'>> {
  method: MethodName;
  /** How the method did on the corpus's own texts of about this length. */
  trackRecord:
    | (Pick<PairRecord, 'truePairs' | 'falsePairs' | 'strangerPairs'> & {
        words: number;
        naming: NamingRecord;
        hasStrangers: boolean;
      })
    | null;
  warnings: FileWarning[];
}

export type ComparisonAnswer = Comparison & { method: MethodName; warnings: FileWarning[] };

export type BenchmarkAnswer = Metrics &
  Omit<Benchmark, 'corpus' | 'metrics' | 'authors'> & { warnings: FileWarning[] };

/** For a study of one corpus. An author who was asked about has their evidence at the top level too. */
export function attributionAnswers({ attributions, calibrations, warnings }: Findings): AttributionAnswer[] {
  const names = attributions.map(({ text }) => text);
  return attributions.map((each) => {
    const { rungs, hasStrangers } = calibrations.find(({ method }) => method === each.method)!;
    const { words, calibrated } = rungs[each.rung] ?? {};
    const { naming, pairs } = (each.untested ? undefined : calibrated) ?? {};
    return {
      ...without(each, 'text', 'label', 'corpus', 'asked'),
      ...(each.asked && focusOf(each)),
      trackRecord:
        naming && pairs
          ? { words, naming, ...without(pairs, 'distribution', 'reliability'), hasStrangers }
          : null,
      warnings: warningsFor(each.text, names, warnings),
    };
  });
}

export const comparisonAnswers = ({ comparisons, warnings }: Findings): ComparisonAnswer[] =>
  comparisons.map((comparison) => ({ ...without(comparison, 'texts', 'corpus'), warnings }));

export const benchmarkAnswers = ({ benchmarks, warnings }: Findings): BenchmarkAnswer[] =>
  benchmarks.map((each) => ({
    method: each.method,
    ...each.metrics,
    ...without(each, 'method', 'corpus', 'metrics', 'authors'),
    warnings,
  }));
