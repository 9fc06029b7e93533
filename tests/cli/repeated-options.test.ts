import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, Rig } from '../support/rig.js';

test('an option that keeps only its last value says so, and one that collects does not', async () => {
  const rig = new Rig(corpusFiles('corpus'));
  const warned = async (...flags) => (await rig.ok('inspect', 'corpus', ...flags)).stderr;
  assert.match(
    await warned('--citations', 'keep', '--citations', 'mend'),
    '--citations takes one value, so keep is dropped for mend',
  );
  assert.not.match(await warned('--citations', 'keep', '--citations', 'keep'), 'dropped');
  assert.not.match(await warned('--exclude', '*1.txt', '--exclude', '*2.txt'), 'dropped');
});

test.run();
