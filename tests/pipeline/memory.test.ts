import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { memoryFor } from '../../pipeline/executors/capacity.js';
import { LocalExecutor } from '../../pipeline/executors/local.js';
import { memoryOn } from '../../plan/tasks/sizes.js';
import { Rig } from '../support/rig.js';

const MIB = 2 ** 20;

/** The tasks are given in MiB, and stopped as soon as they have started. */
async function startedAtOnce(needs, memory) {
  let started = 0;
  const emit = ({ type }) => (started += Number(type === 'started'));
  const executor = new LocalExecutor(new Rig().dir, 3, emit, undefined, memory * MIB);
  needs.forEach((need, rank) => {
    const task = { stage: 'train', step: 'method', isHeavy: true, memory: need && need * MIB };
    executor.run({ task, rank, job: { fingerprint: task } });
  });
  await new Promise(setImmediate);
  await executor.stop();
  return started;
}

test('as many tasks run as fit the memory, and at least one', async () => {
  assert.is(await startedAtOnce([undefined, undefined, undefined], 1920), 3);
  assert.is(await startedAtOnce([1500, 1500, 1500], 3100), 2);
  assert.is(await startedAtOnce([1500, undefined], 1920), 1);
  assert.is(await startedAtOnce([5000, 5000], 1920), 1);
});

test('the workers that a user asks for have room for the usual tasks', () => {
  assert.is(memoryFor(2, { cores: 2, memory: 4096 * MIB }), 3840 * MIB);
  assert.is(memoryFor(8, { cores: 2, memory: 1024 * MIB }), 8 * 640 * MIB);
});

test('the estimate covers the measured peaks, and a small corpus needs no more than a worker has', () => {
  const estimate = (files, bytes) =>
    memoryOn({ documents: Array(files).fill({ bytes: bytes / files }) }, 6000) / MIB;
  assert.ok(estimate(30, 5e6) < 640);
  assert.ok(estimate(526, 31e6) > 963);
  assert.ok(estimate(2000, 90e6) > 1500 && estimate(2000, 90e6) < 2000);
});

test.run();
