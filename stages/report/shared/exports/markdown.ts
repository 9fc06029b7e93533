import { type Cell, fullHeader, type Table } from '../document.js';
import { markOf } from '../wording.js';

export const markdownText = (text: string): string =>
  text.replace(/[\\`*_[\]<>|&~$]/g, '\\$&').replace(/\p{Cc}/gu, ' ');

export function tableMarkdown({ label, caption, note, columns, rows }: Table): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [
    `**${label}.** ${markdownText(caption)}`,
    '',
    line(columns.map((column) => markdownText(fullHeader(column)))),
    line(columns.map(({ isNumeric }) => (isNumeric ? '---:' : '---'))),
    ...rows.map((row) => line(row.map(markdownCell))),
    ...(note ? ['', markdownText(note)] : []),
    '',
  ].join('\n');
}

function markdownCell(cell: Cell): string {
  if (typeof cell === 'string') return markdownText(cell);
  return (cell.isStrong ? `**${markdownText(cell.text)}**` : markdownText(cell.text)) + markOf(cell);
}
