import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyOfProject } from '../support/checkout.js';
import { QUICK_PAPER, ROOT, suiteNeeding } from '../support/needs.js';
import { corpusFiles, letter, once, Rig } from '../support/rig.js';

async function install(specifier) {
  const home = new Rig({ 'package.json': { private: true, type: 'module' } });
  await execa('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', specifier], {
    cwd: home.dir,
  });
  return home;
}

const fromPack = once(async () => {
  const project = copyOfProject({ isBuilt: true });
  await execa('npm', ['pack'], { cwd: project.dir });
  return install(project.path(`medlatin-${project.json('package.json').version}.tgz`));
});

const fromGit = once(async () => {
  const project = copyOfProject({ isBuilt: false });
  const identity = [
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
  ];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
    await execa('git', args, { cwd: project.dir });
  return install(`git+${pathToFileURL(project.dir).href}`);
});

async function asUser(installed, files, use) {
  const home = await installed();
  const before = home.list('node_modules/medlatin');
  const userHome = new Rig();
  const rig = Object.assign(new Rig(files), {
    bin: home.path('node_modules/.bin/medlatin'),
    env: { HOME: userHome.dir, TMPDIR: userHome.dir },
  });
  await use(rig);
  assert.equal([home.list('node_modules/medlatin'), userHome.list()], [before, []]);
}

const demoAndVerify = (installed) => () =>
  asUser(installed, { ...corpusFiles('corpus'), 'dubia.txt': letter('Fictus', 9) }, async (rig) => {
    assert.match((await rig.ok('run', 'demo', '--learner', 'lr')).stdout, 'EpistolaDubia.txt: Fictus');
    assert.match((await rig.ok('verify', 'corpus', 'Fictus', 'dubia.txt')).stdout, 'dubia.txt: Fictus');
  });

const paper = (installed) => () =>
  asUser(installed, {}, async (rig) => {
    await rig.run(...QUICK_PAPER);
    assert.is(rig.csv('reports/paper/decisions.csv').length, 294);
  });

test('from npm pack, the demo and verify work', demoAndVerify(fromPack));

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

const withGit = suiteNeeding('git');
withGit('from a git URL, the demo and verify work', demoAndVerify(fromGit));
withGit.run();

const withDataset = suiteNeeding('dataset');
withDataset('from npm pack, the paper study works', paper(fromPack));
withDataset('from a git URL, the paper study works', paper(fromGit));
withDataset.run();
