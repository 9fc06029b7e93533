import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { bootstrapF1 } from '../../../lib/metrics/bootstrap.js';
import { f1, summarise } from '../../../lib/metrics/confusion.js';
import { formatLeaveOneOut, parseLeaveOneOut } from '../../../lib/metrics/medievalla-format.js';
import { range } from '../../../lib/numeric/elementary.js';
import { close } from '../../support/rig.js';

test('F1 is 1 where there is nothing to find, and averages differ as they should', () => {
  assert.is(f1({ tp: 0, fp: 0, fn: 0, tn: 5 }), 1);
  assert.equal(
    summarise([
      { tp: 3, fp: 0, fn: 0, tn: 2 },
      { tp: 0, fp: 0, fn: 2, tn: 3 },
    ]),
    { macroF1: 0.5, microF1: 0.75, accuracy: 0.8, errors: 2 },
  );
});

test('the bootstrap interval matches the binomial one where that applies', () => {
  // 70 of 100 found and no false yes: recall has the 95 % interval 0.61 to 0.79, and F1 = 2r / (1 + r).
  const { microF1 } = bootstrapF1([
    range(150).map((document) => ({ truth: document < 100, decision: document < 70 })),
  ]);
  close(microF1[0], 1.22 / 1.61, 0.01);
  close(microF1[1], 1.58 / 1.79, 0.01);
});

test("the authors' format is read back, and a list that contradicts its counts is refused", () => {
  const verifiers = [
    { author: 'A', confusion: { tp: 1, fp: 1, fn: 1, tn: 2 }, misclassified: ['A_1.txt', 'B_2.txt'] },
    { author: 'B', confusion: { tp: 3, fp: 0, fn: 0, tn: 2 }, misclassified: [] },
  ];
  assert.equal(parseLeaveOneOut(formatLeaveOneOut(verifiers)), verifiers);
  assert.throws(
    () => parseLeaveOneOut(formatLeaveOneOut(verifiers).replace(', B_2.txt', '')),
    /as many errors/,
  );
});

test.run();
