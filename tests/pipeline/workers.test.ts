import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { canTake, pastAfter } from '../../pipeline/executors/reuse.js';
import { hangIn } from '../support/faults.js';
import { Rig, smallStudy, until } from '../support/rig.js';

const task = (name, traits) => ({ stage: name.split('/')[0], step: name.split('/')[1], ...traits });
const after = (...tasks) => tasks.reduce((past, each) => pastAfter(each, past), undefined);

test('light tasks share a process across stages, and heavy ones only within theirs', () => {
  const clean = task('clean/text');
  const report = task('report/methods');
  const heavy = task('train/method', { isHeavy: true });
  const lightBeside = task('train/method-calibration');
  assert.ok(canTake(after(clean), report));
  assert.not(canTake(after(clean), heavy));
  assert.not(canTake(after(clean, lightBeside), heavy));
  assert.ok(canTake(after(lightBeside), heavy));
  assert.ok(canTake(after(heavy), lightBeside));
  assert.not(canTake(after(heavy, lightBeside), report));
});

test('only a process that was started to download may do so', () => {
  const fetch = task('fetch/library', { isOnline: true });
  const clean = task('clean/text');
  assert.ok(canTake(after(fetch, clean), fetch));
  assert.not(canTake(after(clean), fetch));
});

test('no process holds two large things', () => {
  const holding = (name, holds) => task(name, { holds });
  const past = after(holding('featurise/method', 'A'), task('clean/text'));
  assert.ok(canTake(past, holding('featurise/method', 'A')));
  assert.not(canTake(past, holding('featurise/method', 'B')));
  assert.not(canTake(past, holding('select/method', 'A')));
});

test('the process that cleaned goes on to the next stages', async () => {
  const rig = new Rig(smallStudy());
  const hang = hangIn(rig, 'featurise', 0);
  const runner = rig.ok('run', 'study.json', '--jobs', '1', '--until', 'featurise');
  const worker = await hang.reached();
  const workers = await rig.workers();
  hang.release();
  await runner;
  assert.is(workers.length, 1);
  assert.match(workers[0], new RegExp(`^ *${worker} .*stages/clean\\.js`));
});

test('light tasks that have to wait get further workers', async () => {
  const rig = new Rig(smallStudy());
  const hang = hangIn(rig, 'clean', 0);
  const runner = rig.ok('run', 'study.json', '--jobs', '3', '--until', 'clean');
  try {
    await until('three workers run', async () => (await rig.workers()).length === 3);
  } finally {
    hang.release();
    await runner;
  }
});

test.run();
