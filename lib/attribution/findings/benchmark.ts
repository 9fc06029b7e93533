import { type Interval, middle, resamples } from '../../metrics/bootstrap.js';
import { type Confusion, emptyConfusion, summarise, tally } from '../../metrics/confusion.js';
import { cAt1, f05u, squaredError } from '../../metrics/pan.js';
import { aucOf, ratioCost } from '../../metrics/ratios.js';
import { range, sigmoid, sum } from '../../numeric/elementary.js';
import { dot } from '../../numeric/matrix.js';
import { type Answer, answerTo } from '../answers.js';
import type { Authorship } from '../corpus/authorship.js';
import type { HeldOut } from '../calibrating/calibration.js';

export const MAIN_METRICS = ['macroF1', 'microF1', 'auc', 'cllr', 'attributionAccuracy'] as const;
export const PAN_METRICS = ['cAt1', 'f05u', 'brier'] as const;
export const METRICS = [...MAIN_METRICS, ...PAN_METRICS];

export type Metric = (typeof METRICS)[number];
export type Metrics = Record<Metric, number>;

type Labels = Pick<Authorship, 'authorOf' | 'validated'>;

export interface Measured {
  metrics: Metrics;
  intervals: Record<Metric, Interval>;
  /** This method less the first, over the same draws of the documents. */
  differences?: Record<Metric, { value: number; interval: Interval }>;
}

export const byMetric = <Value>(valueOf: (metric: Metric) => Value): Record<Metric, Value> =>
  Object.fromEntries(METRICS.map((metric) => [metric, valueOf(metric)])) as Record<Metric, Value>;

/** Measures several methods on one corpus. */
export function measureMethods(methods: HeldOut[], labels: Labels): Measured[] {
  const meters = methods.map((heldOut) => meterFor(heldOut, labels));
  const measured = meters.map((meter) => meter(labels.authorOf.map(() => 1)));
  const strata = labels.authorOf.map((author) => labels.validated.indexOf(author));
  const draws = Array.from(resamples(strata), (times) => meters.map((meter) => meter(times)));
  return measured.map((metrics, method) => ({
    metrics,
    intervals: byMetric((metric) => middle(draws.map((draw) => draw[method][metric]))),
    differences:
      method === 0
        ? undefined
        : byMetric((metric) => ({
            value: metrics[metric] - measured[0][metric],
            interval: middle(draws.map((draw) => draw[method][metric] - draw[0][metric])),
          })),
  }));
}

/** A blind guess gets its best F1 by saying yes to everything, and its best accuracy by naming the largest author. */
export function chanceIn({ authorOf, validated }: Labels): { macroF1: number; attributionAccuracy: number } {
  const sizes = validated.map((author) => authorOf.filter((own) => own === author).length);
  return {
    macroF1: sum(sizes.map((size) => (2 * size) / (size + authorOf.length))) / sizes.length,
    attributionAccuracy: Math.max(...sizes) / sum(sizes),
  };
}

/** One for each validated author. */
export function confusionsOf(
  decisions: boolean[][],
  { authorOf, validated }: Labels,
  times?: ArrayLike<number>,
): Confusion[] {
  return validated.map((author, row) => {
    const confusion = emptyConfusion();
    decisions[row].forEach((decision, document) =>
      tally(confusion, authorOf[document] === author, decision, times?.[document]),
    );
    return confusion;
  });
}

/** Returns a function that measures a corpus in which each document comes so many times. */
function meterFor(
  { log10Lr, decisions, first }: HeldOut,
  labels: Labels,
): (times: ArrayLike<number>) => Metrics {
  const { authorOf, validated } = labels;
  const truth = validated.map((author) => authorOf.map((own) => own === author));
  const auc = aucOf(log10Lr.flat(), truth.flat());
  const documents = range(authorOf.length);
  /** Returns the mean of a value over some pairs, from each document's own totals. */
  const meanOver = (
    isCounted: (isTrue: boolean) => boolean,
    valueOf: (row: number, document: number) => number,
  ): ((times: ArrayLike<number>) => number) => {
    const rows = documents.map((document) =>
      range(validated.length).filter((row) => isCounted(truth[row][document])),
    );
    const totals = rows.map((own, document) => sum(own.map((row) => valueOf(row, document))));
    const counts = rows.map((own) => own.length);
    return (times) => dot(totals, times) / dot(counts, times);
  };
  const costs = [true, false].map((kind) =>
    meanOver(
      (isTrue) => isTrue === kind,
      (row, document) => ratioCost(log10Lr[row][document], kind),
    ),
  );
  const accuracy = meanOver(
    (isTrue) => isTrue,
    (_, document) => Number(first[document] === authorOf[document]),
  );
  const shareOf = (answer: Answer, kind?: boolean): ((times: ArrayLike<number>) => number) =>
    meanOver(
      () => true,
      (row, document) =>
        Number(
          answerTo(log10Lr[row][document]) === answer &&
            (kind === undefined || truth[row][document] === kind),
        ),
    );
  const shares = [
    shareOf('yes', true),
    shareOf('yes', false),
    shareOf('no', true),
    shareOf('no', false),
    shareOf('undecided'),
  ];
  const brier = meanOver(
    () => true,
    (row, document) => squaredError(sigmoid(log10Lr[row][document] * Math.LN10), truth[row][document]),
  );
  return (times) => {
    const [tp, fp, fn, tn, unanswered] = shares.map((share) => share(times));
    const { macroF1, microF1 } = summarise(confusionsOf(decisions, labels, times));
    return {
      macroF1,
      microF1,
      auc: auc((pair) => times[pair % documents.length]),
      cllr: (costs[0](times) + costs[1](times)) / 2,
      attributionAccuracy: accuracy(times),
      cAt1: cAt1({ tp, fp, fn, tn, unanswered }),
      f05u: f05u({ tp, fp, fn, tn, unanswered }),
      brier: brier(times),
    };
  };
}
