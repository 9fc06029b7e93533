// Counts the reference works and the settled cases. It takes the Latin Library's archive, and a zip of the texts that
// studies/later/works.tsv lists.
import fs from 'node:fs';
import { countedOf, writeCounted } from '../lib/attribution/close/counted.js';
import { LENGTHS, WHOLE } from '../lib/attribution/close/lengths.js';
import { marksOf } from '../lib/attribution/close/marks.js';
import { readCases } from '../lib/library/cases.js';
import { writeCloseData } from './close-data.js';
import { openReference, rowsOf } from './reference-works.js';

const MARKS = 40;

const { works, wordsIn } = openReference(process.argv.slice(2));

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
