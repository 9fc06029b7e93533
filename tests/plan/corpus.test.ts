import fs from 'node:fs';
import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { authorCalled } from '../../lib/input/author-names.js';
import { readCorpus } from '../../plan/corpus/documents.js';
import { Rig } from '../support/rig.js';
import { zipOf } from '../support/zenodo.js';

const LATIN = 'Rex uenatum exiit et canes ceruum secuti sunt.';
const ENGLISH = 'The king went out to hunt, and the dogs followed the stag.';

const latinFiles = (...names) => Object.fromEntries(names.map((name) => [name, LATIN]));
const read = (files, within = '.') => readCorpus(new Rig(files).path(within));
const authorsOf = ({ documents }) => documents.map(({ author }) => author).join();

for (const [names, authors, remarks] of [
  [['Nicolò_De re_nova.txt', 'Nicolò - B.TXT', 'Nicolò/C.txt'.normalize('NFD')], 'Nicolò,Nicolò,Nicolò', 0],
  [['Guido Faba_1.txt', 'Guido Faba_2.md', 'guidofàba_3.txt'], 'Guido Faba,Guido Faba,Guido Faba', 1],
  [
    ['ovid.ars_amatoria.txt', 'valerius_flaccus.argo.part.1.tess', 'St.Augustine_Conf.txt'],
    'St.Augustine,ovid,valerius_flaccus',
    0,
  ],
  [['Dante/Epistola_1.txt', 'Dante/Dante_2.txt', 'Faba_1.txt'], 'Dante,Dante,Faba', 0],
  [
    ['primary_set/Dante_1.txt', 'secondary_set/Faba_1.txt', 'corpus/Faba/Epistola_2.txt'],
    'Dante,Faba,Faba',
    2,
  ],
  [['Dante_1.txt', 'Found later/Dante_2.txt'], 'Dante,Dante', 1],
  [
    ['Petrarca/Boccaccio_1.txt', 'Petrarca/Ad fratrem.txt', 'Boccaccio/I.txt'],
    'Boccaccio,Petrarca,Petrarca',
    1,
  ],
  [['Batch/Cicero_Brutus.txt', 'batch2/Caesar_1.txt'], 'Batch,batch2', 2],
  [
    [
      'Dante_1.txt',
      'README.txt',
      'Dante/read_me.txt',
      'notes.txt',
      'Dante_map.png',
      'stylo_config.txt',
      'table_with_frequencies.txt',
      'distance_table_100mfw_0c.txt',
    ],
    'Dante',
    0,
  ],
]) {
  test(`${names.join(', ')}: ${authors}`, () => {
    const corpus = read(latinFiles(...names));
    assert.equal(
      [authorsOf(corpus), corpus.remarks.length, corpus.documents.length + corpus.skipped.length],
      [authors, remarks, names.length],
    );
  });
}

test("a link takes no folder's documents, and a dead one stops only if it was a text", () => {
  const rig = new Rig(latinFiles('c/Fictus/1.txt', 'elsewhere/1.txt'));
  for (const [link, target] of Object.entries({
    Current: 'Fictus',
    Alter: '../elsewhere',
    'map.png': 'gone',
    loop: 'loop',
  }))
    fs.symlinkSync(target, rig.path('c', link));
  const corpus = readCorpus(rig.path('c'));
  assert.equal([authorsOf(corpus), corpus.skipped.length], ['Alter,Fictus', 3]);
  fs.symlinkSync('gone', rig.path('c/Fictus_2.txt'));
  assert.throws(() => readCorpus(rig.path('c')), /Fictus_2.txt: this link leads nowhere/);
});

test('a translation is skipped in a Latin corpus, and nothing in an English one', () => {
  assert.is(authorsOf(read({ ...latinFiles('A_1.txt', 'B_1.txt'), 'C_1.txt': ENGLISH })), 'A,B');
  assert.is(authorsOf(read({ ...latinFiles('A_1.txt'), 'B_1.txt': ENGLISH, 'C_1.txt': ENGLISH })), 'A,B,C');
});

