// Ways in which an old or a wrong result could be shown as fresh.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, once, Rig, smallStudy } from '../support/rig.js';

test('a work folder inside the corpus is not trained on', async () => {
  const rig = new Rig({ ...corpusFiles('.'), '../t.txt': letter('Fictus', 9) });
  const verify = () => rig.ok('verify', '.', 'Fictus', '../t.txt', '--validate', '--dir', 'out');
  const first = await verify();
  rig.remove('out/artifacts');
  const second = await verify();
  assert.is(second.stdout, first.stdout);
  assert.not.match(second.stderr, 'Skipped');
});

test.run();
