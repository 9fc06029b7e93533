import {
  AlignmentType,
  BorderStyle,
  Document,
  type IBorderOptions,
  Packer,
  Paragraph,
  SimpleField,
  Table as WordTable,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  VerticalAlignTable,
  WidthType,
} from 'docx';
import { unzipSync } from 'fflate/browser';
import { zipOf } from '../../../lib/general/zip-writing.js';
import { sum } from '../../../lib/numeric/elementary.js';
import { type Cell, columnGroups, shownIn, type Table } from '../shared/document.js';
import { CONTINUED } from '../shared/exports/latex-floats.js';
import { layOutTable, type Slice, type TableLayout, typeOf } from '../shared/exports/table-layout.js';
import { markOf } from '../shared/wording.js';
import { TEX_POINT } from './figures.js';

/** Word measures in twentieths of a point, and type in halves. */
const twips = (points: number): number => Math.floor(20 * TEX_POINT * points);
const A4 = { width: 11906, height: 16838 };
const LEAST_MARGIN = 850;
const RULE: IBorderOptions = { style: BorderStyle.SINGLE, size: 8, color: '000000' };
const THIN = { ...RULE, size: 4 };

/** XML cannot hold control characters. */
const plain = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');

export async function tablesDocx(title: string, tables: Table[], width: number): Promise<Uint8Array> {
  // Word then numbers them along with the manuscript's own. The paper's tables keep the paper's numbers.
  const isNumbered = tables.every(({ label }, at) => label === `Table ${at + 1}`);
  const children = tables.flatMap((table, at) => {
    const layout = layOutTable(table, width);
    const label = isNumbered
      ? [new TextRun('Table '), new SimpleField('SEQ Table \\* ARABIC', `${at + 1}`)]
      : [new TextRun(table.label!)];
    return [
      ...layout.slices.flatMap((slice, part) => [
        new Paragraph({
          style: 'Caption',
          children:
            part === 0 ? [...label, new TextRun(`. ${plain(table.caption)}`)] : [new TextRun(CONTINUED)],
        }),
        wordTable(slice, layout),
      ]),
      new Paragraph({ style: 'TableNote', text: plain(table.note ?? '') }),
    ];
  });
  const pageWidth = Math.max(A4.width, twips(width) + 2 * LEAST_MARGIN);
  const margin = Math.floor((pageWidth - twips(width)) / 2);
  const document = new Document({
    title: plain(title),
    creator: 'medlatin',
    lastModifiedBy: 'medlatin',
    styles: {
      default: { document: { run: { font: 'Times New Roman', size: 20 } } },
      paragraphStyles: [
        {
          id: 'Caption',
          name: 'caption',
          paragraph: { keepNext: true, spacing: { before: 300, after: 100 } },
        },
        { id: 'TableNote', name: 'Table Note', run: { size: 16 }, paragraph: { spacing: { before: 80 } } },
      ],
    },
    sections: [
      {
        properties: { page: { size: { ...A4, width: pageWidth }, margin: { left: margin, right: margin } } },
        children,
      },
    ],
  });
  return undated(await Packer.toBuffer(document));
}

/** With no more rows, a table stays on one page. */
const FEW_ROWS = 12;

function wordTable({ columns, rows, widths }: Slice, { size, gap }: TableLayout): WordTable {
  const spans = widths.map((width, at) =>
    twips(width + gap / 2 + (at > 0 && at < widths.length - 1 ? gap / 2 : 0)),
  );
  const cellOf = (
    cell: Cell,
    column: number,
    { span = 1, isHeader = false, isGroup = false, keepNext = true },
  ): TableCell => {
    const { isNumeric } = columns[column];
    const mark = markOf(cell);
    const text = plain(shownIn(cell, isNumeric && !isHeader)) + mark;
    return new TableCell({
      columnSpan: span > 1 ? span : undefined,
      width: { size: sum(spans.slice(column, column + span)), type: WidthType.DXA },
      margins: {
        // A mark hangs into the gap.
        left: column === 0 || mark ? 0 : twips(gap / 2),
        right: column + span === columns.length || mark ? 0 : twips(gap / 2),
        top: 10,
        bottom: 10,
      },
      verticalAlign: isHeader ? VerticalAlignTable.BOTTOM : undefined,
      borders: isHeader && (text || !isGroup) ? { bottom: THIN } : undefined,
      children: [
        new Paragraph({
          keepNext,
          run: { size: 2 * size },
          alignment: isGroup ? AlignmentType.CENTER : isNumeric ? AlignmentType.RIGHT : AlignmentType.LEFT,
          children: [new TextRun({ text, size: 2 * size, bold: typeOf(cell, size).isBold })],
        }),
      ],
    });
  };
  let next = 0;
  const groups = columnGroups(columns).map(({ group = '', span }) =>
    cellOf(group, (next += span) - span, { span, isHeader: true, isGroup: true }),
  );
  const headers = [
    ...(columns.some(({ group }) => group) ? [groups] : []),
    columns.map(({ header }, at) => cellOf(header, at, { isHeader: true })),
  ];
  const body = rows.map((row, line) =>
    row.map((cell, at) => cellOf(cell, at, { keepNext: rows.length <= FEW_ROWS && line < rows.length - 1 })),
  );
  return new WordTable({
    layout: TableLayoutType.FIXED,
    alignment: AlignmentType.CENTER,
    width: { size: sum(spans), type: WidthType.DXA },
    columnWidths: spans,
    borders: { ...TableBorders.NONE, top: RULE, bottom: RULE },
    rows: [
      ...headers.map((children) => new TableRow({ children, tableHeader: true })),
      ...body.map((children) => new TableRow({ children })),
    ],
  });
}

/** The library writes the time into the zip and into its properties. */
function undated(docx: Uint8Array): Uint8Array {
  const parts = unzipSync(docx);
  const properties = Buffer.from(parts['docProps/core.xml']).toString();
  parts['docProps/core.xml'] = Buffer.from(properties.replace(/<(dcterms:\w+).*?<\/\1>/g, ''));
  return zipOf(Object.entries(parts).filter(([name]) => !name.endsWith('/')));
}
