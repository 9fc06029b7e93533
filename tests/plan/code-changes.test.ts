import { execa } from 'execa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyOfProject } from '../support/checkout.js';
import { AUTHORS } from '../support/methods.js';
import { suiteNeeding } from '../support/needs.js';
import { corpusFiles, letter, Rig, smallStudy } from '../support/rig.js';

const project = copyOfProject({ isBuilt: true });
const rig = new Rig(smallStudy({ learners: ['lr', 'mnb'] }));
const rebuild = () => execa(process.execPath, ['--import', 'tsx', 'scripts/build.ts'], { cwd: project.dir });

test('comments change nothing, and neither does where the program is installed', async () => {
  await rig.run();
  rig.bin = project.path('bin/medlatin.js');
  for (const file of [
    'lib/text/words.ts',
    'lib/learners/lr.ts',
    'lib/learners/kernels/assembly/rows.ts',
    'stages/report/shared/templates/style.css',
  ]) {
    project.edit(file, (code) => `/* A remark\n   on two lines. */\n${code}`);
  }
  project.edit('stages/report/shared/templates/page.hbs', (code) => `{{! A remark }}\n${code}`);
  await rebuild();
  assert.equal(await rig.run(), {});
});

test('a template reruns only the report', async () => {
  project.edit('stages/report/shared/templates/page.hbs', (code) =>
    code.replace('Beside this page', 'Next to this page'),
  );
  await rebuild();
  assert.equal(await rig.run(), { report: 1 });
  assert.match(rig.read('reports/study/index.html'), 'Next to this page');
});

test('a learner reruns only its own tasks, and an unchanged output stops there', async () => {
  project.edit('lib/learners/mnb.ts', (code) => `${code}\nexport const remark = 1;\n`);
  await rebuild();
  assert.match((await rig.ok('status', 'study.json')).stdout, 'Fictus mnb 1-1: code learners/mnb changed');
  assert.equal(await rig.run(), { 'cross-validate': 12 });
});

const methods = new Rig({
  ...corpusFiles('corpus', { authors: AUTHORS }),
  'dubia.txt': letter('Fictus', 999, 20),
  'study.json': {
    version: 1,
    corpora: [{ name: 'Small', path: 'corpus' }],
    disputed: [{ path: 'dubia.txt' }],
    methods: ['ridge', 'profile'],
  },
});

/** The tasks that an edit of the source reruns in the study of methods. The verifier's study must not notice it. */
async function rerunAfter(file, change) {
  methods.bin = rig.bin;
  await methods.run();
  const finished = () => methods.json('artifacts/runs/study.json').finished;
  const before = finished();
  project.edit(file, change);
  await rebuild();
  await methods.run();
  assert.equal(await rig.run(), {});
  return Object.entries(finished()).flatMap(([id, key]) => (key === before[id] ? [] : id));
}

test("a method's title reruns only the report", async () => {
  const reworded = (code) => code.replace('kernel ridge regression', 'a regression on similarities');
  assert.equal(await rerunAfter('stages/report/methods/descriptions.ts', reworded), ['report']);
  assert.match(methods.read('reports/study/index.html'), 'a regression on similarities');
});

test("a method's code reruns only that method", async () => {
  assert.equal(
    await rerunAfter('lib/methods/profile/index.ts', (code) => `${code}export const remark = 1;`),
    [
      'cross-validate profile Small 1/1',
      'evaluate profile Small text dubia.txt',
      'featurise profile Small',
      'train profile Small',
    ],
  );
});

test("a method's traits rerun no other method", async () => {
  const dearer = (code) => code.replace('cost: 0.003', 'cost: 0.004');
  const rerun = await rerunAfter('lib/methods/catalogue.ts', dearer);
  assert.equal(
    rerun.filter((id) => /ridge|profile|clean|segment/.test(id)),
    [],
  );
});

test('a step reruns itself, and what its changed output feeds', async () => {
  const file = 'stages/evaluate/method-text.ts';
  const own = ['evaluate profile Small text dubia.txt', 'evaluate ridge Small text dubia.txt'];
  assert.equal(await rerunAfter(file, (code) => `${code}export const remark = 1;`), own);
  const shorter = (code) =>
    code.replace('...readQuestion(params, io),', '$& text: readQuestion(params, io).text.slice(50),');
  assert.equal(await rerunAfter(file, shorter), ['evaluate', ...own, 'report']);
});

test.run();

const withMake = suiteNeeding('make');

withMake('make clean leaves data alone', async () => {
  for (const file of ['data/MedLatin/edited.txt', 'artifacts/a', 'reports/a']) project.write(file, 'kept?');
  await execa('make', ['clean'], { cwd: project.dir });
  assert.equal(['data/MedLatin/edited.txt', 'artifacts', 'reports'].map(project.has), [true, false, false]);
});

withMake.run();
