// A table of cases that scholars have settled.
import { parse } from 'csv-parse/sync';
import { InputError } from '../errors.js';
import { listed } from '../general/phrases.js';

const COLUMNS = ['case', 'claimed', 'truth', 'files', 'known_files'];

export interface SettledCase {
  name: string;
  claimed: string;
  isGenuine: boolean;
  kind: string;
  files: string[];
  /** The claimed author's secure works. */
  known: { work: string; files: string[] }[];
  /** The true author, if the library has them. */
  without: string[];
}

const listIn = (cell = ''): string[] => cell.split(' ').filter(Boolean);

/** Throws an InputError, worded to follow the file's name. */
export function settledCases(table: string): SettledCase[] {
  const rows: Record<string, string | undefined>[] = parse(table, {
    delimiter: '\t',
    columns: true,
    quote: false,
    trim: true,
    relax_column_count: true,
    skip_records_with_empty_values: true,
    skip_empty_lines: true,
  });
  if (rows.length === 0)
    throw new InputError('it has no cases. Give each a row, with tabs between the columns.');
  return rows.map((row, at) => {
    const lacking = COLUMNS.find((column) => !row[column]);
    if (lacking)
      throw new InputError(
        `case ${at + 1} has no ${lacking}. Each needs ${listed(COLUMNS)}, with tabs between the columns.`,
      );
    const truth = row.truth!.toLowerCase();
    if (truth !== 'yes' && truth !== 'no')
      throw new InputError(`${row.case}: truth: expected yes or no, found "${row.truth}".`);
    return {
      name: row.case!,
      claimed: row.claimed!,
      isGenuine: truth === 'yes',
      kind: row.kind || (truth === 'yes' ? 'genuine' : 'spurious'),
      files: listIn(row.files),
      known: listIn(row.known_files).map((entry) => ({
        work: entry.split('=')[0],
        files: entry.split('=').at(-1)!.split(','),
      })),
      without: listIn(row.without),
    };
  });
}
