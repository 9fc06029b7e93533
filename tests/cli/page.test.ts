import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, Rig } from '../support/rig.js';

const libraryIn = (html) => JSON.parse(/id="library">(.*?)<\/script>/.exec(html)[1]);

test('it writes one file of less than 5 MB, whose policy allows no connection', async () => {
  const rig = new Rig();
  assert.match((await rig.ok('page')).stdout, 'Wrote medlatin.html');
  assert.equal(rig.list(), ['medlatin.html']);
  assert.ok(fs.statSync(rig.path('medlatin.html')).size < 5e6);
  const policy = /Content-Security-Policy" content="([^"]*)/.exec(rig.read('medlatin.html'))[1];
  assert.match(policy, "default-src 'none'; connect-src 'none'");
  assert.not.match(policy, /http|\*|'self'|'unsafe-eval'|script-src[^;]*'unsafe-inline'/);
  assert.is(libraryIn(rig.read('medlatin.html')), null);
});

test('it replaces its own page, and no other file', async () => {
  const rig = new Rig({ 'notes.html': '<p>mine</p>', 'folder/a.txt': '' });
  await rig.fails(['page', 'notes.html'], ['notes.html: it exists', 'Name another file']);
  await rig.fails(['page', 'folder'], 'this is a folder');
  assert.is(rig.read('notes.html'), '<p>mine</p>');
  await rig.ok('page', 'site/index.html');
  assert.is(
    JSON.parse((await rig.ok('page', 'site/index.html', '--json')).stdout).page,
    rig.path('site/index.html'),
  );
});

test('of a library it takes the texts and nothing else, and its name stays text', async () => {
  const name = '<!--<script>$&';
  const texts = corpusFiles(name, { each: 1 });
  const rig = new Rig({ ...texts, [`${name}/diary.xlsx`]: 'private', [`${name}/.env`]: 'private' });
  await rig.ok('page', '--library', name);
  assert.not.match(rig.read('medlatin.html'), name);
  const library = libraryIn(rig.read('medlatin.html'));
  assert.is(library.name, `${name}.zip`);
  assert.equal(Object.keys(unzipSync(Buffer.from(library.zip, 'base64'))), Object.keys(texts));
});

test('a library that cannot be had leaves no page', async () => {
  const rig = new Rig();
  await rig.fails(['page', '--library', 'nowhere'], 'nowhere: there is no such folder');
  await rig.fails(
    ['page', '--library', 'latin-library', '--library-source', 'no.zip'],
    'no.zip: there is no such file',
  );
  assert.not.ok(rig.has('medlatin.html'));
});

test.run();
