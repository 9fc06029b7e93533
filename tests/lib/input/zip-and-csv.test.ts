import fs from 'node:fs';
import zlib from 'node:zlib';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readMetadata } from '../../../lib/input/metadata.js';
import { listZip } from '../../../lib/input/zip.js';

const FIXTURES = new URL('../../fixtures/readers/', import.meta.url);
const fixture = (name) => fs.readFileSync(new URL(name, FIXTURES));
const caseOf = (kind) => JSON.parse(fixture('cases.json').toString()).find((each) => each.kind === kind);
const distinct = (values) => [...new Set(values)].sort();
const list = (zip) => listZip(zip, { files: 10, bytes: 10_000 });
const namesIn = (zip) => list(zip).map(({ name, guessedEncoding }) => [name, guessedEncoding]);

/** Zips under ASCII stand-ins, which set no flag, and then puts the bytes of the names in their place. */
function zipNamed(names, extra = {}) {
  const standIns = names.map((raw, index) => 'QXZ'[index].repeat(raw.length));
  const files = Object.fromEntries(standIns.map((name) => [name, Buffer.from('Una.')]));
  const zip = Buffer.from(zipSync(files, { extra, mtime: '2000-01-01' }));
  standIns.forEach((name, index) => {
    for (const at of [zip.indexOf(name), zip.lastIndexOf(name)]) names[index].copy(zip, at);
  });
  return zip;
}

function unicodePath(name, checked, version = 1) {
  const head = Buffer.from([version, 0, 0, 0, 0]);
  head.writeUInt32LE(zlib.crc32(checked), 1);
  return { 0x5455: Buffer.alloc(5), 0x7075: Buffer.concat([head, Buffer.from(name)]) };
}

for (const [kind, encoding] of [['zip-code-page', 'code page 850'], ['zip-unicode-path']])
  test(kind, () => {
    const { file, expected_authors } = caseOf(kind);
    const entries = list(fixture(file));
    assert.equal(distinct(entries.map(({ name }) => name.split('_')[0])), expected_authors);
    assert.equal(distinct(entries.map(({ guessedEncoding }) => guessedEncoding)), [encoding]);
  });

test('zip: the code page is the one under which the names read like words', () => {
  const archives = {
    437: [['Müller.txt', 'Möller.txt'], ['Niccolò.txt'], ['Ælfric.txt']],
    850: [['Søren.txt'], ['João.txt'], ['Øystein.txt', 'Þórður.txt']],
    852: [['Kadłubek.txt'], ['Łukasz.txt'], ['Dvořák.txt'], ['Věž.txt'], ['Győr.txt', 'Čech.txt']],
  };
  for (const [page, lists] of Object.entries(archives))
    for (const names of lists)
      assert.equal(
        namesIn(zipNamed(names.map((name) => iconv.encode(name, `cp${page}`)))).sort(),
        names.map((name) => [name, `code page ${page}`]).sort(),
      );
});

test('zip: UTF-8 is no guess, with or without its flag', () => {
  for (const name of ['Čech.txt', 'Ὅμηρος.txt', 'a.txt'])
    for (const zip of [zipSync({ [name]: Buffer.from('Una.') }), zipNamed([Buffer.from(name)])])
      assert.equal(namesIn(zip), [[name, undefined]]);
  assert.equal(namesIn(zipSync({ 'aא.txt': Buffer.from('Una.') })), [['aא.txt', undefined]]);
});

test('zip: a Unicode path counts only with its checksum and version, and is guarded like any name', () => {
  const raw = Buffer.from('Cech.txt');
  const nameWith = (extra) => list(zipNamed([raw], extra))[0].name;
  assert.is(nameWith(unicodePath('opera\\Čech.txt', raw)), 'opera/Čech.txt');
  assert.is(nameWith(unicodePath('Čech.txt', 'other.txt')), 'Cech.txt');
  assert.is(nameWith(unicodePath('Čech.txt', raw, 2)), 'Cech.txt');
  assert.is(nameWith({ 0x7075: Buffer.from([1]) }), 'Cech.txt');
  for (const name of ['../a.txt', '..\\a.txt', '/a.txt', 'C:a.txt'])
    assert.throws(() => nameWith(unicodePath(name, raw)), /could leave the folder/);
});

test('zip: two files are told apart by their final names', () => {
  const raw = Buffer.from('_ech.txt');
  const zip = zipNamed([raw, raw], unicodePath('Čech.txt', raw));
  assert.throws(() => list(zip), /two files named "Čech.txt"/);
  zip.write('Ř', zip.lastIndexOf('Č'));
  assert.equal(distinct(list(zip).map(({ name }) => name)), ['Čech.txt', 'Řech.txt']);
});

test('csv-quoted-header', () => {
  const { file, expected_authors, expected_documents } = caseOf('csv-quoted-header');
  const table = fs.readdirSync(new URL(file, FIXTURES)).find((name) => name.endsWith('.csv'));
  const { rows = [] } = readMetadata(fixture(`${file}/${table}`)) ?? {};
  assert.equal(
    [distinct(rows.map(({ author }) => author)), rows.length],
    [expected_authors, expected_documents],
  );
});

test('CSV: a header is one record, whatever its quoted cells hold', () => {
  for (const table of [
    'file;"place; ""year""";author\na.txt;x;Fictus',
    '"place,\r\nyear",file,"author\nname"\nx,a.txt,Fictus',
    'n;"a,file,author,b";file;author\n1;x;a.txt;Fictus',
    '"Columns:\nfile,author\n",,\n\nn,file,author\n1,a.txt,Fictus',
    '"An open quote\n\tfile\t"a\tb"\tauthor\n1\ta.txt\tx\tFictus',
    'file,size ("),author\na.txt,8,Fictus',
  ])
    assert.equal(
      readMetadata(Buffer.from(table))?.rows,
      [{ file: 'a.txt', author: 'Fictus', title: '', line: table.split('\n').length }],
      table,
    );
});

test.run();
