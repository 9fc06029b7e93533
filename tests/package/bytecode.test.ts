import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { copyOfProject } from '../support/checkout.js';
import { Rig } from '../support/rig.js';

const WATCH = `
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import vm from 'node:vm';
vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options);
    if (options?.filename?.endsWith('.js'))
      fs.appendFileSync('loaded', JSON.stringify([options.filename, this.cachedDataRejected]) + '\\n');
  }
};
syncBuiltinESMExports();`;

/** Whether the engine rejected the bytecode of each bundle; null if there was none. */
async function loadedBy(rig, flags = '') {
  rig.write('watch.mjs', WATCH);
  rig.env.NODE_OPTIONS = `--import=${pathToFileURL(rig.path('watch.mjs')).href} ${flags}`;
  await rig.ok('run', 'demo', '--learner', 'mnb', '--until', 'segment');
  const lines = rig.read('loaded').trim().split('\n').map(JSON.parse);
  return Object.fromEntries(lines.map(([file, isRejected]) => [path.basename(file, '.js'), isRejected]));
}

const BUNDLES = ['commands', 'fetch.dataset', 'clean.text', 'segment.sentences'];
const all = (value) => Object.fromEntries(BUNDLES.map((name) => [name, value]));

test('the command and its workers start from the bytecode of the build', async () =>
  assert.equal(await loadedBy(new Rig()), all(false)));

test('under other flags they compile the source', async () =>
  assert.equal(await loadedBy(new Rig(), '--max-old-space-size=999'), all(true)));

test('a bundle that changed but kept its length does not run as it was, nor does a lack of bytecode matter', async () => {
  const project = copyOfProject({ isBuilt: true });
  const rig = Object.assign(new Rig(), { bin: project.path('bin/medlatin.js') });
  project.edit('dist/cli/commands.js', (code) => code.replace('Reruns the paper', 'Repeats a report'));
  assert.match((await rig.ok('--help')).stdout, 'Repeats a report');
  fs.rmSync(project.path('dist/bytecode'), { recursive: true });
  assert.equal(await loadedBy(rig), all(null));
});

test.run();
