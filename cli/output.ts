import { asFlags } from '../lib/general/flags.js';
import { printable } from '../pipeline/progress/display.js';

export const print = (text: string): void => void process.stdout.write(`${printable(text)}\n`);

const worded = (_: string, value: unknown): unknown => (typeof value === 'string' ? asFlags(value) : value);

export const printJson = (value: unknown): void =>
  void process.stdout.write(`${JSON.stringify(value, worded, 2)}\n`);

export const warn = (text: string): void => void process.stderr.write(`${printable(text)}\n`);

/** Pads the columns; the first is set to the left, the others to the right. */
export function alignedRows(rows: string[][], leftColumns = 1): string[] {
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, column) =>
        column < leftColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]),
      )
      .join('  ')
      .trimEnd(),
  );
}
