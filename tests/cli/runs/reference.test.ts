import { test } from 'uvu';
import * as assert from 'uvu/assert';
import reference from '../../../studies/reference.json';
import { Rig } from '../../support/rig.js';
import { forge, hashAt, json } from '../../support/runs.js';

test('the demo has the bytes of its reference, and a run says so only of unedited texts', async () => {
  const rig = new Rig();
  assert.match((await rig.ok('run', 'demo')).stdout, /very bytes of the reference for demo .*\.$/);
  assert.is(hashAt(rig, 'reports/demo/results.json'), reference.studies.demo.results);
  assert.is((await json(rig, 'run', 'demo', '--learner', 'lr')).reference, null);
  const undo = rig.edit('data/Demo/disputed/EpistolaDubia.txt', (text) => `${text} Vale semper amice.`);
  assert.not.match((await rig.ok('run', 'demo')).stdout, 'reference');
  undo();
  await rig.run('demo');
  forge(rig.dir, 'clean EpistolaDubia.txt', 'text', (text) => text.replaceAll(' et ', ' '), 'reports/demo');
  assert.match(
    (await rig.ok('run', 'demo')).stdout,
    /DIFFER from the reference for demo.*medlatin recheck demo/,
  );
});

test.run();
