import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, Rig } from '../support/rig.js';
import { zipOf } from '../support/zenodo.js';

const DISPUTED = { 'd.txt': letter('Fictus', 99, 30) };

function withDeadLink() {
  const rig = new Rig({ ...corpusFiles('c'), ...DISPUTED });
  fs.symlinkSync('gone', rig.path('c/Fictus_lost.txt'));
  return rig;
}

function withDamagedEntry() {
  const name = 'Fictus_lost.txt';
  const zip = zipOf({ ...corpusFiles('c'), [`c/${name}`]: letter('Fictus', 98) });
  // The checksum lies so far before the name, in the entry's header and in the directory.
  zip[zip.indexOf(`c/${name}`) - 16] ^= 1;
  zip[zip.lastIndexOf(`c/${name}`) - 30] ^= 1;
  return new Rig({ 'c.zip': zip, ...DISPUTED });
}

for (const [corpus, make, cause] of [
  ['c', withDeadLink, 'Fictus_lost.txt: this link leads nowhere'],
  ['c.zip', withDamagedEntry, 'Fictus_lost.txt: it is damaged within the zip'],
]) {
  test(`--skip-unreadable gets past "${cause}", in the report and its deposit too`, async () => {
    const rig = make();
    const command = ['attribute', corpus, 'd.txt', '--method', 'delta'];
    await rig.fails(command, cause);
    assert.match((await rig.ok(...command, '--skip-unreadable')).stderr, cause);
    assert.match(rig.read('reports/attribute/index.html'), /Fictus_lost.txt:[^]{0,40}could not be read/);
    await rig.ok('pack', 'attribute', 'deposit.zip');
    const other = new Rig({ 'deposit.zip': fs.readFileSync(rig.path('deposit.zip')) });
    assert.is(JSON.parse((await other.ok('run', 'deposit.zip', '--json')).stdout).same, true);
  });
}

test.run();
