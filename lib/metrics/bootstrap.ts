import { seededRandom } from '../numeric/random.js';
import { emptyConfusion, f1, summarise, tally } from './confusion.js';

export const RESAMPLES = 2000;

export type Interval = [low: number, high: number];

export interface F1Intervals {
  macroF1: Interval;
  microF1: Interval;
  byVerifier: Interval[];
}

/**
 * 95 % percentile intervals over documents, given outcomes as verifier × document. Documents are drawn within
 * their author's: otherwise a draw could lose a rare author, whose F1 would then be 1 by definition.
 */
export function bootstrapF1(outcomes: { truth: boolean; decision: boolean }[][]): F1Intervals {
  const strata = new Map<number, number[]>();
  outcomes[0].forEach((_, document) => {
    const author = outcomes.findIndex((verifier) => verifier[document].truth);
    if (!strata.get(author)?.push(document)) strata.set(author, [document]);
  });
  const random = seededRandom(1);
  const draws = Array.from({ length: RESAMPLES }, () => {
    const times = new Uint32Array(outcomes[0].length);
    for (const stratum of strata.values())
      for (let left = stratum.length; left > 0; left--) times[stratum[random(stratum.length)]]++;
    return outcomes.map((verifier) => {
      const confusion = emptyConfusion();
      verifier.forEach(({ truth, decision }, document) => tally(confusion, truth, decision, times[document]));
      return confusion;
    });
  });
  const summaries = draws.map(summarise);
  return {
    macroF1: middle(summaries.map(({ macroF1 }) => macroF1)),
    microF1: middle(summaries.map(({ microF1 }) => microF1)),
    byVerifier: outcomes.map((_, verifier) => middle(draws.map((draw) => f1(draw[verifier])))),
  };
}

function middle(values: number[]): Interval {
  const tail = Math.floor(0.025 * values.length);
  values.sort((a, b) => a - b);
  return [values[tail], values[values.length - 1 - tail]];
}
