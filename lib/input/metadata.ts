// A table of files with their authors and titles, as a spreadsheet saves it.
import { InputError } from '../errors.js';
import { groupBy } from '../general/groups.js';
import { listed } from '../general/phrases.js';
import { authorKey } from './author-names.js';
import { TEXT_EXTENSION } from './formats/index.js';
import { readTable } from './table.js';
import type { TextWarning } from './warning.js';

const HEADERS = {
  file: /^(?:file(?:name|path)?s?|path|document|datei(?:name)?|fichier|nomefile|archivo)$/,
  author: /^(?:authors?(?:name)?|auctor|autor|autore|auteur)$/,
  title: /^(?:title|titulus|work|opus|titel|titre|titolo|titulo|opera)$/,
};
const NEEDED = ['file', 'author'] as const;
const COLUMNS = 'Give it a first row with the columns file and author, and perhaps title.';

export interface MetadataRow {
  file: string;
  author: string;
  title: string;
  line: number;
}

/** Nothing if the table has no columns for file and author. */
export function readMetadata(
  bytes: Uint8Array,
): { rows: MetadataRow[]; warnings: TextWarning[] } | undefined {
  return readTable(bytes, {
    headings: HEADERS,
    isHeader: (found) => NEEDED.every((column) => found.includes(column)),
    single: NEEDED,
  });
}

export function requireMetadata(bytes: Uint8Array): NonNullable<ReturnType<typeof readMetadata>> {
  const table = readMetadata(bytes);
  if (table) return table;
  throw new InputError(`it has no columns for file and author. ${COLUMNS}`);
}

/** A row names a file by its path within the corpus, or by its name alone, with or without the extension. */
export function matchRows(
  rows: MetadataRow[],
  paths: readonly string[],
  onFault = (fault: string): void => {
    throw new InputError(fault);
  },
): Map<string, MetadataRow> {
  const plain = (path: string): string => path.normalize('NFC').replaceAll('\\', '/').replace(/^\.\//, '');
  const bare = (path: string): string => plain(path).toLowerCase().replace(TEXT_EXTENSION, '');
  const lastPart = (path: string): string => bare(path).split('/').at(-1)!;
  const lookups = [plain, (path: string) => plain(path).toLowerCase(), bare, lastPart].map((keyOf) => ({
    keyOf,
    files: groupBy(paths, keyOf),
  }));
  const matched = new Map<string, MetadataRow>();
  for (const row of rows) {
    const found = lookups.map(({ keyOf, files }) => files.get(keyOf(row.file))).find(Boolean) ?? [];
    const earlier = matched.get(found[0]);
    if (found.length !== 1)
      onFault(
        found.length === 0
          ? `line ${row.line} names the file "${row.file}", which is not in the corpus. Correct the row, or remove it.`
          : `line ${row.line} could mean ${listed(found)}. Give the whole path within the corpus.`,
      );
    else if (earlier && authorKey(earlier.author) !== authorKey(row.author))
      onFault(`lines ${earlier.line} and ${row.line} give ${found[0]} two authors. Keep one.`);
    else if (row.author) matched.set(found[0], row);
  }
  return matched;
}
