import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hashOf } from '../../pipeline/files/hash.js';
import { Store } from '../../pipeline/store/store.js';
import { TaskIo } from '../../pipeline/worker/task-io.js';
import { lastLoaded } from '../../stages/shared/last-loaded.js';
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

test('what one task writes into an array reaches no other task, and is stored under its own hash', () => {
  const { objects } = new Store(new Rig().dir);
  const io = new TaskIo(objects, {}, () => undefined);
  const name = io.writeArray(Float64Array.of(1, 2));
  const spoilt = objects.array(name).fill(7);
  assert.equal([...objects.array(name)], [1, 2]);
  assert.equal([...objects.array(io.writeArray(spoilt))], [7, 7]);

  const load = lastLoaded((_, each) => ({ values: objects.array(each) }));
  assert.is(load(objects, name), load(objects, name));
  load(objects, name).values[0] = 7;
  assert.equal([...load(objects, name).values], [1, 2]);
});

test.run();
