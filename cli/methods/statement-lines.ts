import type { Statement } from '../../stages/report/methods/statement.js';
import { cellText } from '../../stages/report/shared/document.js';
import { alignedRows } from '../output.js';

/** `ranking` stands between the ratios and the record. */
export function statementLines(
  { headline, ratios, record, notes }: Statement,
  ranking: string[] = [],
): string[] {
  const indented = (rows: string[][], leftColumns: number): string[] =>
    rows.length > 0 ? alignedRows(rows, leftColumns).map((line) => `  ${line}`) : [];
  const table = record && [
    record.caption,
    ...indented(
      [record.columns.map(({ header }) => header), ...record.rows.map((row) => row.map(cellText))],
      1,
    ),
  ];
  const parts = [
    [
      headline,
      ...indented(
        ratios.map(({ name, value, meaning }) => [name, value, meaning]),
        3,
      ),
    ],
    ranking,
    table ?? [],
    notes,
  ];
  return parts.flatMap((lines) => (lines.length > 0 ? [...lines, ''] : []));
}
