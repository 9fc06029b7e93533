import type { Calibrator } from '../../metrics/logistic.js';
import { sum } from '../../numeric/elementary.js';
import type { Examples } from '../../numeric/log-loss.js';

/** The log odds above which saying yes gives the best weighted F1: halfway between the last yes and the first no. */
export function bestThreshold({ features, truth, weights }: Examples, { coefficients }: Calibrator): number {
  const logOdds = new Float64Array(truth.length).fill(coefficients[0]);
  features.forEach((values, feature) => {
    for (let pair = 0; pair < truth.length; pair++) logOdds[pair] += coefficients[feature + 1] * values[pair];
  });
  // Only a true pair raises F1, so the many false ones need no order: each joins the band that ends in the next true one.
  const ofTrue = logOdds.filter((_, pair) => truth[pair] && weights[pair] > 0);
  const ends = [...new Set(ofTrue.sort().reverse()), -Infinity];
  const bands = ends.map(() => ({ found: 0, claimed: 0, highest: -Infinity }));
  for (let pair = 0; pair < truth.length; pair++) {
    if (weights[pair] === 0) continue;
    const band = bands[firstAtMost(ends, logOdds[pair])];
    band.found += truth[pair] * weights[pair];
    band.claimed += weights[pair];
    band.highest = Math.max(band.highest, logOdds[pair]);
  }
  const toFind = sum(bands.map(({ found }) => found));
  let found = 0;
  let claimed = 0;
  let bestF1 = 0;
  let threshold = Infinity;
  for (let at = 0; bands[at + 1]?.claimed > 0; at++) {
    found += bands[at].found;
    claimed += bands[at].claimed;
    const f1 = (2 * found) / (toFind + claimed);
    if (f1 > bestF1) [bestF1, threshold] = [f1, (ends[at] + bands[at + 1].highest) / 2];
  }
  return threshold;
}

function firstAtMost(falling: number[], value: number): number {
  let low = 0;
  for (let high = falling.length - 1; low < high;) {
    const middle = (low + high) >> 1;
    if (falling[middle] > value) low = middle + 1;
    else high = middle;
  }
  return low;
}
