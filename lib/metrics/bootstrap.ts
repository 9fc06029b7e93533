import { groupBy } from '../general/groups.js';
import { range } from '../numeric/elementary.js';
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
 * How often each document comes in each draw. Documents are drawn within their stratum, which is their author:
 * otherwise a draw could lose a rare author, whose F1 would then be 1 by definition.
 */
export function* resamples(stratumOf: readonly number[]): Generator<Uint32Array> {
  const strata = [...groupBy(range(stratumOf.length), (document) => stratumOf[document]).values()];
  const random = seededRandom(1);
  for (let draw = 0; draw < RESAMPLES; draw++) {
    const times = new Uint32Array(stratumOf.length);
    for (const stratum of strata)
      for (let left = stratum.length; left > 0; left--) times[stratum[random(stratum.length)]]++;
    yield times;
  }
}

/** 95 % percentile intervals over documents, given outcomes as verifier × document. */
export function bootstrapF1(outcomes: { truth: boolean; decision: boolean }[][]): F1Intervals {
  const authorOf = outcomes[0].map((_, document) =>
    outcomes.findIndex((verifier) => verifier[document].truth),
  );
  const draws = Array.from(resamples(authorOf), (times) =>
    outcomes.map((verifier) => {
      const confusion = emptyConfusion();
      verifier.forEach(({ truth, decision }, document) => tally(confusion, truth, decision, times[document]));
      return confusion;
    }),
  );
  const summaries = draws.map(summarise);
  return {
    macroF1: middle(summaries.map(({ macroF1 }) => macroF1)),
    microF1: middle(summaries.map(({ microF1 }) => microF1)),
    byVerifier: outcomes.map((_, verifier) => middle(draws.map((draw) => f1(draw[verifier])))),
  };
}

/** The middle 95 %. Sorts its argument. */
export function middle(values: number[]): Interval {
  const tail = Math.floor(0.025 * values.length);
  values.sort((a, b) => a - b);
  return [values[tail], values[values.length - 1 - tail]];
}
