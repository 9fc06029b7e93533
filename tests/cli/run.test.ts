import fs from 'node:fs';
import path from 'node:path';
import { Ajv } from 'ajv';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sha256 } from '../../pipeline/files/hash.js';
import { STAGES } from '../../stages/names.js';
import { ROOT } from '../support/needs.js';
import { once, Rig, smallStudy } from '../support/rig.js';

const demo = once(async () => {
  const rig = new Rig();
  // It names the paper's dataset, so the demo must ignore it.
  rig.env.MEDLATIN_SOURCE = 'absent.zip';
  return { rig, output: JSON.parse((await rig.ok('run', 'demo', '--json')).stdout) };
});

test('the demo runs all nine stages and finds its invented author', async () => {
  const { rig, output } = await demo();
  assert.equal(Object.keys(output.stages), STAGES);
  assert.ok(Object.values(output.stages).every(({ ran, cached }) => ran > 0 && cached === 0));
  assert.match(fs.readFileSync(output.report, 'utf8'), 'Synthetic data');
  assert.match(
    rig.read('reports/demo/disputed.csv'),
    /^corpus,learner,author,text,decision,posterior,parameter.*\nSynthetic,lr,Fictus,EpistolaDubia.txt,1,/,
  );
  assert.match(
    rig.read('reports/demo/decisions.csv'),
    /^corpus,learner,author,document,truth,decision,score,parameter/,
  );
  assert.is(rig.csv('reports/demo/decisions.csv').length, 3 * 4 * 24);
  assert.ok(rig.json('reports/demo/results.json').arms[0].validations[0].macroF1 > 0.9);
});

test('every artifact is named by its hash, fits its published schema, and holds no path', async () => {
  const { rig } = await demo();
  const ajv = new Ajv();
  for (const file of rig.list('artifacts/objects')) {
    const bytes = fs.readFileSync(rig.path('artifacts/objects', file));
    assert.is(sha256(bytes), path.parse(file).name);
    assert.not(bytes.includes(rig.dir) || bytes.includes(ROOT), file);
    const kind = /^\{"kind":"([\w-]+)"/.exec(bytes.toString())?.[1];
    if (kind && !ajv.getSchema(kind))
      ajv.addSchema(
        JSON.parse(fs.readFileSync(path.join(ROOT, 'schemas', `${kind}.schema.json`), 'utf8')),
        kind,
      );
    if (kind) assert.ok(ajv.validate(kind, JSON.parse(bytes.toString())), file);
  }
  assert.ok(ajv.getSchema('verifier'));
});

test('a stage runs by hand, on a study or on a file of tasks', async () => {
  const rig = new Rig(smallStudy());
  const [task, artifact] = (await rig.ok('segment', 'study.json')).stdout.split('\n')[0].split('\t');
  assert.is(task, 'segment as-run Small/Fictus_Epistola1.txt');
  const expected = rig.json(artifact);
  assert.is(expected.sentences.length, 16);
  rig.write('tasks.jsonl', (await rig.ok('segment', 'study.json', '--list')).stdout);
  rig.remove(artifact);
  await rig.ok('segment', '--tasks', 'tasks.jsonl');
  assert.equal(rig.json(artifact), expected);
  assert.match((await rig.start('clean', '--tasks', 'tasks.jsonl')).stdout, 'not a task of this stage');
});

test('a chosen part is reused by the whole', async () => {
  const rig = new Rig(smallStudy({ learners: ['lr', 'mnb'] }));
  assert.is((await rig.run('study.json', '--author', 'Simulata', '--learner', 'mnb'))['cross-validate'], 6);
  assert.match(rig.read('reports/study/index.html'), 'Partial run');
  assert.is((await rig.run())['cross-validate'], 18);
});

test('a study that extends another reuses its artifacts', async () => {
  const rig = new Rig({
    ...smallStudy({}, { each: 6 }),
    'more/audit.json': { version: 1, extends: '../study.json', validationOrders: 3, compareProtocols: true },
  });
  await rig.run();
  const { stages } = JSON.parse((await rig.ok('run', 'more/audit.json', '--json')).stdout);
  assert.equal(
    [stages.clean, stages['cross-validate']],
    [
      { ran: 0, cached: 13 },
      { ran: 12 + 24, cached: 12 },
    ],
  );
  assert.is(rig.read('reports/audit/decisions.csv'), rig.read('reports/study/decisions.csv'));
  assert.is(rig.csv('reports/audit/decisions-as-described.csv').length, 24);
  assert.match(
    rig.read('reports/audit/index.html'),
    /Under 3 seeded document orders[^]*and its text \(as-described\) differ/,
  );

  // The shortcut, which tunes again only where the sign changes along the grid, must equal full runs under those seeds.
  const yes = Array(24).fill(0);
  for (const seed of [1, 2, 3]) {
    rig.write('seeded.json', { version: 1, extends: 'study.json', seed });
    await rig.run('seeded.json');
    rig.csv('reports/seeded/decisions.csv').forEach(({ decision }, row) => (yes[row] += Number(decision)));
  }
  const { verifiers } = rig.json('reports/audit/results.json').arms[0].validations[0];
  assert.equal(
    verifiers.flatMap(({ decisions }) => decisions.map(({ ordersSayingYes }) => ordersSayingYes)),
    yes,
  );
});

test('wrong usage exits with 2', async () => {
  const rig = new Rig(smallStudy());
  await rig.fails(['frobnicate'], 'unknown command', 2);
  await rig.fails(['run', 'absent.json'], 'no such study', 2);
  await rig.fails(['run', 'study.json', '--jobs', '0'], 'whole number', 2);
  await rig.fails(['run', 'study.json', '--until', 'end'], 'Allowed choices', 2);
  await rig.fails(['run', 'study.json', '--corpus', 'Smal'], '"Small"', 2);
  await rig.fails(['run', 'study.json', '--author', 'Fiktus'], 'nearest names are "Fictus"', 2);
  await rig.fails(['run', 'study.json', '--partition', 'main'], '--executor slurm', 2);
});

test('without Slurm, the error says so', async () => {
  const rig = new Rig(smallStudy());
  rig.env.PATH = rig.dir;
  await rig.fails(['run', 'study.json', '--executor', 'slurm'], 'Slurm was not found');
});

test.run();
