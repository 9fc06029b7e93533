// The answers in plain words, for the page and for the commands.
import { answerTo, CLOSE_ENOUGH, ratioOf, type Ratios } from '../../../lib/attribution/answers.js';
import { MAIN_METRICS, type Metric } from '../../../lib/attribution/findings/benchmark.js';
import type { Benchmark } from '../../../lib/attribution/findings/findings.js';
import type { Strength } from '../../../lib/attribution/judging/weigh.js';
import { counted, whole } from '../../../lib/general/phrases.js';
import { setting } from '../../../lib/general/settings.js';
import { type MethodName, METHODS } from '../../../lib/methods/catalogue.js';
import { FOLDS } from '../../../lib/methods/shared/folds.js';
import type { CalibrationResult, MethodResults } from '../../../schemas/source/methods/results.js';
import type { Source } from '../../../schemas/source/report.js';
import { decimal, NONE, signed, span } from '../shared/wording.js';

export const METRIC_NAMES: Record<Metric, string> = {
  macroF1: 'macro-F1',
  microF1: 'micro-F1',
  auc: 'AUC',
  cllr: 'Cllr',
  attributionAccuracy: 'attribution accuracy',
  cAt1: 'c@1',
  f05u: 'F0.5u',
  brier: 'Brier',
};

export const LIBRARY_HINT = `A stranger of the author’s genre can score high too. To test that, add some 200 Latin writers with ${setting('library', 'latin-library')}. Or use ${setting('controls')} with texts of your own.`;

export const twoDigits = (value: number): string =>
  value < 9.95 ? value.toFixed(1) : whole(Number(value.toPrecision(2)));

/** Such as 28, or 1/4.5. */
export function ratioText(log10Lr: number | null): string {
  if (log10Lr === null) return NONE;
  const size = twoDigits(ratioOf(Math.abs(log10Lr)));
  // 9.97 and 2.97 fall short of a threshold, and must not look as if they reached it.
  const isBelow =
    size === '10'
      ? answerTo(log10Lr) === 'undecided'
      : size === '3.0' && log10Lr > 0 && log10Lr < CLOSE_ENOUGH;
  const shown = isBelow ? (Number(size) - 0.1).toFixed(1) : size;
  return log10Lr >= 0 || size === '1.0' ? shown : `1/${shown}`;
}

export const ratioTick = (power: number): string => (power === 0 ? '1' : ratioText(power));

export const evidenceText = ({ log10Lr, score }: Strength): string =>
  log10Lr === null ? `score ${signed(score)}` : `ratio ${ratioText(log10Lr)}`;

/** Such as "ratio 180, close ratio 1/4.5". The first is never given without the second. */
export const ratiosText = ({ log10Lr, closeLog10Lr }: Ratios): string =>
  [
    log10Lr === null ? 'no ratio' : `ratio ${ratioText(log10Lr)}`,
    closeLog10Lr === null ? 'no close ratio' : `close ratio ${ratioText(closeLog10Lr)}`,
  ].join(', ');

export const calibrationOf = (
  { calibrations }: MethodResults,
  { corpus, method }: { corpus: string; method: string },
): CalibrationResult => calibrations.find((each) => each.corpus === corpus && each.method === method)!;

export const amongText = ({ attribution }: Benchmark): string =>
  attribution
    ? `among ${counted(attribution.among, 'author')}${attribution.all > attribution.among ? `; among all ${attribution.all}, ${decimal(attribution.accuracyAmongAll)}` : ''}`
    : '';

export const benchmarkLine = (benchmark: Benchmark): string =>
  `${benchmark.corpus}, ${methodLabel(benchmark.method)}: ${MAIN_METRICS.map((metric) => `${METRIC_NAMES[metric]} ${decimal(benchmark.metrics[metric])}`).join(', ')} (${amongText(benchmark)})`;

export const differenceText = ({ value, interval }: { value: number; interval: [number, number] }): string =>
  `${signed(value)} (${span(interval, signed)})`;

const isByFolds = (method: MethodName): boolean => Boolean(METHODS[method].leavesFoldsOut);

/** Where a method's figures stand. */
export const methodLabel = (method: MethodName): string =>
  isByFolds(method) ? `${method} (${FOLDS} folds)` : method;

export const foldsNote = (results: { method: MethodName }[]): string[] =>
  [...new Set(results.map(({ method }) => method))]
    .filter(isByFolds)
    .map(
      (method) =>
        `${method} is measured and calibrated on ${FOLDS} folds of whole documents, not by leave-one-out, and so trains on less.`,
    );

export const notComputedLine = ({ method, reason }: MethodResults['notComputed'][number]): string =>
  `${method}: not computed. ${reason}.`;

export const isOf =
  ({ corpus, method }: { corpus: string; method: string }) =>
  (source: Source): boolean =>
    source.corpus === corpus && source.learner === method;
