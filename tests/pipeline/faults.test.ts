import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fillDiskIn, hangIn, imitate } from '../support/faults.js';
import { letter, once, Rig, smallStudy, until, whatRan } from '../support/rig.js';

const finished = once(async () => {
  const rig = new Rig(smallStudy());
  await rig.run();
  return rig;
});

/** A folder in which only this stage has work left, so that a real run starts no other. */
async function lacking(stage) {
  const rig = (await finished()).copy();
  for (const file of rig.list('artifacts/records').map((name) => `artifacts/records/${name}`))
    if (rig.json(file).fingerprint.stage === stage) rig.remove(file);
  rig.remove('reports');
  return rig;
}

const beforeCycles = once(async () => {
  const rig = new Rig(smallStudy());
  await rig.run('study.json', '--until', 'select');
  await rig.ok('train', 'study.json');
  return rig;
});

async function assertResumes(rig) {
  rig.env = {};
  const { stdout, stderr } = await rig.ok('run', 'study.json', '--json');
  assert.not.match(stderr, 'waiting for it');
  assert.equal(rig.results(), (await finished()).results());
  await rig.ok('check');
  return whatRan({ stdout });
}

for (const victim of ['runner', 'stage']) {
  for (const signal of ['SIGINT', 'SIGKILL']) {
    test(`${signal} of the ${victim} in mid-write leaves no orphan, and the next run resumes`, async () => {
      const rig = (await beforeCycles()).copy();
      const hang = hangIn(rig, 'cross-validate', 7);
      const runner = rig.start('run', 'study.json', '--jobs', '1');
      const worker = await hang.reached();
      process.kill(victim === 'runner' ? runner.pid : worker, signal);
      const { failed, stderr } = await runner;
      assert.ok(failed);
      if (victim === 'stage') assert.match(stderr, `cross-validate process was killed by ${signal}`);
      await until('no worker is left', async () => (await rig.workers()).length === 0);
      // Three of the twelve tasks had written both their artifact and their record.
      assert.equal(await assertResumes(rig), { 'cross-validate': 9, evaluate: 1, report: 1 });
    });
  }
}

test('a fetch that is killed halfway is finished by the next run', async () => {
  const rig = new Rig();
  const hang = hangIn(rig, 'fetch', 5);
  const runner = rig.start('fetch', 'demo');
  await hang.reached();
  runner.kill('SIGKILL');
  await runner;
  rig.env = {};
  await rig.ok('fetch', 'demo');
  assert.is(rig.list('data/Demo/corpus').length, 24);
});

test('a file edited during a run is not recorded under the wrong hash', async () => {
  const rig = await lacking('clean');
  const hang = hangIn(rig, 'clean', 0);
  const runner = rig.ok('run', 'study.json', '--jobs', '1');
  await hang.reached();
  const undo = rig.edit('corpus/Simulata_Epistola3.txt', () => letter('Umbraticus', 1));
  hang.release();
  await runner;
  assert.equal(rig.results(), (await finished()).results());
  assert.match((await rig.ok('status', 'study.json')).stdout, 'input Simulata_Epistola3.txt changed');
  undo();
  assert.equal(await rig.run(), {});
});

const DAMAGE = {
  edited: (file) => fs.writeFileSync(file, fs.readFileSync(file).reverse()),
  'cut short': (file) => fs.truncateSync(file, 20),
  deleted: (file) => fs.rmSync(file),
};

for (const [name, damage] of Object.entries(DAMAGE)) {
  test(`an array, an artifact, a record or a report file that is ${name} is rebuilt, and nothing else`, async () => {
    const rig = (await finished()).copy();
    const records = rig
      .list('artifacts/records')
      .map((file) => ({ file, ...rig.json(`artifacts/records/${file}`) }));
    const of = (stage) => records.find(({ fingerprint }) => fingerprint.stage === stage);
    for (const object of [
      of('train').files.find((file) => file.endsWith('.npy')),
      of('segment').outputs.main,
    ]) {
      damage(rig.path('artifacts/objects', object.slice(0, 2), object));
    }
    damage(rig.path('artifacts/records', of('select').file));
    damage(rig.path('reports/study/decisions.csv'));
    const check = await rig.finish('check');
    assert.equal([check.exitCode, check.stdout.includes(of('segment').outputs.main)], [1, true]);
    assert.match((await rig.ok('status', 'study.json')).stdout, 'was changed or deleted');
    assert.equal(await assertResumes(rig), { segment: 1, select: 1, train: 1 });
  });
}

