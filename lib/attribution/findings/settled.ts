// What the verdicts were worth on cases whose answer is known.
import { type Interval, middle, resamples } from '../../metrics/bootstrap.js';
import { aucOf, ratioCost } from '../../metrics/ratios.js';
import { mean, sum } from '../../numeric/elementary.js';
import { dot } from '../../numeric/matrix.js';
import { type AttributionVerdict, verdictOf, VERDICTS } from '../answers.js';
import type { HeldOutRatio } from '../close/record.js';
import { type Attribution, focusOf } from '../judging/attribution.js';

export interface JudgedCase {
  name: string;
  claimed: string;
  isGenuine: boolean;
  kind: string;
  /** Whether it is one of the cases that the close ratio was fitted on. */
  fitsCloseRatio: boolean;
  attribution: Attribution;
}

export interface CaseOutcome extends Pick<JudgedCase, 'name' | 'claimed' | 'isGenuine' | 'kind'> {
  words: number;
  log10Lr: number | null;
  closeLog10Lr: number | null;
  verdict: AttributionVerdict;
}

export type RatioMerit = Record<'auc' | 'cllr', { value: number; interval: Interval }>;

/** A case that the close ratio was fitted on gets it from `heldOut`. */
export function outcomesOf(cases: JudgedCase[], heldOut?: HeldOutRatio): CaseOutcome[] {
  return cases.map(({ name, claimed, isGenuine, kind, fitsCloseRatio, attribution }) => {
    const { habits } = attribution;
    const closeLog10Lr =
      fitsCloseRatio && habits ? heldOut!(habits.measure, claimed) : attribution.closeLog10Lr;
    const ratios = { log10Lr: focusOf(attribution).log10Lr, closeLog10Lr };
    const { words } = attribution;
    return { name, claimed, isGenuine, kind, words, ...ratios, verdict: verdictOf(ratios) };
  });
}

/** One author's cases are not independent, so the intervals draw authors. No ratio counts as 1. Nothing without both kinds of case. */
export function meritOf<Outcome extends Pick<CaseOutcome, 'claimed' | 'isGenuine'>>(
  outcomes: Outcome[],
  log10LrOf: (outcome: Outcome) => number | null,
): RatioMerit | undefined {
  const authors = [...new Set(outcomes.map(({ claimed }) => claimed))];
  const ratios = outcomes.map((each) => log10LrOf(each) ?? 0);
  const truth = outcomes.map(({ isGenuine }) => isGenuine);
  if (!truth.includes(true) || !truth.includes(false)) return undefined;
  const auc = aucOf(ratios, truth);
  const measure = (times: ArrayLike<number>): Record<keyof RatioMerit, number> => {
    const weights = outcomes.map(({ claimed }) => times[authors.indexOf(claimed)]);
    const costs = [true, false].map((kind) => {
      const own = weights.map((weight, at) => (truth[at] === kind ? weight : 0));
      const costs = ratios.map((ratio) => ratioCost(ratio, kind));
      return dot(own, costs) / sum(own);
    });
    return { auc: auc((at) => weights[at]), cllr: mean(costs) };
  };
  const whole = measure(authors.map(() => 1));
  // A draw may lack one kind of case.
  const draws = Array.from(resamples(authors.map(() => 0)), measure).filter(
    ({ cllr }) => !Number.isNaN(cllr),
  );
  const merit = (metric: keyof RatioMerit): RatioMerit['auc'] => ({
    value: whole[metric],
    interval: middle(draws.map((draw) => draw[metric])),
  });
  return { auc: merit('auc'), cllr: merit('cllr') };
}

export const verdictCounts = (outcomes: CaseOutcome[]): Record<AttributionVerdict, number> =>
  Object.fromEntries(
    VERDICTS.map((verdict) => [verdict, outcomes.filter((each) => each.verdict === verdict).length]),
  ) as Record<AttributionVerdict, number>;
