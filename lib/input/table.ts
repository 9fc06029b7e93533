// The one reader of users' tables, in every form in which a spreadsheet saves them.
import { type Options, parse } from 'csv-parse/sync';
import { InputError } from '../errors.js';
import { authorKey } from './author-names.js';
import { possibleHeaders } from './csv-headers.js';
import { decodeText } from './decode.js';
import { undoSaving } from './normalise.js';
import type { TextWarning } from './warning.js';

export interface Layout<Column extends string> {
  /** Each is tried on a heading's `headingKey`. */
  headings: Record<Column, RegExp>;
  /** Whether a row with these columns is the header. */
  isHeader(found: NoInfer<Column>[]): boolean;
  /** The columns that may not stand twice. Of any other, the first counts. */
  single: readonly NoInfer<Column>[];
}

export interface Table<Column extends string> {
  headerLine: number;
  columns: Column[];
  /** The columns that hold something and were not read, numbered from 1. */
  unread: { heading: string; place: number }[];
  /** A column that the table lacks is empty. */
  rows: (Record<Column, string> & { line: number })[];
  warnings: TextWarning[];
}

interface Row {
  cells: string[];
  line: number;
}

/** The same for headings that differ only in case, spacing, accents or ornament. */
export const headingKey = (heading: string): string => authorKey(tidied(heading).replace(/["“”*:?]/g, ''));

/** Nothing if no row is a header. Throws an InputError, worded to follow the file's name. */
export function readTable<Column extends string>(
  bytes: Uint8Array,
  { headings, isHeader, single }: Layout<Column>,
): Table<Column> | undefined {
  const { text, warnings } = decodeText(bytes);
  const lines = text.split('\n');
  const all = Object.keys(headings) as Column[];
  const columnOf = (cell = ''): Column | undefined => {
    const key = headingKey(cell);
    return all.find((column) => headings[column].test(key));
  };
  for (const { cells: header, delimiter, firstLine, lastLine } of possibleHeaders(lines)) {
    const named = header.map(columnOf);
    const columns = all.filter((column) => named.includes(column));
    if (!isHeader(columns)) continue;
    const twice = single.find((column) => named.indexOf(column) < named.lastIndexOf(column));
    if (twice) throw new InputError(`line ${firstLine} has two columns for the ${twice}. Keep one.`);
    const isRepeatedHeader = (cells: string[]): boolean =>
      isHeader(columns.filter((column) => columnOf(cells[named.indexOf(column)]) === column));
    const body = rowsBelow(lines, lastLine, delimiter).filter(
      ({ cells }) => cells.some(Boolean) && !isRepeatedHeader(cells),
    );
    const long = body.find(({ cells }) => cells.slice(header.length).some(Boolean));
    if (long)
      throw new InputError(
        `line ${long.line} has more cells than the header. ${delimiter === '\t' ? 'Give each column a heading.' : `Put a name that holds "${delimiter}" in double quotes.`}`,
      );
    const byColumn = (cells: string[]): Record<string, string> =>
      Object.fromEntries(all.map((column) => [column, cells[named.indexOf(column)] ?? '']));
    return {
      headerLine: firstLine,
      columns,
      unread: header.flatMap((heading, at) =>
        !named[at] && body.some(({ cells }) => cells[at]) ? { heading: tidied(heading), place: at + 1 } : [],
      ),
      rows: body.map(({ cells, line }) => ({ ...(byColumn(cells) as Record<Column, string>), line })),
      warnings,
    };
  }
  return undefined;
}

/** A spreadsheet keeps a cell as text with an apostrophe in front. */
const tidied = (cell: string): string => undoSaving(cell).replace(/\s+/g, ' ').trim().replace(/^'/, '');

const unquoted = (cell: string): string => /^"((?:[^"]|"")*)"$/.exec(cell)?.[1].replaceAll('""', '"') ?? cell;

function rowsBelow(lines: string[], above: number, delimiter: string): Row[] {
  const read = (options?: Options): Row[] => {
    const records = parse(lines.slice(above).join('\n'), {
      delimiter,
      info: true,
      trim: true,
      relax_column_count: true,
      ...options,
    }) as unknown as { record: string[]; info: { lines: number } }[];
    return records.map(({ record, info }) => ({ cells: record.map(tidied), line: above + info.lines }));
  };
  try {
    return read();
  } catch (error) {
    // Between tabs, many programs write a cell's quotes as they are. One without its fellow may hide a line break.
    const plain = delimiter === '\t' ? read({ quote: false }) : undefined;
    const open = plain?.find(({ cells }) => cells.some((cell) => cell.split('"').length % 2 === 0));
    if (plain && !open) return plain.map(({ cells, line }) => ({ cells: cells.map(unquoted), line }));
    const line = open?.line ?? above + ((error as { lines?: number }).lines ?? 0);
    throw new InputError(
      `line ${line} has a double quote out of place. Save it again as CSV from your spreadsheet.`,
    );
  }
}
