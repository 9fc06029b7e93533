import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { letter, once, Rig, smallStudy } from '../support/rig.js';

const CONDITIONS = ['equal-data', 'levelled', 'no-leak', 'citations-mended'];
const SLIPPED = `Dixit arma cano* ${letter('Fictus', 5)} *musa mihi memora.`;

const ran = once(async () => {
  const rig = new Rig({
    ...smallStudy(),
    'corpus/Fictus_Lapsa.txt': `${letter('Fictus', 6)} ${SLIPPED}`,
    'varied.json': { version: 1, extends: 'study.json', conditions: CONDITIONS },
  });
  const first = await rig.ok('run', 'study.json');
  return { rig, first, second: await rig.ok('run', 'varied.json', '--jobs', '2') };
});

test("conditions reuse the study's work, change no file, and give a row for each author", async () => {
  const { rig, second } = await ran();
  assert.match(second.stderr, /train: 4\/4 \(3 ran, 1 cached\)/);
  assert.ok(rig.read('corpus/Fictus_Lapsa.txt').endsWith(SLIPPED));
  const [header, ...rows] = rig
    .read('reports/varied/conditions.csv')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  assert.equal(header, ['corpus', 'condition', 'author', 'f1']);
  const names = rows.filter((row) => row[2] === 'Fictus').map((row) => row[1].replace(/\d+$/, 'N'));
  assert.equal(names, ['as-run', 'levelled', 'no-leak', 'citations-mended', 'equal-N', 'equal-N', 'equal-N']);
  const { conditions, arms } = rig.json('reports/varied/results.json');
  assert.equal(arms, rig.json('reports/study/results.json').arms);
  const scores = conditions.map(({ trials }) => trials.map(({ verdicts }) => verdicts[0].score));
  assert.equal(
    scores.map((own) => new Set(own).size),
    [1, 1, 1, 1, 5, 5, 5],
  );
  assert.equal(
    scores.slice(1, 4).map(([score]) => score === scores[0][0]),
    [false, true, false],
  );
  assert.match(
    rig.read('reports/varied/index.html'),
    /Levelled spelling\.<[^]*Equal data\.<[^]*conditions\.svg/,
  );
});

test('a verdict is shown before the cycles end, and not when nothing runs', async () => {
  const { rig, first } = await ran();
  const [, line] = /Verdict on (.*)\n[^]*cross-validate: (\d+)\/\2/.exec(first.stderr);
  assert.ok(first.stdout.includes(line));
  assert.not.match((await rig.ok('run', 'study.json')).stderr, /Verdict/);
});

test("reports/index.html lists each study with its headline, unless the page is the user's", async () => {
  const rig = (await ran()).rig.copy();
  assert.match(
    rig.read('reports/index.html'),
    /href="study\/index.html"[^]*dubia.txt: Fictus\.[^]*href="varied\/index.html"[^]*verdict/,
  );
  rig.write('reports/index.html', 'mine');
  await rig.ok('run', 'study.json');
  assert.is(rig.read('reports/index.html'), 'mine');
});

test('conditions do not go with methods', async () => {
  const rig = new Rig(smallStudy({ conditions: CONDITIONS, methods: ['ridge'] }));
  await rig.fails(['run', 'study.json'], /methods and conditions: a study can have only one/);
  assert.not(rig.has('reports'));
});

test.run();
