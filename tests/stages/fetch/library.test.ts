import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { PAGE_DIGESTS } from '../../../lib/library/built-in.js';
import { startGitHub } from '../../support/github.js';
import { corpusFiles, letter, Rig } from '../../support/rig.js';
import { zipOf } from '../../support/zenodo.js';

const FILES = { ...corpusFiles('corpus'), 'text.txt': letter('Fictus', 900) };
const ASK = ['attribute', 'corpus', 'text.txt'];
const [first] = PAGE_DIGESTS.keys();
const other = zipOf(Object.fromEntries([...PAGE_DIGESTS.keys()].map((file) => [`root/${file}`, 'alia'])));

test('a bad source of the library names the way round, and leaves nothing', async () => {
  const served = await startGitHub(other.subarray(0, 5000));
  const closed = await startGitHub(other);
  await closed.stop();
  const rig = new Rig({ ...FILES, 'other.zip': other, 'part.zip': zipOf({ 'root/readme.txt': 'x' }) });
  for (const [source, cause] of [
    [served.url, /127\.0\.0\.1.*zip/],
    [served.url.replace('commit', 'gone'), /download failed.*404/],
    [closed.url, 'the download failed'],
    ['other.zip', `other.zip: its ${first} is not the text`],
    ['part.zip', `part.zip: it lacks ${first}`],
    ['corpus', `corpus: it lacks ${first}`],
    ['lost.zip', 'lost.zip: there is no such file'],
  ]) {
    const args = [...ASK, '--library', 'latin-library', '--library-source', source];
    await rig.fails(args, [cause, '--library-source']);
    assert.equal(rig.list('data'), []);
  }
  await served.stop();
});

test('nothing is downloaded without --library', async () => {
  const server = await startGitHub(other);
  const rig = new Rig(FILES);
  rig.env.MEDLATIN_LIBRARY_SOURCE = server.url;
  await rig.ok(...ASK);
  assert.equal(server.requests, []);
  await rig.fails([...ASK, '--library', 'latin-library'], 'is not the text');
  assert.equal(server.requests, ['/archive/commit.zip', '/zip/commit']);
  await server.stop();
});

test.run();
