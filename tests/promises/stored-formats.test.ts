// The files in fixtures/version-1 stand for what users have stored. They must never be regenerated.
import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { verifyText } from '../../lib/index.js';
import { decode } from '../../pipeline/store/formats.js';
import { KINDS } from '../../schemas/source/all.js';
import { close, Rig, smallStudy } from '../support/rig.js';

const stored = (name) => fs.readFileSync(new URL(`../fixtures/version-1/${name}`, import.meta.url));

test('a study file of version 1 runs', async () => {
  const rig = new Rig({ ...smallStudy(), 'study.json': stored('study.json') });
  await rig.run();
  assert.is(rig.csv('reports/stored/disputed.csv')[0].author, 'Fictus');
});

test('a saved verifier of version 1 gives the score it gave then', () => {
  const { verifier, text, score } = JSON.parse(stored('saved-verifier.json').toString());
  close(verifyText(verifier, text).score, score, 1e-9);
});

test('one stored file of each released kind opens, and one from a newer release says to upgrade', () => {
  const values = stored('artifacts.jsonl').toString().trim().split('\n').map(JSON.parse);
  assert.is(new Set(values.map(({ kind }) => kind)).size, 18);
  for (const value of values) {
    const open = (file) =>
      decode(
        KINDS.find(({ name }) => name === value.kind),
        Buffer.from(JSON.stringify(file)),
        'file',
        '',
      );
    assert.equal(open(value), value);
    assert.throws(() => open({ ...value, version: 99 }), /newer medlatin/);
  }
});

test.run();
