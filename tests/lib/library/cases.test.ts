import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readCases } from '../../../lib/library/cases.js';
import { trueAuthorFinder } from '../../../lib/library/true-authors.js';

const HEADER = ['case', 'claimed', 'truth', 'files', 'known_files', 'without'];
const ROW = ['Hécyra', 'Plautus', 'no', 'h.txt', 'Rudens=r1.txt,r2.txt Miles=m.txt', 'Terentius'];
const CASE = {
  name: 'Hécyra',
  claimed: 'Plautus',
  isGenuine: false,
  kind: 'spurious',
  files: ['h.txt'],
  known: [
    { work: 'Rudens', files: ['r1.txt', 'r2.txt'] },
    { work: 'Miles', files: ['m.txt'] },
  ],
  without: ['Terentius'],
};
const saved = (rows, delimiter = '\t', end = '\n') => rows.map((row) => row.join(delimiter) + end).join('');
const quoted = (row) => row.map((cell) => `"${cell}"`);
const read = (table) => readCases(Buffer.from(table));
const withColumn = (heading, cell) =>
  saved([
    [...HEADER, heading],
    [...ROW, cell],
  ]);

for (const [form, table] of Object.entries({
  tabs: saved([HEADER, ROW]),
  commas: saved([HEADER, quoted(ROW)], ',', '\r\n'),
  semicolons: `\ufeffsep=;\n${saved([HEADER, ROW], ';')}`,
  quotes: saved([HEADER, ROW].map(quoted), '\t', '\r'),
  capitals: saved([['Case', 'CLAIMED', 'Truth?', ' Files', 'Known files', 'Without'], ROW]),
  'a title and empty rows': saved([['My cases', ''], [], HEADER, ['', ''], ROW, HEADER], ';'),
  'empty columns, in another order': saved([HEADER, ROW].map((row) => ['', ...row.toReversed(), ''])),
  'UTF-16': Buffer.from(`\ufeff${saved([HEADER, ROW])}`, 'utf16le'),
  'a tick box': saved([HEADER, ROW.with(2, 'FALSE')]),
  'a note on two lines': withColumn('Notes', '"one\ntwo"'),
  'bare quotes between tabs': withColumn('basis', '"Hecyra" is in the "didascalia"'),
}))
  test(`a table of cases is read with ${form}`, () => {
    assert.equal(read(table), { cases: [CASE], remarks: [] });
  });

test('a faulty table is refused with its line and cause', () => {
  for (const [table, message] of [
    [saved([HEADER.with(5, 'Witout'), ROW]), /line 1 has the unknown column "Witout". Call it "without"/],
    [saved([HEADER.with(2, 'genuine'), ROW]), /line 1 has no column for truth/],
    [withColumn('WITHOUT', 'Ovidius'), /two columns for the without/],
    [saved([HEADER.slice(0, 5), ROW]), /line 2 has more cells/],
    [saved([HEADER, ROW], ','), /line 2 has more cells/],
    [saved([['Title'], HEADER, ROW.with(1, '')]), /line 3 has no claimed/],
    [withColumn('notes', '"open'), /line 2 has a double quote/],
    [saved([ROW]), /no header/],
    [saved([HEADER]), /no cases/],
  ])
    assert.throws(() => read(table), message);
});

test('a column that is not read is remarked on', () => {
  assert.match(read(withColumn('leave out', 'Ovidius')).remarks[0], 'unknown column "leave out"');
  assert.match(read(withColumn('', 'Ovidius')).remarks[0], 'no heading for column 7');
});

test('each name under without is found, remarked on or refused', () => {
  const find = trueAuthorFinder(['Ovidius', 'PliniusMaior', 'PliniusMinor', 'SenecaMaior', 'Terentius']);
  const under = (cell) => find(read(saved([HEADER, ROW.with(5, cell)])).cases[0].without);
  for (const [cell, authors] of [
    ['Ovid Terence', ['Ovidius', 'Terentius']],
    ['Pliny the Elder; Ovidius', ['PliniusMaior', 'Ovidius']],
    ['-', []],
  ])
    assert.equal(under(cell), { authors, remarks: [] });
  assert.match(under('Ovidius Pelagonius').remarks[0], 'the library has no "Pelagonius"');
  assert.throws(() => under('Ovidius Ternetius'), /no "Ternetius". Write "Terentius"/);
});

test.run();