test('a record that points at the wrong artifact is not believed', async () => {
  const rig = (await finished()).copy();
  const [first, second] = rig
    .list('artifacts/records')
    .map((file) => `artifacts/records/${file}`)
    .filter((file) => rig.json(file).fingerprint.stage === 'cross-validate');
  rig.write(first, { ...rig.json(first), outputs: rig.json(second).outputs, files: rig.json(second).files });
  assert.equal(await assertResumes(rig), { 'cross-validate': 1 });
});

for (const [where, stage] of [
  ['a stage', 'featurise'],
  ['the runner', 'medlatin'],
]) {
  test(`a disk that fills under ${where} gives a clear error and a store that works`, async () => {
    const rig = new Rig(smallStudy());
    fillDiskIn(rig, stage, 3);
    await rig.fails(['run', 'study.json', '--jobs', '1'], /artifacts.*: the disk is full/);
    assert.not(rig.list('artifacts').some((file) => file.includes('tmp')));
    await assertResumes(rig);
  });
}

test('a second run in the folder waits for the first, and then has nothing to do', async () => {
  const rig = await lacking('select');
  const hang = hangIn(rig, 'select', 0);
  const first = rig.run();
  await hang.reached();
  const second = rig.start('run', 'study.json', '--json');
  let said = '';
  second.stderr.on('data', (chunk) => (said += chunk));
  await until('the second run waits', () => said.includes('waiting for it'));
  hang.release();
  await first;
  assert.equal(whatRan(await second), {});
  assert.equal(await assertResumes(rig), {});
});

test('a suspended run keeps its lock, however old that is', async () => {
  const rig = await lacking('select');
  const hang = hangIn(rig, 'select', 0);
  const first = rig.start('run', 'study.json');
  await hang.reached();
  process.kill(first.pid, 'SIGSTOP');
  fs.utimesSync(rig.path('artifacts/lock'), 1e9, 1e9);
  const second = rig.start('gc');
  let said = '';
  second.stderr.on('data', (chunk) => (said += chunk));
  await Promise.race([second, until('gc waits', () => said.includes('waiting for it'))]);
  process.kill(first.pid, 'SIGCONT');
  hang.release();
  assert.equal(
    [(await first).exitCode, (await second).exitCode, said.includes('waiting for it')],
    [0, 0, true],
  );
});

for (const [oddity, what] of [
  ['busy', 'a rename that is refused at first'],
  ['chatty', 'a stage that prints stray lines'],
]) {
  test(`${what} does no harm`, async () => {
    const rig = await lacking('cross-validate');
    imitate(rig, oddity);
    assert.equal(await rig.run(), { 'cross-validate': 12 });
    assert.equal(rig.results(), (await finished()).results());
  });
}

test('a batch goes on when its reader stops', async () => {
  const rig = new Rig(smallStudy());
  rig.write('tasks', (await rig.ok('clean', 'study.json', '--list')).stdout);
  const batch = rig.start('clean', '--tasks', 'tasks');
  batch.stdout.destroy();
  const { exitCode, stderr } = await batch;
  assert.equal([exitCode, stderr, rig.list('artifacts/records').length], [0, '', 7]);
});

test('the old lock of another machine blocks nobody', async () => {
  const rig = (await finished()).copy();
  rig.write('artifacts/lock.owner', '1 elsewhere');
  fs.mkdirSync(rig.path('artifacts/lock'));
  fs.utimesSync(rig.path('artifacts/lock'), 1e9, 1e9);
  assert.equal(await assertResumes(rig), {});
});

test('--keep-going finishes all that does not depend on the failure', async () => {
  const rig = new Rig({ ...smallStudy(), 'dubia.txt': 'Ait *hoc.' });
  const { stdout } = await rig.fails(
    ['run', 'study.json', '--keep-going', '--json'],
    'dubia.txt: the * on line 1 is never closed',
  );
  assert.equal(whatRan({ stdout }), {
    clean: 6,
    segment: 6,
    featurise: 1,
    select: 2,
    'cross-validate': 12,
    train: 1,
  });
  assert.not(rig.has('reports'));
});

test.run();
