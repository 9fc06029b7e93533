// Excel guesses the encoding and the separator of a CSV file, often wrongly. A workbook leaves it nothing to guess.
// The XML is written here because write-excel-file keys a plain object by each cell's text, and so loses "constructor".
import { strToU8 } from 'fflate/browser';
import { zipOf } from '../../../../lib/general/zip-writing.js';
import type { Value } from './csv.js';
import { SPREADSHEET, worksheet, xmlText } from './worksheet.js';

const LONGEST_NAME = 31;
/** A larger sheet is for programs, and stays a CSV file only. */
const MOST_CELLS = 300_000;
const MOST_COLUMNS = 16_384;

const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const STYLES =
  `<styleSheet xmlns="${SPREADSHEET}"><fonts><font><sz val="11"/><name val="Calibri"/></font></fonts>` +
  '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
  '<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf xfId="0"/></cellXfs>' +
  '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>';

interface Part {
  path: string;
  /** The last word of its content type. */
  kind: string;
  xml: string;
}

/** One sheet for each list of rows, the first of which is its header. Text stays text, whatever it starts with. */
export function workbook(sheets: [name: string, rows: Value[][]][]): Uint8Array {
  const shown = sheets.filter(
    ([, rows]) => rows.length * rows[0].length <= MOST_CELLS && rows[0].length <= MOST_COLUMNS,
  );
  const strings = new Map<string, number>();
  const placeOf = (text: string): number => strings.get(text) ?? strings.set(text, strings.size).size - 1;
  const worksheets = shown.map(([, rows], at) => ({
    path: `worksheets/sheet${at + 1}.xml`,
    kind: 'worksheet',
    xml: worksheet(rows, placeOf),
  }));
  const items = Array.from(strings.keys(), (text) => `<si><t xml:space="preserve">${xmlText(text)}</t></si>`);
  const parts: Part[] = [
    ...worksheets,
    {
      path: 'sharedStrings.xml',
      kind: 'sharedStrings',
      xml: `<sst xmlns="${SPREADSHEET}">${items.join('')}</sst>`,
    },
    { path: 'styles.xml', kind: 'styles', xml: STYLES },
  ];
  const main = { path: 'workbook.xml', kind: 'sheet.main', xml: sheetList(shown.map(([name]) => name)) };
  const files = [
    ['[Content_Types].xml', contentTypes([main, ...parts])],
    ['_rels/.rels', relationships([{ path: 'xl/workbook.xml', kind: 'officeDocument' }])],
    ['xl/_rels/workbook.xml.rels', relationships(parts)],
    ...[main, ...parts].map(({ path, xml }) => [`xl/${path}`, xml]),
  ];
  return zipOf(
    files.map(([path, xml]) => [
      path,
      strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${xml}`),
    ]),
  );
}

/** Excel refuses names that are long, or that differ only in case. */
function sheetList(names: string[]): string {
  const taken = new Set<string>();
  const sheets = names.map((name, at) => {
    let sheet = name.slice(0, LONGEST_NAME);
    for (let copy = 2; taken.has(sheet.toLowerCase()); copy++)
      sheet = `${name.slice(0, LONGEST_NAME - 4)}~${copy}`;
    taken.add(sheet.toLowerCase());
    return `<sheet name="${xmlText(sheet)}" sheetId="${at + 1}" r:id="rId${at + 1}"/>`;
  });
  return `<workbook xmlns="${SPREADSHEET}" xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${sheets.join('')}</sheets></workbook>`;
}

function contentTypes(parts: Part[]): string {
  const overrides = parts.map(
    ({ path, kind }) =>
      `<Override PartName="/xl/${path}" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${kind}+xml"/>`,
  );
  return `<Types xmlns="${PACKAGE}/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${overrides.join('')}</Types>`;
}

function relationships(targets: Omit<Part, 'xml'>[]): string {
  const each = targets.map(
    ({ path, kind }, at) => `<Relationship Id="rId${at + 1}" Type="${RELATIONS}/${kind}" Target="${path}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${each.join('')}</Relationships>`;
}
