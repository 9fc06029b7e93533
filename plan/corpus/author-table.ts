import { toCsv } from '../../stages/report/shared/exports/csv.js';
import type { Inspection } from './inspection.js';

/** A CSV file that `--metadata` reads. Excel needs the byte order mark to read accents. */
export const authorTable = (rows: Inspection['guesses']): string =>
  `\ufeff${toCsv([['file', 'author', 'title'], ...rows.map(({ file, author, title }) => [file, author, title])])}`;
