import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { range, sum } from '../../../lib/numeric/elementary.js';
import { sampleOf } from '../../../pipeline/history/sample.js';

const tasksOf = (stage, count, seconds) =>
  range(count).map((at) => ({ name: `${stage} ${at}`, stage, seconds }));
const TASKS = [...tasksOf('clean', 50, 0.01), ...tasksOf('validate', 200, 1), ...tasksOf('train', 2, 12)];
const drawn = (seconds, seed) => Object.values(sampleOf(TASKS, seconds, seed)).flat();

test('a sample fills its time, has every stage, and covers a cheap one whole', () => {
  const sample = drawn(30, 1);
  const seconds = sum(sample.map((task) => task.seconds));
  assert.ok(seconds > 28 && seconds <= 30, String(seconds));
  assert.equal(
    ['clean', 'train'].map((name) => sample.filter(({ stage }) => stage === name).length),
    [50, 1],
  );
  assert.equal(
    drawn(0, 1)
      .map(({ stage }) => stage)
      .sort(),
    ['clean', 'train', 'validate'],
  );
});

test('the seed decides it', () => {
  assert.equal(drawn(30, 2), drawn(30, 2));
  assert.not.equal(drawn(30, 2), drawn(30, 3));
});

test.run();
