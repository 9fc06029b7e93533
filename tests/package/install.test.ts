import path from 'node:path';
import { execa } from 'execa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyOfProject } from '../support/checkout.js';
import { demoAndVerify, install, paper } from '../support/installed.js';
import { ROOT, suiteNeeding } from '../support/needs.js';
import { once } from '../support/rig.js';

const fromPack = once(async () => {
  const project = copyOfProject({ isBuilt: true });
  await execa('npm', ['pack'], { cwd: project.dir });
  return install(project.path(`medlatin-${project.json('package.json').version}.tgz`));
});

test('from npm pack, the demo, its export and verify work', demoAndVerify(fromPack));

test('the API can be imported, and is typed', async () => {
  const home = await fromPack();
  home.write(
    'use.ts',
    `import { segment, trainVerifier, type Verifier } from 'medlatin';
    export const train = (): Verifier => trainVerifier([], 'A', { learner: 'svm' });
    // @ts-expect-error There is no such protocol.
    export const wrong = () => segment('', { protocol: 'other' });
    console.log(segment('Veni. Vidi.').sentences.join('|'));`,
  );
  await execa(
    path.join(ROOT, 'node_modules/.bin/tsc'),
    ['--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'],
    { cwd: home.dir },
  );
  assert.is((await execa(process.execPath, ['use.js'], { cwd: home.dir })).stdout, 'Ueni.|Uidi.');
});

test.run();

const withDataset = suiteNeeding('dataset');
withDataset('from npm pack, the paper study works', paper(fromPack));
withDataset.run();
