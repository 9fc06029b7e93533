import { zipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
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

test('a missing source is named', () =>
  rigWith('').fails([...FETCH, '--source', 'absent.zip'], 'absent.zip: there is no such file'));

test.run();
