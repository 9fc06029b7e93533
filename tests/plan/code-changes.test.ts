import { execa } from 'execa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyOfProject } from '../support/checkout.js';
import { suiteNeeding } from '../support/needs.js';
import { Rig, smallStudy } from '../support/rig.js';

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

test.run();

const withMake = suiteNeeding('make');

withMake('make clean leaves data alone', async () => {
  for (const file of ['data/MedLatin/edited.txt', 'artifacts/a', 'reports/a']) project.write(file, 'kept?');
  await execa('make', ['clean'], { cwd: project.dir });
  assert.equal(['data/MedLatin/edited.txt', 'artifacts', 'reports'].map(project.has), [true, false, false]);
});

withMake.run();
