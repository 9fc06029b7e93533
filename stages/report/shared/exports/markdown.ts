import { type Cell, fullHeader, type Table } from '../document.js';
import { STATUS_MARKS } from '../wording.js';

const escape = (text: string): string => text.replace(/[\\`*_[\]<>|&~$]/g, '\\$&').replace(/\p{Cc}/gu, ' ');

export function tableMarkdown({ label, caption, note, columns, rows }: Table): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  return [
    `**${label}.** ${escape(caption)}`,
    '',
    line(columns.map((column) => escape(fullHeader(column)))),
    line(columns.map(({ isNumeric }) => (isNumeric ? '---:' : '---'))),
    ...rows.map((row) => line(row.map(markdownCell))),
    ...(note ? ['', escape(note)] : []),
    '',
  ].join('\n');
}

function markdownCell(cell: Cell): string {
  if (typeof cell === 'string') return escape(cell);
  return (
    (cell.isStrong ? `**${escape(cell.text)}**` : escape(cell.text)) +
    ((cell.status && STATUS_MARKS[cell.status]) ?? '')
  );
}
