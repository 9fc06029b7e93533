import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { step } from '../../scripts/build-step.js';
import { imitate } from '../support/faults.js';
import { Rig } from '../support/rig.js';

test('a step runs again for a source that was saved during it, and for a changed library', async () => {
  const rig = new Rig({ source: 'old', library: 'one' });
  const home = process.cwd();
  process.chdir(rig.dir);
  let runs = 0;
  const build = () =>
    step('copy', ['source'], ['output'], async () => {
      rig.write('output', `${rig.read('source')} ${rig.read('library')}`);
      if (++runs === 1) rig.write('source', 'new');
      return ['library'];
    });
  await build();
  await build();
  assert.equal([rig.read('output'), runs], ['new one', 2]);
  rig.write('library', 'two');
  await build();
  process.chdir(home);
  assert.is(rig.read('output'), 'new two');
});

test('an old Node.js is told what is needed, which is what engines says', async () => {
  const rig = new Rig();
  imitate(rig, 'node 18');
  const { engines } = JSON.parse(fs.readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));
  await rig.fails(['run', 'demo'], `needs Node.js ${engines.node.slice(2)} or later, and this is 18.20.4`);
});

test.run();
