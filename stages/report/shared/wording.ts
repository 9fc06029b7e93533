// How numbers and names are printed. Nothing here depends on the machine's locale.
import { whole } from '../../../lib/general/phrases.js';
import { type LearnerName, LEARNERS, type LearnerTraits } from '../../../lib/learners/catalogue.js';
import type { Claim, Verdict } from '../../../schemas/source/verifier/results.js';
import type { Outcome } from './document.js';

export const NONE = '—';

export const STATUS_NAMES: Record<Outcome, string> = {
  reproduced: 'reproduced',
  explained: 'different, cause shown',
  bounded: 'different, between two counts',
  unexplained: 'different, unexplained',
  'not-computed': 'not computed',
};

export const STATUS_MARKS: Partial<Record<Outcome, string>> = {
  explained: '†',
  bounded: '§',
  unexplained: '‡',
};

/** The stored status is the released one, which does not tell these two apart. */
export const outcomeOf = ({ group, status }: Claim): Outcome =>
  group === 'word-counts' && status === 'explained' ? 'bounded' : status;

export const decimal = (value: number): string => value.toFixed(3);

export const signed = (score: number): string => `${score > 0 ? '+' : ''}${score.toFixed(3)}`;

/** Small posteriors get one more digit, where the third would hide too much. */
export const probability = (value: number): string => value.toFixed(value < 0.1 ? 4 : 3);

export const yesNo = (decision: boolean): string => (decision ? 'yes' : 'no');

export const span = ([low, high]: [number, number], format = decimal): string =>
  format(low) === format(high) ? format(low) : `${format(low)} to ${format(high)}`;

export function claimValue({ format }: Claim, value: number): string {
  return format === 'count' ? whole(value) : format === 'decimal' ? decimal(value) : yesNo(value === 1);
}

export function recomputedValue(claim: Claim): string {
  if (claim.recomputed === undefined) return STATUS_NAMES['not-computed'];
  return claim.id.endsWith('/posterior')
    ? probability(claim.recomputed)
    : claimValue(claim, claim.recomputed);
}

export const learnerTraits = (learner: string): LearnerTraits => LEARNERS[learner as LearnerName];

export const gridValue = (value: number): string =>
  value < 0.001 || value >= 1e5 ? value.toExponential() : String(value);

export const setting = (learner: string, value: number): string =>
  `${learnerTraits(learner).parameter} = ${gridValue(value)}`;

export const verdictName = (author: string, decision: boolean): string =>
  decision ? author : `not ${author}`;

export const strength = ({ posterior, score }: { posterior?: number; score: number }): string =>
  posterior === undefined ? signed(score) : probability(posterior);

export const strengthName = ({ posterior }: Verdict): string =>
  posterior === undefined ? 'score' : 'posterior';

export const strengthSpan = ({ orders }: Verdict): string =>
  orders.posterior ? span(orders.posterior, probability) : span(orders.score, signed);

export const blockName = (block: string): string =>
  block.replace('char_', 'character_').replace('ngrams', 'n-grams').replaceAll('_', ' ');
