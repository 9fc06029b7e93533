import { stringify } from 'csv-stringify/sync';
import { type Cell, cellText, fullHeader, type Table } from '../document.js';

export type Value = string | number | boolean | undefined;

const NUMBER = /^[+-]?\d[\d,]*(?:\.\d+)?(?:e[+-]?\d+)?$/;

/** A spreadsheet would run text that starts like a formula; the apostrophe keeps it text. */
const asText = (text: string): string => (/^[=+\-@\t\r]/.test(text) ? `'${text}` : text);

export function toCsv(rows: Value[][]): string {
  return stringify(
    rows.map((row) =>
      row.map((value) =>
        typeof value === 'string' ? asText(value) : typeof value === 'boolean' ? Number(value) : value,
      ),
    ),
  );
}

/** A table's cells, with its numbers as numbers. */
export const tableRows = ({ columns, rows }: Table): Value[][] => [
  columns.map(fullHeader),
  ...rows.map((row) =>
    row
      .map(cellText)
      .map((text, column) =>
        columns[column].isNumeric && NUMBER.test(text) ? Number(text.replaceAll(',', '')) : text,
      ),
  ),
];

const idOf = (cell: Cell): string => (typeof cell === 'string' ? cell : (cell.id ?? cell.text));

export function tableCsv({ columns, rows }: Table): string {
  const plain = (text: string, column: number): string =>
    columns[column].isNumeric && NUMBER.test(text) ? text.replace(/^\+|,/g, '') : asText(text);
  return stringify([
    columns.map((column) => asText(fullHeader(column))),
    ...rows.map((row) => row.map(idOf).map(plain)),
  ]);
}
