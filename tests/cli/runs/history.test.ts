import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { letter, Rig, smallStudy } from '../../support/rig.js';
import { openRelease } from '../../support/release.js';
import { DOCUMENT, hashAt, json, ranOnce } from '../../support/runs.js';

const fresh = ranOnce();
const RESULTS = 'reports/study/results.json';
const moved = (rig) => /<h3>What moved[^]*?<\/section>/.exec(rig.read('reports/study/index.html'))?.[0];

test('each run that differs is kept, with what changed; an idle one is not; and gc keeps them all', async () => {
  const rig = await fresh();
  const digests = [hashAt(rig, RESULTS)];
  await rig.run();
  for (const change of [
    () => rig.write('dubia.txt', letter('Simulata', 999)),
    () => rig.edit(DOCUMENT, (text) => `${text} Vale semper.`),
    () => rig.write('study.json', { ...rig.json('study.json'), disputedOrders: 1 }),
  ]) {
    change();
    await rig.run();
    digests.push(hashAt(rig, RESULTS));
  }
  await rig.ok('gc');
  const runs = await json(rig, 'history', 'study');
  assert.equal(
    runs.map(({ run, digest }) => [run, digest]),
    digests.map((digest, at) => [at + 1, digest]),
  );
  assert.equal(
    runs.map(({ changes }) => changes),
    [[], ['dubia.txt edited'], [`${DOCUMENT} edited`], ['disputedOrders: 2 → 1']],
  );
  assert.equal(
    runs.slice(0, 2).map(({ headline }) => headline),
    ['dubia.txt: Fictus.', 'dubia.txt: not Fictus.'],
  );
  assert.equal(
    (await json(rig, 'diff', 'study@1', 'study@2')).texts.map(({ edits }) => edits.length > 0),
    [true],
  );
  assert.equal((await json(rig, 'check')).problems, []);
});

test('a partial run is marked, and does not wipe out what the last edit moved', async () => {
  const rig = await fresh();
  rig.edit('dubia.txt', (text) => `Salve <b>amice</b>. ${text}`);
  await rig.run();
  const before = moved(rig);
  assert.match(before, /study@1[^]*dubia.txt[^]*line 1: \{\+Salve &lt;b&gt;amice/);
  await rig.run('study.json', '--learner', 'mnb');
  assert.not.match(moved(rig), /deleted|in only one/);
  await rig.run();
  assert.is(moved(rig), before);
  assert.equal(
    (await json(rig, 'history')).map(({ partial }) => partial),
    [false, false, true],
  );
  rig.edit(DOCUMENT, (text) => `${text} Vale.`);
  await rig.run();
  assert.match(moved(rig), 'compared with study@2');
});

test('the other questions have a history too', async () => {
  const rig = new Rig({ ...smallStudy(), 'other.txt': letter('Simulata', 998) });
  for (const text of ['dubia.txt', 'other.txt']) {
    await rig.ok('attribute', 'corpus', text, '--method', 'delta');
    await rig.ok('explore', 'corpus', text);
  }
  assert.equal(
    (await json(rig, 'history')).map(({ name, run }) => name + run),
    ['attribute1', 'explore1', 'attribute2', 'explore2'],
  );
  const { numbers } = await json(rig, 'diff', 'explore@1');
  assert.match(numbers.find(({ id }) => id === 'nearest/other').after, /^Simulata/);
});

test('a run is dropped only when asked, with the texts that it alone had, and its number is not given again', async () => {
  const rig = await fresh();
  const undo = rig.edit(DOCUMENT, (text) => `${text} Vale.`);
  const kept = `data/.history/files/${hashAt(rig, DOCUMENT)}.gz`;
  await rig.run();
  await rig.ok('gc', '--drop', 'study@2', '--dry-run');
  assert.ok(rig.has(kept));
  await rig.fails(['gc', '--drop', 'study@7'], 'no such run');
  await rig.ok('gc', '--drop', 'study@2');
  assert.not(rig.has(kept));
  await rig.fails(['diff', 'study@2'], 'no such run any more');
  undo();
  rig.edit(DOCUMENT, (text) => `${text} Salve.`);
  await rig.run();
  assert.equal(
    (await json(rig, 'history', 'study')).map(({ run }) => run),
    [1, 3],
  );
});

test('the history outlives the store and the reports, and what is damaged in it is named and stops no run', async () => {
  const rig = await fresh();
  for (const folder of ['artifacts', 'reports']) rig.remove(folder);
  await rig.run();
  assert.is((await json(rig, 'history')).length, 1);
  fs.writeFileSync(rig.path(`data/.history/files/${hashAt(rig, DOCUMENT)}.gz`), 'spoilt');
  assert.match(
    (await rig.finish('check')).stdout,
    `this is ${DOCUMENT} of study@1, and is missing or damaged`,
  );
  rig.write('data/.history/runs/study/1.json', '{');
  await rig.run();
  await rig.ok('gc', '--drop', 'study@1');
  assert.equal((await json(rig, 'check')).problems, []);
});

const KILL = `
import fs from 'node:fs';
const rename = fs.renameSync;
let left = Number(process.env.RENAMES);
fs.renameSync = (from, to) => {
  if (to.includes('.history') && left-- === 0) process.kill(process.pid, 'SIGKILL');
  rename(from, to);
};`;

test('a run that is killed at any write to the history leaves it whole', async () => {
  const edited = await fresh();
  edited.edit('dubia.txt', (text) => `${text} Vale semper amice.`);
  await edited.ok('evaluate', 'study.json');
  edited.write('kill.mjs', KILL);
  let renames = 0;
  for (let signal = 'SIGKILL'; signal; renames++) {
    const rig = edited.copy();
    rig.env = { NODE_OPTIONS: '--import=./kill.mjs', RENAMES: String(renames) };
    ({ signal } = await rig.start('run', 'study.json'));
    rig.env = {};
    assert.equal((await json(rig, 'check')).problems, []);
    assert.is((await json(rig, 'history')).length, signal ? 1 : 2);
    await rig.run();
    assert.equal((await json(rig, 'diff', 'study@1')).texts[0].edits[0].added, 'Vale semper amice.');
  }
  assert.ok(renames > 3);
});

test('the report of an earlier release becomes the first run', async () => {
  const rig = openRelease('1.0.0').released.copy();
  const digest = hashAt(rig, 'reports/demo/results.json');
  assert.is((await json(rig, 'recheck', 'demo')).recomputed, 0);
  assert.match((await rig.ok('recheck', 'demo')).stdout, /came from other code[^]*does not make them false/);
  await rig.ok('run', 'demo');
  assert.equal(
    (await json(rig, 'history', 'demo')).map((run) => run.digest),
    [digest, digest],
  );
  await rig.fails(['restore', 'demo@1'], 'kept no texts');
});

test('a name that nothing has is refused', async () => {
  await (await fresh()).fails(['history', 'stduy'], /stduy: .* no such run. It has study/);
  assert.equal(await json(new Rig(), 'history'), []);
});

test.run();
