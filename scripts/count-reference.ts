// Counts the reference works and the settled cases. It takes the Latin Library's archive, and a zip of the texts that
// studies/later/works.tsv lists.
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { countedOf, writeCounted } from '../lib/attribution/close/counted.js';
import { LENGTHS, WHOLE } from '../lib/attribution/close/lengths.js';
import { marksOf } from '../lib/attribution/close/marks.js';
import { cleanText } from '../lib/input/clean.js';
import { pagesIn, workText } from '../lib/library/archive.js';
import { LIBRARY_WORKS } from '../lib/library/built-in.js';
import { readCases } from '../lib/library/cases.js';
import { levelledWords } from '../lib/methods/habits/counts.js';
import { writeCloseData } from './close-data.js';

const LEAST_WORDS = 1200;
const MARKS = 40;

const archives = process.argv.slice(2).map((file) => fs.readFileSync(file));
if (archives.length !== 2)
  throw new Error("Name both archives: make habits FLAGS='latin-library.zip later.zip'");
const page = pagesIn(archives[0]);
const later = unzipSync(archives[1]);

const read = new Map<string, string[]>();
function wordsIn(file: string): string[] {
  if (read.has(file)) return read.get(file)!;
  const content = later[file] ?? workText(file.split(',').map((part) => page(part)!));
  read.set(file, levelledWords(cleanText(content, { normalise: 'levelled' }).text));
  return read.get(file)!;
}

function rowsOf(table: string): Record<string, string>[] {
  const lines = fs.readFileSync(table, 'utf8').split('\n').filter(Boolean);
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]])));
}

const listed = rowsOf('studies/later/works.tsv').filter(({ reference }) => reference === 'yes');
const works = [
  ...listed,
  ...LIBRARY_WORKS.filter(({ author }) => !listed.some((work) => work.author === author)).map(
    ({ author, work, form, files }) => ({ author, title: work, form, file: files.join() }),
  ),
].filter(({ file }) => wordsIn(file).length >= LEAST_WORDS);

// A phrase that two works share, as from the Bible, marks neither.
const phrases = works.map(({ file }) => [...new Set(marksOf(wordsIn(file)))]);
const everywhere = Uint32Array.from(phrases.flat()).sort();
const common = new Set(everywhere.filter((mark, at) => mark === everywhere[at + 1]));
const marks = phrases.map((own) =>
  own
    .filter((mark) => !common.has(mark))
    .sort((a, b) => a - b)
    .slice(0, MARKS),
);
writeCloseData('reference', {
  works: works.map(({ author, title, form, file }, at) => ({
    author,
    title,
    form,
    counted: writeCounted(countedOf(wordsIn(file))),
    marks: marks[at].map((mark) => mark.toString(36)).join(' '),
  })),
});
writeCloseData('writers', { writers: [...new Set(works.map(({ author }) => author))].sort() });

const cases = ['studies/settled.tsv', 'studies/later/cases.tsv'].flatMap((table) => {
  const rows = rowsOf(table);
  return readCases(fs.readFileSync(table)).cases.map(({ files, known, ...about }, at) => ({
    ...about,
    form: rows[at].form,
    text: files.join(),
    known: known.map((work) => work.files.join()),
  }));
});
const allMarks = new Set(marks.flat());
const files = [...new Set(cases.flatMap(({ text, known }) => [text, ...known]))].map((file) => {
  const words = wordsIn(file);
  const cuts = LENGTHS.map((length, at) => (at === WHOLE ? words : words.slice(0, length)));
  const own = [...new Set(marksOf(words).filter((mark) => allMarks.has(mark)))];
  return [file, { byLength: cuts.map((cut) => writeCounted(countedOf(cut))), marks: own }] as const;
});
writeCloseData('cases', { cases, files: Object.fromEntries(files) });
