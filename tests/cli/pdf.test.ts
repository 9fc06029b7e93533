import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT } from '../support/needs.js';
import { corpusFiles, Rig } from '../support/rig.js';

const fixture = (name) => fs.readFileSync(path.join(ROOT, 'tests/fixtures/pdf', name));

test('inspect reads a PDF as it reads the text that was set in it', async () => {
  const rig = new Rig({ 'a.PDF': fixture('reledmac-left.pdf'), 'a.txt': fixture('text.txt') });
  const [pdf, plain] = JSON.parse((await rig.ok('inspect', 'a.PDF', 'a.txt', '--json')).stdout).documents;
  assert.is(pdf.text, plain.text);
  assert.is(pdf.warnings[0].code, 'pdf-layout');
});

test('a run reads PDFs in the corpus and as the disputed text, and can skip a scan', async () => {
  const rig = new Rig({
    ...corpusFiles('c'),
    'c/Fictus_Editio.pdf': fixture('writer-left.pdf'),
    'c/Fictus_Imago.pdf': fixture('scan.pdf'),
    'dubium.pdf': fixture('reledmac-right.pdf'),
  });
  const { stdout, stderr } = await rig.ok('attribute', 'c', 'dubium.pdf', '--skip-unreadable');
  assert.match(stderr, 'Skipped c/Fictus_Imago.pdf: this PDF has no text');
  for (const name of ['dubium', 'Fictus_Editio'])
    assert.match(stdout + stderr, new RegExp(`${name}.pdf:? is a PDF`));
});

test.run();
