// The metrics of the PAN competitions, which allow a problem to go unanswered.
import { mean } from '../numeric/elementary.js';
import { type Confusion, confusionOf, f1 } from './confusion.js';
import { aucOf } from './ratios.js';

/** Counts, or shares, of all problems. */
export interface Answered extends Confusion {
  unanswered: number;
}

export function cAt1({ tp, fp, fn, tn, unanswered }: Answered): number {
  const all = tp + fp + fn + tn + unanswered;
  return ((tp + tn) * (1 + unanswered / all)) / all;
}

export const f05u = ({ tp, fp, fn, unanswered }: Answered): number =>
  tp === 0 ? 0 : (1.25 * tp) / (1.25 * tp + 0.25 * (fn + unanswered) + fp);

export const squaredError = (probability: number, isTrue: boolean): number =>
  (probability - +isTrue) * (probability - +isTrue);

/** A score above 0.5 is a yes, and 0.5 itself no answer. PAN reports 1 − brier. */
export function panMetrics(
  scores: readonly number[],
  truth: readonly boolean[],
): Record<'auc' | 'cAt1' | 'f05u' | 'f1' | 'brier', number> {
  const outcomes = scores
    .map((score, at) => ({ truth: truth[at], decision: score > 0.5 }))
    .filter((_, at) => scores[at] !== 0.5);
  const answered = { ...confusionOf(outcomes), unanswered: scores.length - outcomes.length };
  return {
    auc: aucOf(scores, truth)(),
    cAt1: cAt1(answered),
    f05u: f05u(answered),
    f1: f1(answered),
    brier: mean(scores.map((score, at) => squaredError(score, truth[at]))),
  };
}
