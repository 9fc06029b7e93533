// The two lists of the Latin Library: works for reference, and cases that scholars have settled.
import { parse } from 'csv-parse/sync';

export interface LibraryWork {
  author: string;
  work: string;
  century: number;
  form: string;
  genre: string;
  /** Paths within the library. */
  files: string[];
}

export interface SettledCase {
  name: string;
  claimed: string;
  isGenuine: boolean;
  kind: string;
  form: string;
  files: string[];
  /** The claimed author's secure works. */
  known: { work: string; files: string[] }[];
  /** The true author, if the library has them. */
  without: string[];
}

const rowsIn = (table: string): Record<string, string>[] =>
  parse(table, {
    delimiter: '\t',
    columns: true,
    quote: false,
    relax_column_count: true,
    skip_empty_lines: true,
  });

const listIn = (cell = ''): string[] => cell.split(' ').filter(Boolean);

export const libraryWorks = (table: string): LibraryWork[] =>
  rowsIn(table).map(({ author, work, century, form, genre, files }) => ({
    author,
    work,
    century: Number(century),
    form,
    genre,
    files: listIn(files),
  }));

export const settledCases = (table: string): SettledCase[] =>
  rowsIn(table).map((row) => ({
    name: row.case,
    claimed: row.claimed,
    isGenuine: row.truth === 'yes',
    kind: row.kind,
    form: row.form,
    files: listIn(row.files),
    known: listIn(row.known_files).map((entry) => ({
      work: entry.split('=')[0],
      files: entry.split('=')[1].split(','),
    })),
    without: listIn(row.without),
  }));
