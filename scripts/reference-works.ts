// The texts of the reference works and the settled cases.
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { cleanText } from '../lib/input/clean.js';
import { pagesIn, workText } from '../lib/library/archive.js';
import { LIBRARY_WORKS } from '../lib/library/built-in.js';
import { levelledWords } from '../lib/methods/habits/counts.js';

const LEAST_WORDS = 1200;

export interface Reference {
  works: Record<string, string>[];
  /** Levelled. */
  wordsIn(file: string): string[];
}

/** Takes the Latin Library's archive, and a zip of the texts that studies/later/works.tsv lists. */
export function openReference(files: string[]): Reference {
  const archives = files.map((file) => fs.readFileSync(file));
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

  const listed = rowsOf('studies/later/works.tsv').filter(({ reference }) => reference === 'yes');
  const works = [
    ...listed,
    ...LIBRARY_WORKS.filter(({ author }) => !listed.some((work) => work.author === author)).map(
      ({ author, work, century, form, files }) => ({
        author,
        title: work,
        century: `${century}`,
        form,
        file: files.join(),
      }),
    ),
  ].filter(({ file }) => wordsIn(file).length >= LEAST_WORDS);
  return { works, wordsIn };
}

export function rowsOf(table: string): Record<string, string>[] {
  const lines = fs.readFileSync(table, 'utf8').split('\n').filter(Boolean);
  const [header, ...rows] = lines.map((line) => line.split('\t'));
  return rows.map((row) => Object.fromEntries(header.map((key, at) => [key, row[at]])));
}
