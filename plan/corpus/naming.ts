import fs from 'node:fs';
import path from 'node:path';
import { aboutFile, InputError } from '../../lib/errors.js';
import { listed } from '../../lib/general/phrases.js';
import { setting } from '../../lib/general/settings.js';
import { namesFromPaths, type Naming } from '../../lib/input/folder-authors.js';
import { matchRows, type MetadataRow, readMetadata, requireMetadata } from '../../lib/input/metadata.js';
import { readCases, type SettledCase } from '../../lib/library/cases.js';
import { namesFromLibrary } from '../../lib/library/page-authors.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { BUILT_IN_FOLDER } from '../study/load.js';
import { type CtsNaming, namesFromCts } from './cts.js';
import type { CorpusFile } from './files.js';
import { readSource, type SourceFile } from './source-files.js';
import { weighNames } from './weighing.js';

export interface FileNaming extends Naming, Partial<Omit<CtsNaming, keyof Naming>> {
  /** A CSV file gives it. */
  isListed?: boolean;
}

/** Finds each text's author: in a CSV file, a CTS tree, the built-in library's list, or else by weighing the other signs. */
export function nameFiles(
  texts: CorpusFile[],
  all: CorpusFile[],
  { metadata, corpus }: { metadata?: string; corpus: string },
  remark: (location: string, remark: string) => void,
): { names: Map<string, FileNaming>; table?: SourceFile } {
  const table = findTable(all, metadata, remark);
  const rows = table
    ? aboutFile(displayPath(table.file.location), () =>
        matchRows(
          table.rows,
          all.map(({ name }) => name),
        ),
      )
    : new Map<string, MetadataRow>();
  const cts = namesFromCts(texts, all);
  const paths = texts.map(({ name }) => name).filter((name) => !cts.has(name));
  const inLibrary = namesFromLibrary(paths, builtInCases);
  const rest = texts.filter(({ name }) => !rows.has(name) && !cts.has(name) && !inLibrary?.has(name));
  const weighed = inLibrary
    ? weighNames(rest, new Map())
    : weighNames(rest, namesFromPaths(rest.map(({ name }) => name)), table ? undefined : corpus);
  const names = new Map<string, FileNaming>();
  for (const file of texts) {
    const row = rows.get(file.name);
    const page = inLibrary?.get(file.name);
    const naming: FileNaming | undefined = row
      ? {
          author: row.author,
          title: row.title || file.name,
          work: cts.get(file.name)?.work,
          authorFrom: 'table',
          isListed: true,
        }
      : (cts.get(file.name) ?? (page ? { ...page, authorFrom: 'library' } : weighed.get(file.name)));
    if (!naming) continue;
    names.set(file.name, naming);
    if (table && !row)
      remark(
        file.location,
        `not in ${displayPath(table.file.location)}, so the author is taken from the name`,
      );
    else if (naming.doubt) remark(file.location, naming.doubt);
  }
  return { names, table: table?.file };
}

const builtInCases = (): SettledCase[] =>
  readCases(fs.readFileSync(path.join(BUILT_IN_FOLDER, 'settled.tsv'))).cases;

function findTable(
  files: CorpusFile[],
  metadata: string | undefined,
  remark: (location: string, remark: string) => void,
): { file: SourceFile; rows: MetadataRow[] } | undefined {
  const candidates = metadata
    ? [{ location: metadata }]
    : files.filter(({ name }) => /^[^/]*\.[ct]sv$/i.test(name) && !/_(?:EDGES|NODES)\./.test(name));
  const tables = candidates.flatMap((file) => {
    const bytes = readSource(file);
    const table = aboutFile(displayPath(file.location), () =>
      (metadata ? requireMetadata : readMetadata)(bytes),
    );
    for (const { message } of table?.warnings ?? []) remark(file.location, message);
    return table ? { file, rows: table.rows } : [];
  });
  if (tables.length <= 1) return tables[0];
  throw new InputError(
    `${listed(tables.map(({ file }) => displayPath(file.location)))}: each lists authors. Keep one. Or choose one with ${setting('metadata', 'FILE')}.`,
  );
}
