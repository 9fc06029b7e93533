import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { initialWeights, Network } from '../../../../lib/methods/cnn/network.js';
import { trainNetwork } from '../../../../lib/methods/cnn/training.js';
import { range } from '../../../../lib/numeric/elementary.js';
import { seededRandom } from '../../../../lib/numeric/random.js';
import { close } from '../../../support/rig.js';

const random = seededRandom(5);
const drawn = (length, symbols) => new Uint16Array(length).map(() => 1 + random(symbols));

test('the forward pass is the plain convolution', () => {
  const weights = initialWeights(8, 2, random);
  const { embedding, filters, outputs } = weights;
  const symbols = drawn(40, 7);
  const response = (filter, window) =>
    range(5 * 16).reduce(
      (total, at) =>
        total +
        embedding.values[16 * symbols[window + (at >> 4)] + (at & 15)] *
          filters.values[16 * (64 * (at >> 4) + filter) + (at & 15)],
      0,
    );
  const hidden = [
    ...range(64).map((filter) => Math.max(0, ...range(36).map((window) => response(filter, window)))),
    1,
  ];
  new Network(weights).logits(symbols).forEach((logit, author) =>
    close(
      logit,
      hidden.reduce((total, value, at) => total + value * outputs.values[65 * author + at], 0),
      1e-6,
    ),
  );
});

test('the gradient is that of finite differences', () => {
  const weights = initialWeights(8, 3, random);
  weights.outputs.values = weights.outputs.values.map((value) => 10 * value);
  const batch = [3, 12, 9, 10].map((length, at) => ({ symbols: drawn(length, 7), author: at % 3 }));
  const { gradient } = new Network(weights).gradient(batch);
  for (const [part, { values }] of Object.entries(weights)) {
    const gaps = range(40).map(() => {
      const at = random(values.length);
      const original = values[at];
      const [above, below] = [2e-4, -2e-4].map((step) => {
        values[at] = original + step;
        return new Network(weights).gradient(batch).loss;
      });
      values[at] = original;
      return [(above - below) / 4e-4 - gradient[part].values[at], gradient[part].values[at]];
    });
    const [error, size] = [0, 1].map((side) => Math.hypot(...gaps.map((gap) => gap[side])));
    assert.ok(size > 0 && error < 0.01 * size, `${part}: ${error} of ${size}`);
  }
});

test('training gives the same bits every time, and learns', () => {
  const authors = [[drawn(4000, 5)], [drawn(4000, 7)]];
  const weights = trainNetwork(authors, 8);
  assert.equal(trainNetwork(authors, 8), weights);
  assert.equal(
    [5, 7].map((symbols) => new Network(weights).logits(drawn(500, symbols)).map((logit) => logit > 0)),
    [
      [true, false],
      [false, true],
    ],
  );
});

test.run();
