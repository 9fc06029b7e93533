import path from 'node:path';
import * as assert from 'uvu/assert';
import model from '../../lib/seams/data/model.json';
import record from '../../lib/seams/data/record.json';
import { openReference } from '../../scripts/reference-works.js';
import { fitSeams } from '../../scripts/seams/record.js';
import { SHARED, suiteNeeding } from '../support/needs.js';

const test = suiteNeeding('dataset');

test('the seams’ weights and record are those that make habits gives', () => {
  const archives = ['latin-library', 'settled'].map((folder) => path.join(SHARED, folder, 'texts.zip'));
  const fitted = fitSeams(openReference(archives));
  assert.equal({ version: 1, ...fitted.record }, record);
  assert.equal({ version: 1, ...fitted.model }, model);
});

test('the record meets its marks, and false alarms stay rare at every length', () => {
  const share = ([some, all]) => some / all;
  const { found } = record.rows.find(({ form, words }) => form === 'prose' && words === 6000);
  assert.ok(share(found) >= 0.55);
  // Few poems are long, so one more than the share is within chance.
  for (const {
    form,
    words,
    invented: [some, all],
  } of record.rows)
    assert.ok(some <= 0.07 * all + (form === 'verse' ? 1 : 0), `${form}, ${words}`);
});

test.run();
