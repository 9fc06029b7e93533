import { counted, whole } from '../../../lib/general/phrases.js';
import { type LearnerName, LEARNERS, type LearnerTraits } from '../../../lib/learners/catalogue.js';
import type { Claim, Verdict } from '../../../schemas/source/verifier/results.js';
import type { Outcome } from '../shared/document.js';
import { decimal, signed, span, STATUS_NAMES, verdictName, yesNo } from '../shared/wording.js';

/** The stored status is the released one, which does not tell these two apart. */
export const outcomeOf = ({ group, status }: Claim): Outcome =>
  group === 'word-counts' && status === 'explained' ? 'bounded' : status;

/** Small posteriors get one more digit, where the third would hide too much. */
export const probability = (value: number): string => value.toFixed(value < 0.1 ? 4 : 3);

export function claimValue({ format }: Claim, value: number): string {
  return format === 'count' ? whole(value) : format === 'decimal' ? decimal(value) : yesNo(value === 1);
}

export function recomputedValue(claim: Claim): string {
  if (claim.recomputed === undefined) return STATUS_NAMES['not-computed'];
  return claim.id.endsWith('/posterior')
    ? probability(claim.recomputed)
    : claimValue(claim, claim.recomputed);
}

const LEARNER_TITLES = { lr: 'logistic regression', svm: 'linear SVM', mnb: 'multinomial naive Bayes' };

export const learnerTraits = (learner: string): LearnerTraits & { title: string } => ({
  ...LEARNERS[learner as LearnerName],
  title: LEARNER_TITLES[learner as LearnerName],
});

export const gridValue = (value: number): string =>
  value < 0.001 || value >= 1e5 ? value.toExponential() : String(value);

export const setting = (learner: string, value: number): string =>
  `${learnerTraits(learner).parameter} = ${gridValue(value)}`;

export const strength = ({ posterior, score }: { posterior?: number; score: number }): string =>
  posterior === undefined ? signed(score) : probability(posterior);

export const strengthName = ({ posterior }: Verdict): string =>
  posterior === undefined ? 'score' : 'posterior';

export const strengthSpan = ({ orders }: Verdict): string =>
  orders.posterior ? span(orders.posterior, probability) : span(orders.score, signed);

export const blockName = (block: string): string =>
  block.replace('char_', 'character_').replace('ngrams', 'n-grams').replaceAll('_', ' ');

export function verdictLine(verdict: Verdict): string {
  const range =
    verdict.orders.count > 0
      ? ` (${strengthSpan(verdict)} over ${counted(verdict.orders.count, 'fold seed')})`
      : '';
  return `${verdict.label}: ${verdictName(verdict.author, verdict.decision)}, ${strengthName(verdict)} ${strength(verdict)}${range}`;
}
