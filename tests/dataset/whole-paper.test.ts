import * as assert from 'uvu/assert';
import reference from '../../studies/reference.json';
import { suiteNeeding, ZIP } from '../support/needs.js';
import { Rig } from '../support/rig.js';
import { hashAt, json } from '../support/runs.js';

const test = suiteNeeding('dataset');

test('the whole has the bytes of its reference, and a reviewer can trace and recheck it from its deposit', async () => {
  const rig = new Rig();
  assert.is((await json(rig, 'run', 'paper', '--source', ZIP)).reference, true);
  assert.is(hashAt(rig, 'reports/paper/results.json'), reference.studies.paper.results);
  const reviewer = new Rig();
  await rig.ok('pack', 'paper', reviewer.path('paper.zip'), '--artifacts');
  const { files } = await json(reviewer, 'trace', 'paper.zip', 'F1/MedLatinEpi/lr/Dante');
  assert.is(files.filter(({ file }) => file.startsWith('Corpora/')).length, 294);
  const { differ, missing, stages } = await json(reviewer, 'recheck', 'paper.zip', '--seconds', '1');
  assert.equal(
    [differ, missing, Object.values(stages).filter(({ recomputed }) => recomputed > 0).length],
    [[], 0, 8],
  );
});

test.run();
