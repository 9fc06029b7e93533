import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hashOf } from '../../pipeline/files/hash.js';
import { Store } from '../../pipeline/store/store.js';
import { Rig } from '../support/rig.js';

test('a run checks a file once, however many tasks name it, and the next run checks it again', () => {
  const { dir } = new Rig();
  const store = new Store(dir);
  const name = store.objects.put('source', 'Gallia est omnis');
  const keys = ['clean', 'segment'].map((stage) => {
    const fingerprint = { stage, code: {}, params: {}, inputs: {} };
    store.records.put({ fingerprint, outputs: { main: name }, files: [name], seconds: 0, cpuSeconds: 0 });
    return hashOf(fingerprint);
  });
  const checked = [];
  const isIntact = store.objects.isIntact.bind(store.objects);
  store.objects.isIntact = (file) => checked.push(file) && isIntact(file);
  assert.ok(keys.every((key) => store.finished(key)));
  assert.equal(checked, [name]);

  fs.writeFileSync(store.objects.path(name), 'Gallia est tota');
  assert.throws(() => store.objects.bytes(name), /changed during the run/);
  const next = new Store(dir);
  assert.not(keys.some((key) => next.finished(key)));
});

test.run();
