import fs from 'node:fs';
import { zipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { imitate } from '../../support/faults.js';
import { Rig } from '../../support/rig.js';
import { zipOf } from '../../support/zenodo.js';

const FILES = { 'Set/corpus/A_1.txt': 'Una.', 'Set/corpus/A_2.txt': 'Duae.', 'Set/corpus/A_3.txt': 'Tres.' };
const STUDY = {
  version: 1,
  dataset: { name: 'Set', source: 'set.zip' },
  corpora: [{ name: 'C', path: 'corpus' }],
};
const FETCH = ['fetch', 'study.json'];

const rigWith = (zip) => new Rig({ 'study.json': STUDY, 'set.zip': zip });
const texts = (rig) =>
  Object.fromEntries(rig.list('data/Set/corpus').map((name) => [name, rig.read(`data/Set/corpus/${name}`)]));

function withStatedSize(size) {
  const zip = zipOf({ 'Set/corpus/A_1.txt': 'Una. '.repeat(1000) });
  zip.writeUInt32LE(size, zip.indexOf('PK\x01\x02') + 24);
  return zip;
}

test('a zip and a folder give the same copy, without clutter', async () => {
  const files = {
    ...FILES,
    '__MACOSX/Set/corpus/._A_1.txt': '',
    'Set/.DS_Store': '',
    'Set/corpus/.~lock.A_1.txt#': '',
    'Set/corpus/~$A_1.docx': '',
  };
  for (const source of ['set.zip', 'Set', '.']) {
    const rig = new Rig({ 'study.json': STUDY, 'set.zip': zipOf(files), ...files });
    await rig.ok(...FETCH, '--source', source);
    assert.equal(rig.list('data'), ['Set/.fetched.json', ...Object.keys(FILES)]);
  }
});

for (const [name, zip, message] of [
  ['a path that climbs', zipOf({ ...FILES, 'Set/../../out.txt': 'x' }), 'could leave the folder'],
  ['an absolute path', zipOf({ ...FILES, '/Set/out.txt': 'x' }), 'could leave the folder'],
  ['backslashes that climb', zipOf({ ...FILES, '..\\out.txt': 'x' }), 'could leave the folder'],
  [
    'a link',
    zipSync({ 'Set/corpus/link': [Buffer.from('..'), { os: 3, attrs: 0o120777 * 65536 }] }),
    'the link',
  ],
  ['too much content', withStatedSize(2 ** 30), 'larger than 512 MiB'],
  ['more content than it states', withStatedSize(10), 'not a readable zip'],
  ['its end cut off', zipOf(FILES).subarray(0, 200), 'not a readable zip'],
  ['another dataset', zipOf({ 'Other/file.txt': 'x' }), 'no folder corpus'],
]) {
  test(`a zip with ${name} is refused before anything is written`, async () => {
    const rig = rigWith(zip);
    await rig.fails(FETCH, ['set.zip: ', message]);
    assert.not(rig.has('data'));
  });
}

test('a new source updates what is unedited, and keeps edits and deletions', async () => {
  const rig = rigWith(zipOf(FILES));
  await rig.ok(...FETCH);
  rig.write('data/Set/corpus/A_1.txt', 'Mea.');
  rig.remove('data/Set/corpus/A_2.txt');
  rig.remove('artifacts');
  rig.write('new.zip', zipOf(Object.fromEntries(Object.keys(FILES).map((file) => [file, 'Noua.']))));
  assert.match(
    (await rig.ok(...FETCH, '--source', 'new.zip')).stderr,
    'Kept your version of data/Set/corpus/A_1.txt',
  );
  assert.equal(texts(rig), { 'A_1.txt': 'Mea.', 'A_3.txt': 'Noua.' });
  await rig.ok(...FETCH, '--source', 'set.zip', '--restore');
  assert.equal(texts(rig), { 'A_1.txt': 'Mea.', 'A_2.txt': 'Duae.', 'A_3.txt': 'Tres.' });
});

test('files that were there before the first fetch are kept', async () => {
  const rig = rigWith(zipOf(FILES));
  rig.write('data/Set/corpus/A_1.txt', 'Mea.');
  await rig.ok(...FETCH);
  assert.is(texts(rig)['A_1.txt'], 'Mea.');
});

const V2 = { 'Set/corpus/A_1.txt': 'Noua.', 'Set/corpus/A_2.txt': 'Duae.' };

test('an edit and a new file outlive a fetch from the copy itself, or from a copy of it', async () => {
  for (const source of ['data/Set', 'data', 'backup']) {
    const rig = rigWith(zipOf(FILES));
    await rig.ok(...FETCH);
    rig.write('data/Set/corpus/A_1.txt', 'Mea.');
    rig.write('data/Set/corpus/A_4.txt', 'Addita.');
    const mine = texts(rig);
    fs.cpSync(rig.path('data/Set'), rig.path('backup'), { recursive: true });
    for (const each of [source, source, 'set.zip']) await rig.ok(...FETCH, '--source', each);
    assert.equal(texts(rig), mine, source);
  }
});

test('what a new source replaces or deletes can be had back, and it says where', async () => {
  const rig = new Rig({ 'study.json': STUDY, 'set.zip': zipOf(FILES), 'v2.zip': zipOf(V2) });
  await rig.ok(...FETCH);
  const [, aside] = /Replaced or deleted 2 files .* kept in (\S+)\.$/m.exec(
    (await rig.ok(...FETCH, '--source', 'v2.zip')).stderr,
  );
  assert.equal(
    rig.list(aside).map((name) => rig.read(`${aside}/${name}`)),
    ['Una.', 'Tres.'],
  );
});

test('--restore goes back to the source that was named, and asks for it if it is gone', async () => {
  const rig = new Rig({ 'study.json': STUDY, 'set.zip': zipOf(FILES), 'v2.zip': zipOf(V2) });
  await rig.ok(...FETCH, '--source', 'v2.zip');
  rig.remove('data/Set/corpus');
  await rig.fails(
    ['run', 'study.json'],
    'lacks 2 files that it was fetched with. `medlatin fetch --restore study.json`',
  );
  await rig.ok(...FETCH, '--restore');
  assert.equal(texts(rig), { 'A_1.txt': 'Noua.', 'A_2.txt': 'Duae.' });
  rig.remove('v2.zip');
  await rig.ok(...FETCH);
  await rig.fails([...FETCH, '--restore'], 'no longer at v2.zip. Name it with --source');
});

test("a change of the study's source, or of its files, is fetched", async () => {
  const rig = new Rig({ 'study.json': STUDY, 'set.zip': zipOf(FILES), ...V2 });
  await rig.ok(...FETCH);
  rig.write('study.json', { ...STUDY, dataset: { name: 'Set', source: 'Set' } });
  await rig.ok(...FETCH);
  assert.is(texts(rig)['A_1.txt'], 'Noua.');
  rig.write('Set/corpus/A_1.txt', 'Nouissima.');
  await rig.ok(...FETCH);
  assert.is(texts(rig)['A_1.txt'], 'Nouissima.');

  rig.rename('Set', 'moved');
  rig.env.MEDLATIN_SOURCE = 'set.zip';
  assert.match((await rig.ok(...FETCH)).stderr, 'Set is gone, so data/Set is used as it was fetched');
  assert.is(texts(rig)['A_1.txt'], 'Nouissima.');
});

test('a copy from the first release, which did not note its source, is not swapped for the default', async () => {
  const rig = new Rig({ 'study.json': STUDY, 'set.zip': zipOf(FILES), 'v2.zip': zipOf(V2) });
  await rig.ok(...FETCH, '--source', 'v2.zip');
  rig.write('data/Set/.fetched.json', { ...rig.json('data/Set/.fetched.json'), origin: undefined });
  assert.match((await rig.ok(...FETCH)).stderr, 'is used as it is');
  await rig.fails([...FETCH, '--restore'], 'is not known');
  assert.is(texts(rig)['A_1.txt'], 'Noua.');
});

test('where case makes no difference, a file whose name changed only in case is still there', async () => {
  const rig = new Rig({
    'study.json': STUDY,
    'set.zip': zipOf({ 'Set/corpus/A_1.txt': 'Una.' }),
    'v2.zip': zipOf({ 'Set/corpus/a_1.txt': 'Una.' }),
  });
  imitate(rig, 'caseless');
  await rig.ok(...FETCH);
  await rig.ok(...FETCH, '--source', 'v2.zip');
  assert.equal(Object.values(texts(rig)), ['Una.']);
});

test('a leading ~ is the home folder', async () => {
  const rig = new Rig({ 'study.json': STUDY, 'home/v2.zip': zipOf(V2) });
  rig.env.HOME = rig.env.USERPROFILE = rig.path('home');
  await rig.ok(...FETCH, '--source', '~/v2.zip', '--dir=~/work');
  assert.is(rig.read('home/work/data/Set/corpus/A_1.txt'), 'Noua.');
});

test('a missing source is named', () =>
  rigWith('').fails([...FETCH, '--source', 'absent.zip'], 'absent.zip: there is no such file'));

test.run();
