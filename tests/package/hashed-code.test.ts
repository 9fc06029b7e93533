import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyOfProject } from '../support/checkout.js';
import { once, Rig, smallStudy } from '../support/rig.js';

const project = once(() => copyOfProject({ isBuilt: true }));
const rigOfCopy = () =>
  Object.assign(new Rig(smallStudy({ methods: ['delta'], leaveOneOut: false })), {
    bin: project().path('bin/medlatin.js'),
  });

test('the build leaves nothing to run but scripts', () =>
  assert.equal(
    project()
      .list('dist')
      .filter((file) => !/\.(c?js|json|html|d\.ts)$/.test(file)),
    [],
  ));

test('a verdict of damaged code is computed again once the code is mended', async () => {
  const rig = rigOfCopy();
  const verdict = () => rig.json('reports/study/results.json').attributions[0].verdict;
  const mend = project().edit('dist/steps/evaluate.method-text.js', (code) =>
    code.replace(/function verdictOf\(.*?\)\{/, '$&return"not";'),
  );
  await rig.run();
  assert.is(verdict(), 'not');
  mend();
  await rig.run();
  assert.is(verdict(), 'author');
});

test("a damaged stage files nothing under another stage's hash", async () => {
  const mend = project().edit('dist/stages/clean.js', (code) => `${code};`);
  const rig = rigOfCopy();
  await rig.fails(
    ['run', 'study.json', '--jobs', '1'],
    'clean.js: this is not the code that the task was planned with',
  );
  mend();
  await rig.run();
});

test('a damaged validator is not run', async () => {
  for (const name of project().list('dist/validators'))
    project().edit(`dist/validators/${name}`, (code) => `${code};process.exit(9)`);
  await rigOfCopy().run();
});

test.run();