test("a CTS tree gives its authors' names and one Latin edition a work, also under data/", () => {
  const tei = (text) => `<TEI><text><body><p>${text}</p></body></text></TEI>`;
  const { documents } = read({
    'data/phi1/__cts__.xml':
      '<ti:textgroup xmlns:ti="t"><ti:groupname>Cicero, Marcus</ti:groupname></ti:textgroup>',
    ...Object.fromEntries(
      ['lat2', 'lat10', 'eng11', 'eng12', 'eng13'].map((edition) => [
        `data/phi1/w/phi1.w.p-${edition}.xml`,
        tei(edition.startsWith('lat') ? LATIN : ENGLISH),
      ]),
    ),
  });
  assert.equal(
    documents.map(({ name }) => name),
    ['data/phi1/w/phi1.w.p-lat10.xml'],
  );
  for (const name of ['phi1', 'cicero', 'Cicero,Marcus'])
    assert.is(authorCalled(documents, name), 'Cicero, Marcus');
});

test('a TEI header gives the author where the name does not', () => {
  const header =
    '<teiHeader><titleStmt><author><persName>Marulić, Marko</persName> <date>1450</date></author></titleStmt></teiHeader>';
  assert.is(
    authorsOf(read({ 'marul-vita.xml': `<TEI>${header}<text><body>${LATIN}</body></text></TEI>` })),
    'Marulić, Marko',
  );
});

const UNNAMED = latinFiles('a-1.txt', 'sub/b-1.txt');

test('a table of authors is read as spreadsheets save it', () => {
  for (const table of [
    'file,author,title\na-1.txt,"Menestò, E.",Una\nsub/b-1.txt,Zeno,Altera\n',
    '\ufeffsep=;\r\nAuthor ;File name\r\nMenestò, E.;A-1\r\n;\r\nZeno;sub\\b-1.txt\r\n',
    iconv.encode('My corpus\n\nfile\tauthor\nb-1.txt\tZeno\na-1.txt\tMenestò, E.\n', 'utf-16le', {
      addBOM: true,
    }),
    iconv.encode('file;auctor\na-1.txt;Menestò, E.\nb-1;Zeno', 'windows-1252'),
  ])
    assert.is(authorsOf(read({ ...UNNAMED, 'list.csv': table })), 'Menestò, E.,Zeno');
});

for (const [rows, message] of [
  ['a-2.txt,A', /list.csv: line 2 names the file "a-2.txt", which is not in the corpus/],
  ['a-1.txt,Cicero, Marcus', /line 2 has more cells than the header/],
  ['a-1.txt,A\na-1,B', /lines 2 and 3 give a-1.txt two authors/],
  ['a-1.txt,"A\nb-1.txt,B', /a double quote out of place/],
]) {
  test(`a table is refused with ${message}`, () =>
    assert.throws(() => read({ ...UNNAMED, 'list.csv': `file,author\n${rows}` }), message));
}

test('a zip is read as the folder that was zipped, within limits', () => {
  const inZip = (files) => read({ 'c.zip': zipOf(files) }, 'c.zip');
  const corpus = inZip({
    ...latinFiles('c/A_1.txt', 'c/B/1.txt', '__MACOSX/c/._A_1.txt'),
    'c/inner.zip': 'PK',
  });
  assert.equal(
    [authorsOf(corpus), corpus.documents[1].read().toString(), corpus.skipped.length],
    ['A,B', LATIN, 2],
  );
  assert.throws(() => inZip(latinFiles('../A_1.txt')), /could leave the folder/);
  assert.throws(() => inZip(latinFiles(`${'a/'.repeat(40)}A_1.txt`)), /nested more than 32/);
  const swollen = zipOf(latinFiles('A_1.txt'));
  swollen.writeUInt32LE(2 ** 30, swollen.indexOf('PK\x01\x02') + 24);
  assert.throws(() => read({ 'c.zip': swollen }, 'c.zip'), /larger than 512 MiB/);
});

test.run();
