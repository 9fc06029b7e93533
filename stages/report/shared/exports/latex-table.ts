import { range, sum } from '../../../../lib/numeric/elementary.js';
import { type Cell, cellText, columnGroups, shownIn, type Table } from '../document.js';
import { markOf } from '../wording.js';
import { type Block, breakable, captionHeight, floats, LEADING } from './latex-floats.js';
import { latexText } from './latex-text.js';
import { layOutTable, type Slice, type TableLayout, typeOf } from './table-layout.js';
import { linesOf, typeWidth } from './type-widths.js';

/** 16 by 24 cm, less a little. */
export const REPORT_BLOCK: Block = { width: 455, height: 660 };
const RULES = 30;

/** Needs booktabs only. A table too wide or too long for a page is cut into several floats. */
export function tableLatex(table: Table, prefix: string, block: Block): string {
  const { id, caption, note } = table;
  const layout = layOutTable(table, block.width);
  const { size, gap, slices } = layout;
  const line = LEADING * size;
  const noteLines = note ? 1 + linesOf(note, block.width, { size }).length : 0;
  const room = (block.height - captionHeight(caption, block.width) - RULES) / line - noteLines;
  const parts = slices.flatMap((slice) => {
    const header = headerOf(slice, layout);
    return inPages(slice, size, Math.max(4, Math.floor(room - header.height))).map((rows) => [
      `\\begin{tabular}{@{}${specification(slice)}@{}}`,
      '\\toprule',
      ...header.lines,
      '\\midrule',
      ...rows.map((row) => rowOf(row.map((cell, column) => latexCell(cell, column, slice, size)))),
      '\\bottomrule',
      '\\end{tabular}',
    ]);
  });
  if (note)
    parts.at(-1)!.push(`\\par\\smallskip\\raggedright ${breakable(note, block.width, { size })}\\par`);
  // The short label is the released one. Of several reports in a manuscript, the first has it.
  const labels = `\\label{tab:${prefix}:${id}}\n\\ifcsname mlHas:${id}\\endcsname\\else\\expandafter\\gdef\\csname mlHas:${id}\\endcsname{}\\label{tab:${id}}\\fi`;
  const type = `\\smallskip\\centering\\frenchspacing\\fontsize{${size}}{${line.toFixed(1)}}\\selectfont\\setlength{\\tabcolsep}{${gap / 2}pt}`;
  return floats(
    'table',
    { caption, labels, width: block.width },
    parts.map((part) => (own) => [own, type, ...part]),
  );
}

export function latexDocument(title: string, tables: Table[]): string {
  const inputs = tables.map(
    ({ id, label }) =>
      `\\renewcommand{\\thetable}{${label!.replace('Table ', '')}}\\input{tables/${id}}\\clearpage`,
  );
  return [
    `% Every table of "${latexText(title)}". Compile with pdflatex in this folder.`,
    '\\documentclass{article}',
    '\\usepackage[a4paper,textwidth=16cm,textheight=24cm]{geometry}',
    '\\usepackage{booktabs}',
    '\\input{macros}',
    '\\begin{document}',
    ...inputs,
    '\\end{document}\n',
  ].join('\n');
}

const points = (length: number): string => `${length.toFixed(2)}pt`;

const rowOf = (cells: string[]): string => `${cells.join(' & ')} \\tabularnewline`;

const ragged = (isNumeric?: boolean): string => `\\ragged${isNumeric ? 'left' : 'right'}\\hspace{0pt}`;

const specification = ({ columns, widths, wraps }: Slice): string =>
  columns
    .map(({ isNumeric }, at) => (wraps[at] ? `p{${points(widths[at])}}` : isNumeric ? 'r' : 'l'))
    .join('');

/** `height` is in lines. */
function headerOf(
  { columns, widths }: Slice,
  { size, gap }: TableLayout,
): { lines: string[]; height: number } {
  const box = (text: string, width: number, alignment: string): string =>
    typeWidth(text, { size }) <= width
      ? latexText(text)
      : `\\parbox[b]{${points(width)}}{${alignment}\\strut ${breakable(text, width, { size })}\\strut}`;
  const heightOf = (cells: [string, number][]): number =>
    Math.max(...cells.map(([text, width]) => linesOf(text, width, { size }).length));
  const own = rowOf(columns.map(({ header, isNumeric }, at) => box(header, widths[at], ragged(isNumeric))));
  const height = heightOf(columns.map(({ header }, at) => [header, widths[at]]));
  if (!columns.some(({ group }) => group)) return { lines: [own], height };
  let end = 0;
  const groups = columnGroups(columns).map(({ group = '', span }) => {
    const from = end;
    end += span;
    return { group, span, from: from + 1, to: end, width: sum(widths.slice(from, end)) + gap * (span - 1) };
  });
  const edge = (isOuter: boolean): string => (isOuter ? '@{}' : '');
  const above = groups.map(
    ({ group, span, from, to, width }) =>
      `\\multicolumn{${span}}{${edge(from === 1)}c${edge(to === end)}}{${box(group, width, '\\centering')}}`,
  );
  const rules = groups.flatMap(({ group, from, to }) => (group ? `\\cmidrule(l){${from}-${to}}` : []));
  return {
    lines: [rowOf(above), rules.join(''), own],
    height: height + 1 + heightOf(groups.map(({ group, width }) => [group, width])),
  };
}

/** A row that is higher than a page is cut into several. */
function inPages({ rows, widths, wraps }: Slice, size: TableLayout['size'], room: number): Cell[][][] {
  const pages: Cell[][][] = [[]];
  let taken = 0;
  for (const row of rows) {
    const cells = row.map((cell, at) =>
      wraps[at] ? linesOf(cellText(cell), widths[at], typeOf(cell, size)) : [cellText(cell)],
    );
    const height = Math.max(...cells.map(({ length }) => length));
    for (const from of range(Math.ceil(height / room)).map((part) => part * room)) {
      const own = Math.min(room, height - from);
      if ((taken += own) > room) {
        pages.push([]);
        taken = own;
      }
      pages
        .at(-1)!
        .push(height <= room ? row : cells.map((lines) => lines.slice(from, from + room).join('')));
    }
  }
  return pages;
}

function latexCell(
  cell: Cell,
  column: number,
  { columns, widths, wraps }: Slice,
  size: TableLayout['size'],
): string {
  const { isNumeric } = columns[column];
  const type = typeOf(cell, size);
  const shown = shownIn(cell, isNumeric);
  const text = wraps[column] ? breakable(shown, widths[column], type) : latexText(shown);
  const mark = markOf(cell);
  return (
    (wraps[column] ? ragged(isNumeric) : '') +
    (type.isBold ? `\\textbf{${text}}` : text) +
    (mark ? `\\rlap{${latexText(mark)}}` : '')
  );
}
