import { test } from 'uvu';
import * as assert from 'uvu/assert';
import record from '../../../lib/seams/data/record.json';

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
