// A table of authors that is dropped loose speaks of all the known files, whether they come before it or after.
import { aboutFile } from '../../lib/errors.js';
import { counted } from '../../lib/general/phrases.js';
import { matchRows, type MetadataRow, requireMetadata } from '../../lib/input/metadata.js';
import type { Desk, Held } from '../desk.js';
import type { ListedTable } from '../messages.js';
import { bufferOf } from './shelf.js';

const MOST_FAULTS = 3;

export type ListedRow = MetadataRow & { table: string };

export interface Listing {
  /** By path within the corpus. */
  rows: Map<string, ListedRow>;
  tables: ListedTable[];
}

export const rowsOf = (table: Held): MetadataRow[] =>
  aboutFile(table.path, () => requireMetadata(bufferOf(table)).rows);

export function listingOf(desk: Desk, names: string[]): Listing {
  const rows: Listing['rows'] = new Map();
  const tables = desk.tables.map((table) => {
    const faults: string[] = [];
    const matched = matchRows(rowsOf(table), names, (fault) => void faults.push(fault));
    matched.forEach((row, name) => rows.set(name, { ...row, table: table.path }));
    const more = faults.length - MOST_FAULTS;
    const told = [
      ...faults.slice(0, MOST_FAULTS),
      ...(more > 0 ? [`so do ${counted(more, 'more line')}.`] : []),
    ];
    // A later one of its name may be its correction.
    const isCurrent = names.length > 0 && desk.tables.findLast(({ path }) => path === table.path) === table;
    return {
      id: table.id,
      name: table.path,
      files: matched.size,
      problems: isCurrent ? told.map((fault) => `${table.path}: ${fault}`) : [],
    };
  });
  return { rows, tables };
}
