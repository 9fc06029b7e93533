// Excel guesses the encoding and the separator of a CSV file, often wrongly. A workbook leaves it nothing to guess.
import AdmZip from 'adm-zip';
import writeExcelFile from 'write-excel-file/node';
import type { Value } from './csv.js';

const LONGEST_NAME = 31;
/** A larger sheet is for programs, and stays a CSV file only. */
const MOST_CELLS = 300_000;
const MOST_COLUMNS = 16_384;
const WIDEST = 50;
const NO_TIME = new Date(2000, 0, 1);

/** One sheet for each list of rows, the first of which is its header. Text stays text, whatever it starts with. */
export async function workbook(sheets: [name: string, rows: Value[][]][]): Promise<Buffer> {
  const taken = new Set<string>();
  const shown = sheets
    .filter(([, rows]) => rows.length * rows[0].length <= MOST_CELLS && rows[0].length <= MOST_COLUMNS)
    .map(([name, rows]) => {
      let sheet = name.slice(0, LONGEST_NAME);
      for (let copy = 2; taken.has(sheet); copy++) sheet = `${name.slice(0, LONGEST_NAME - 4)}~${copy}`;
      taken.add(sheet);
      return {
        sheet,
        stickyRowsCount: 1,
        columns: rows[0].map((_, column) => ({
          width:
            2 +
            Math.min(
              WIDEST,
              rows.reduce((most, row) => Math.max(most, String(row[column] ?? '').length), 0),
            ),
        })),
        data: rows.map((row) =>
          row.map((value) => (typeof value === 'boolean' ? Number(value) : (value ?? null))),
        ),
      };
    });
  // The same results must give the same bytes.
  const zip = new AdmZip(await writeExcelFile(shown).toBuffer());
  const timeless = new AdmZip();
  for (const entry of zip.getEntries())
    timeless.addFile(entry.entryName, entry.getData()).header.time = NO_TIME;
  return timeless.toBuffer();
}
