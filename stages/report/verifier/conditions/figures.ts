// What the tables, the figure and the sentences all take from a condition's trials.
import { mean, sum } from '../../../../lib/numeric/elementary.js';
import type { ConditionResult, Trial } from '../../../../schemas/source/verifier/results.js';

export const authorsOf = ({ trials }: ConditionResult): string[] =>
  trials[0].verifiers.map(({ author }) => author);

export const f1sOf = ({ trials }: ConditionResult, verifier: number): number[] =>
  trials.map(({ verifiers }) => verifiers[verifier].f1);

export const meanF1s = (result: ConditionResult): number[] =>
  authorsOf(result).map((_, verifier) => mean(f1sOf(result, verifier)));

export const macroF1Of = (result: ConditionResult): number => mean(meanF1s(result));

export const mistakesOf = ({ trials }: ConditionResult): number =>
  mean(trials.map(({ verifiers }) => sum(verifiers.map(({ errors }) => errors))));

export const verdictsOf = ({ trials }: ConditionResult, text: number): Trial['verdicts'] =>
  trials.map(({ verdicts }) => verdicts[text]);

export const strengthOf = ({ posterior, score }: Trial['verdicts'][number]): number => posterior ?? score;

export const rangeOf = (values: number[]): [number, number] => [Math.min(...values), Math.max(...values)];
