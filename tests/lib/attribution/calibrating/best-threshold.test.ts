import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bestThreshold } from '../../../../lib/attribution/calibrating/best-threshold.js';
import { sum } from '../../../../lib/numeric/elementary.js';

// Few and whole values, for ties and exact sums.
const pair = fc.record({ x: fc.integer({ min: -5, max: 5 }), truth: fc.nat(1), weight: fc.nat(3) });

function byTryingAll(pairs) {
  const weightOf = (some) => sum(some.map(({ weight }) => weight));
  const levels = [...new Set(pairs.filter(({ weight }) => weight > 0).map(({ x }) => 1 + 2 * x))].sort(
    (a, b) => b - a,
  );
  let best = { f1: 0, threshold: Infinity };
  for (let at = 1; at < levels.length; at++) {
    const threshold = (levels[at - 1] + levels[at]) / 2;
    const yes = pairs.filter(({ x }) => 1 + 2 * x > threshold);
    const [found, toFind] = [yes, pairs].map((some) => weightOf(some.filter(({ truth }) => truth)));
    const f1 = (2 * found) / (toFind + weightOf(yes));
    if (f1 > best.f1) best = { f1, threshold };
  }
  return best.threshold;
}

test('the threshold for F1 is the best of all that part the pairs', () =>
  fc.assert(
    fc.property(fc.array(pair, { maxLength: 30, size: 'max' }), (pairs) => {
      const examples = {
        features: [Float64Array.from(pairs, ({ x }) => x)],
        truth: Uint8Array.from(pairs, ({ truth }) => truth),
        weights: Float64Array.from(pairs, ({ weight }) => weight),
      };
      assert.is(bestThreshold(examples, { coefficients: [1, 2] }), byTryingAll(pairs));
    }),
    { seed: 1, numRuns: 300 },
  ));

test.run();
