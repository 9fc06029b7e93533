import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hashOf } from '../../../pipeline/files/hash.js';
import { Store } from '../../../pipeline/store/store.js';
import { contents, forge, json, ranOnce } from '../../support/runs.js';

const fresh = ranOnce();
const CLEANED = 'clean Small/Fictus_Epistola1.txt';
const recheck = async (rig, ...flags) => {
  const { stdout, exitCode } = await rig.finish('recheck', 'study', '--json', ...flags);
  return { ...JSON.parse(stdout), exitCode };
};

test('a sound run gives the same bytes, and nothing in the work folder changes', async () => {
  const rig = await fresh();
  const before = contents(rig);
  const { recomputed, share, differ, exitCode } = await recheck(rig, '--all');
  assert.equal([recomputed, share, differ, exitCode], [rig.list('artifacts/records').length, 1, [], 0]);
  assert.equal(contents(rig), before);
});

test('a text that was forged in the store, and built on, is named; and the advice mends it', async () => {
  const rig = await fresh();
  const honest = rig.results();
  forge(rig.dir, CLEANED, 'text', (text) => text.replaceAll(' et ', ' atque '));
  assert.equal(
    (await recheck(rig, '--seconds', '0')).differ.map(({ name }) => name),
    [CLEANED],
  );
  await rig.run();
  assert.not.equal(rig.results(), honest);
  assert.equal((await json(rig, 'check')).problems, []);
  const { differ, exitCode } = await recheck(rig);
  assert.equal([differ.map(({ stage, name }) => [stage, name]), exitCode], [[['clean', CLEANED]], 1]);
  const { stdout } = await rig.finish('recheck', 'study');
  rig.remove(/^ {2}rm (.*)$/m.exec(stdout)[1]);
  await rig.run();
  assert.equal(rig.results(), honest);
});

test('a short sample has a task of every stage, and claims only its share', async () => {
  const rig = await fresh();
  const { recomputed, share, stages } = await recheck(rig, '--seconds', '0');
  assert.equal(
    Object.values(stages).map((stage) => stage.recomputed),
    Array(8).fill(1),
  );
  assert.ok(recomputed === 8 && share > 0 && share < 1);
  assert.match((await rig.ok('recheck', 'study', '--seconds', '0')).stdout, 'Nothing is said of the others');
});

test('--number computes just the tasks behind it', async () => {
  const rig = await fresh();
  forge(rig.dir, 'cross-validate as-run Small Simulata mnb 1-1', 'main', (text) =>
    text.replace('"chosen"', ' "chosen"'),
  );
  const { recomputed, differ } = await recheck(rig, '--number', 'F1/Small/lr/Fictus');
  assert.equal(
    [recomputed, differ],
    [(await json(rig, 'trace', 'study', 'F1/Small/lr/Fictus')).tasks.length, []],
  );
  assert.is((await recheck(rig, '--number', 'F1/Small/mnb/Simulata')).differ.length, 1);
});

test('what other code made, or gc took, is said to be that, and is not false', async () => {
  const rig = await fresh();
  const store = new Store(rig.dir);
  const log = store.readLog('study');
  const { fingerprint, outputs, files } = store.records.get(log.finished[CLEANED]);
  const other = { ...fingerprint, code: { ...fingerprint.code, 'steps/clean.text': '0'.repeat(64) } };
  store.records.put({ fingerprint: other, outputs, files, seconds: 1, cpuSeconds: 1 });
  fs.rmSync(store.records.path(log.finished.report));
  store.writeLog('study', {
    ...log,
    report: undefined,
    finished: { ...log.finished, [CLEANED]: hashOf(other) },
  });
  rig.remove('data');
  const { otherCode, missing, differ, share, exitCode } = await recheck(rig, '--all');
  assert.equal([otherCode, missing, differ, exitCode], [1, 1, [], 0]);
  assert.ok(share < 1);
});

test('check finds a changed number in a report, also with its crate to match, and run says that it repaired it', async () => {
  const rig = await fresh();
  const before = contents(rig);
  rig.edit('reports/study/index.html', (html) => html.replace('1.000', '0.500'));
  rig.edit('reports/study/ro-crate-metadata.json', (text) =>
    text.replace(/"sha256": "\w+"/g, '"sha256": ""'),
  );
  rig.remove('reports/study/numbers.csv');
  const { stdout, exitCode } = await rig.finish('check');
  assert.is(exitCode, 1);
  for (const name of ['index.html', 'numbers.csv'])
    assert.match(stdout, `${name}: it was changed or deleted`);
  assert.match(
    (await rig.ok('run', 'study.json')).stderr,
    /Repaired the report in reports.study: .*index.html/,
  );
  assert.equal(contents(rig), before);
  assert.not.match((await rig.ok('run', 'study.json')).stderr, 'Repaired');
});

test.run();
