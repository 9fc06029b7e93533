// A table of cases that scholars have settled.
import { InputError } from '../errors.js';
import { named } from '../general/groups.js';
import { listed } from '../general/phrases.js';
import { misspeltFor } from '../general/suggestions.js';
import { headingKey, readTable, type Table } from '../input/table.js';

const HEADINGS = {
  case: /^cases?$/,
  claimed: /^claimed(?:author)?$/,
  truth: /^truth$/,
  files: /^files?$/,
  known_files: /^knownfiles?$/,
  kind: /^kind$/,
  without: /^without$/,
};
type Column = keyof typeof HEADINGS;
const COLUMNS = Object.keys(HEADINGS) as Column[];
const NEEDED: Column[] = ['case', 'claimed', 'truth', 'files', 'known_files'];
/** Enough to tell the header from a title, so that a column that it lacks can be named. */
const LEAST_IN_HEADER = 3;
/** Columns for the table's human reader. */
const COMMENTS = named('form basis note notes comment comments');

/** A spreadsheet saves a tick box in its own language. */
const YES = named('yes y true 1 wahr vrai vero verdadero');
const NO = named('no n false 0 falsch faux falso');

export interface SettledCase {
  name: string;
  claimed: string;
  isGenuine: boolean;
  kind: string;
  files: string[];
  /** The claimed author's secure works. */
  known: { work: string; files: string[] }[];
  /** The true author, if the library has them. An entry is one name, or several with spaces between. */
  without: string[];
}

const listIn = (cell: string): string[] => cell.split(' ').filter(Boolean);

/** The remarks, and any InputError, are worded to follow the file's name. */
export function readCases(bytes: Uint8Array): { cases: SettledCase[]; remarks: string[] } {
  const table = readTable(bytes, {
    headings: HEADINGS,
    isHeader: (found) => found.length >= LEAST_IN_HEADER,
    single: COLUMNS,
  });
  if (!table) throw new InputError(`it has no header. Give it a first row with ${listed(NEEDED)}.`);
  const remarks = [...table.warnings.map(({ message }) => message), ...checkHeader(table)];
  if (table.rows.length === 0) throw new InputError('it has no cases. Give each a row.');
  return { cases: table.rows.map(caseIn), remarks };
}

/** Returns a remark on each column that is passed over. */
function checkHeader({ columns, unread, headerLine }: Table<Column>): string[] {
  const absent = COLUMNS.filter((column) => !columns.includes(column));
  const unknown = unread.filter(({ heading }) => !COMMENTS.has(headingKey(heading)));
  for (const { heading } of unknown) {
    const meant = misspeltFor(headingKey(heading), absent);
    if (meant)
      throw new InputError(
        `line ${headerLine} has the unknown column "${heading}". Call it "${meant}", or "notes" if it is not to be read.`,
      );
  }
  const lacking = NEEDED.filter((column) => absent.includes(column));
  if (lacking.length > 0)
    throw new InputError(
      `line ${headerLine} has no column for ${listed(lacking)}. The header needs ${listed(NEEDED)}.`,
    );
  return unknown.map(
    ({ heading, place }) =>
      `has ${heading ? `the unknown column "${heading}"` : `no heading for column ${place}`}, which is not read; the columns are ${listed(COLUMNS)}`,
  );
}

function caseIn(row: Table<Column>['rows'][number]): SettledCase {
  const lacking = NEEDED.find((column) => !row[column]);
  if (lacking) throw new InputError(`line ${row.line} has no ${lacking}. Each case needs ${listed(NEEDED)}.`);
  const isGenuine = YES.has(row.truth.toLowerCase());
  if (!isGenuine && !NO.has(row.truth.toLowerCase()))
    throw new InputError(`${row.case}: truth: expected yes or no, found "${row.truth}".`);
  return {
    name: row.case,
    claimed: row.claimed,
    isGenuine,
    kind: row.kind || (isGenuine ? 'genuine' : 'spurious'),
    files: listIn(row.files),
    known: listIn(row.known_files).map((entry) => ({
      work: entry.split('=')[0],
      files: entry.split('=').at(-1)!.split(','),
    })),
    without: row.without.split(/ ?[,;] ?/).filter((name) => /[\p{L}\p{N}]/u.test(name)),
  };
}
