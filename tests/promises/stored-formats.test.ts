// The files in fixtures/version-1 stand for what users have stored. They must never be regenerated.
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, verifyText } from '../../lib/index.js';
import { decode } from '../../pipeline/store/formats.js';
import { KINDS } from '../../schemas/source/all.js';
import { assertKeeps } from '../support/release.js';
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

test('a saved model of version 1 with a library gives the answer it gave then', () => {
  const { model, text, answer } = JSON.parse(
    Buffer.from(unzipSync(stored('library-model.zip'))['saved.json']),
  );
  assertKeeps(attributeText(model, text, { author: 'Fictus' }), answer, true);
  assert.throws(() => attributeText({ ...model, version: 3 }, text), /Upgrade medlatin/);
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

test("a library's sketches open, though no step writes them so any more", () => {
  const value = { kind: 'library-sketches', version: 1, sketches: [[-5, 7], []] };
  const kind = KINDS.find(({ name }) => name === value.kind);
  assert.equal(decode(kind, Buffer.from(JSON.stringify(value)), 'file', ''), value);
});

test.run();
