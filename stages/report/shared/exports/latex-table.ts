import { sum } from '../../../../lib/numeric/elementary.js';
import { type Cell, cellText, columnGroups, type Table } from '../document.js';
import { STATUS_MARKS } from '../wording.js';
import { latexText } from './latex-text.js';

// Estimates, in characters and lines of \scriptsize, for a text block of 16 by 23 cm.
const LINE_CHARACTERS = 116;
const NARROWEST = 10;
const PAGE_LINES = 72;
const COLUMN_GAP = 2;

/** Needs booktabs only. A table too long for a page is cut into several floats. */
export function tableLatex(table: Table): string {
  const widths = wrappedWidths(table);
  const linesOf = (row: Cell[]): number =>
    Math.max(
      1,
      ...row.map((cell, column) => Math.ceil((1.1 * cellText(cell).length) / (widths[column] ?? Infinity))),
    );
  const pages: Cell[][][] = [[]];
  let lines = 0;
  for (const row of table.rows) {
    if ((lines += linesOf(row)) > PAGE_LINES) {
      pages.push([]);
      lines = linesOf(row);
    }
    pages.at(-1)!.push(row);
  }
  return pages.map((rows, page) => float(table, rows, widths, page, page === pages.length - 1)).join('\n');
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

/** A width in characters for each column of text that must wrap for the table to fit. */
function wrappedWidths({ columns, rows }: Table): (number | undefined)[] {
  const longest = columns.map(({ header }, column) =>
    rows.reduce((most, row) => Math.max(most, cellText(row[column]).length), header.length),
  );
  const room = LINE_CHARACTERS - COLUMN_GAP * columns.length;
  // A column that holds more text gets more of the room, which keeps the rows low.
  const need = columns.map((_, column) =>
    Math.sqrt(sum(rows.map((row) => cellText(row[column]).length)) / Math.max(1, rows.length)),
  );
  const widthsUnder = (cap: number): number[] =>
    longest.map((length, column) =>
      columns[column].isNumeric ? length : Math.min(length, Math.max(NARROWEST, cap * need[column])),
    );
  let cap = LINE_CHARACTERS;
  while (cap > 0 && sum(widthsUnder(cap)) > room) cap -= 0.125;
  return widthsUnder(cap).map((width, column) => (width < longest[column] ? width : undefined));
}

function float(
  table: Table,
  rows: Cell[][],
  widths: (number | undefined)[],
  page: number,
  isLast: boolean,
): string {
  const { columns, caption, note, id } = table;
  const specification = columns.map(({ isNumeric }, column) => {
    const width = widths[column];
    return width ? `p{${(width / LINE_CHARACTERS).toFixed(3)}\\linewidth}` : isNumeric ? 'r' : 'l';
  });
  const line = (cells: string[]): string =>
    `${cells.map((cell, column) => (widths[column] ? `\\raggedright\\hspace{0pt}${breakable(cell)}` : cell)).join(' & ')} \\tabularnewline`;
  const headerLength = sum(columns.map(({ header }) => header.length));
  const isRoomy =
    headerLength < LINE_CHARACTERS / 2 &&
    widths.every((width) => !width) &&
    columns.length <= 6 &&
    table.rows.length <= 40;
  return [
    '\\begin{table}[htbp]',
    page === 0
      ? `\\caption{${latexText(caption)}}\\label{tab:${id}}`
      : '\\addtocounter{table}{-1}\\caption[]{Continued.}',
    `\\smallskip\\centering${isRoomy ? '\\footnotesize' : '\\scriptsize\\setlength{\\tabcolsep}{4pt}'}`,
    `\\begin{tabular}{@{}${specification.join('')}@{}}`,
    '\\toprule',
    ...groupLines(table),
    line(columns.map(({ header }) => latexText(header))),
    '\\midrule',
    ...rows.map((row) => line(row.map(latexCell))),
    '\\bottomrule',
    '\\end{tabular}',
    ...(note && isLast ? [`\\par\\smallskip ${latexText(note)}`] : []),
    '\\end{table}\n',
  ].join('\n');
}

/** Names such as GiovanniDelVirgilio may break before a capital. */
const breakable = (latex: string): string => latex.replace(/(?<=[a-z]{3})(?=[A-Z][a-z])/g, '\\allowbreak{}');

function groupLines({ columns }: Table): string[] {
  if (!columns.some(({ group }) => group)) return [];
  let end = 0;
  const groups = columnGroups(columns).map(({ group, span }) => ({
    group,
    span,
    from: end + 1,
    to: (end += span),
  }));
  return [
    `${groups.map(({ group, span }) => `\\multicolumn{${span}}{c}{${latexText(group ?? '')}}`).join(' & ')} \\tabularnewline`,
    groups.flatMap(({ group, from, to }) => (group ? `\\cmidrule(l){${from}-${to}}` : [])).join(''),
  ];
}

function latexCell(cell: Cell): string {
  const text = latexText(cellText(cell)).replace(/^-(?=\d)/, '$$-$$');
  if (typeof cell === 'string') return text;
  const mark = cell.status && STATUS_MARKS[cell.status];
  return (
    (cell.isStrong ? `\\textbf{${text}}` : text) +
    (mark ? `\\rlap{\\textsuperscript{${latexText(mark)}}}` : '')
  );
}
