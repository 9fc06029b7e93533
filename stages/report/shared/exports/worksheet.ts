// One sheet of a workbook, in the XML of ECMA-376.
import type { Value } from './csv.js';

export const SPREADSHEET = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
const WIDEST = 50;
/** Excel calls a file with a longer cell damaged. */
const LONGEST_TEXT = 32_767;
const FROZEN_HEADER =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

/** `placeOf` gives a text's place in the list of strings that all sheets share. */
export function worksheet(rows: Value[][], placeOf: (text: string) => number): string {
  const columns = rows[0].map((_, at) => {
    const longest = rows.reduce((most, row) => Math.max(most, String(row[at] ?? '').length), 0);
    return `<col min="${at + 1}" max="${at + 1}" width="${2 + Math.min(WIDEST, longest)}" customWidth="1"/>`;
  });
  const cell = (value: Value, address: string): string => {
    if (value === undefined || value === null || value === '') return '';
    // A cell has no number for NaN or infinity.
    return typeof value === 'boolean' || Number.isFinite(value)
      ? `<c r="${address}"><v>${Number(value)}</v></c>`
      : `<c r="${address}" t="s"><v>${placeOf(String(value).slice(0, LONGEST_TEXT))}</v></c>`;
  };
  const lines = rows.map(
    (row, line) =>
      `<row r="${line + 1}">${row.map((value, at) => cell(value, `${columnName(at)}${line + 1}`)).join('')}</row>`,
  );
  return `<worksheet xmlns="${SPREADSHEET}">${FROZEN_HEADER}<cols>${columns.join('')}</cols><sheetData>${lines.join('')}</sheetData></worksheet>`;
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What XML cannot hold is written _xHHHH_, and so is the underscore of a text that only looks like that. */
export const xmlText = (text: string): string =>
  text
    .replace(
      /_(?=x[\dA-Fa-f]{4})|(?![\t\n])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);

/** A to Z, then AA. */
const columnName = (at: number): string =>
  (at < 26 ? '' : columnName(Math.floor(at / 26) - 1)) + String.fromCharCode(65 + (at % 26));
