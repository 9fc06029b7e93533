import { execa } from 'execa';
import * as assert from 'uvu/assert';
import { QUICK_PAPER } from './needs.js';
import { corpusFiles, letter, Rig } from './rig.js';

export async function install(specifier) {
  const home = new Rig({ 'package.json': { private: true, type: 'module' } });
  await execa('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', specifier], {
    cwd: home.dir,
  });
  return home;
}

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

export const demoAndVerify = (installed) => () =>
  asUser(installed, { ...corpusFiles('corpus'), 'dubia.txt': letter('Fictus', 9) }, async (rig) => {
    assert.match((await rig.ok('run', 'demo', '--learner', 'lr')).stdout, 'EpistolaDubia.txt: Fictus');
    await rig.ok('export', 'demo', 'out', '--width', '8cm');
    assert.ok(rig.has('out/figures/graph.png'));
    assert.match((await rig.ok('verify', 'corpus', 'Fictus', 'dubia.txt')).stdout, 'dubia.txt: Fictus');
  });

export const paper = (installed) => () =>
  asUser(installed, {}, async (rig) => {
    await rig.run(...QUICK_PAPER);
    assert.is(rig.csv('reports/paper/decisions.csv').length, 294);
  });
