import { aboutFile, InputError } from '../../lib/errors.js';
import { listed } from '../../lib/general/phrases.js';
import { decodeText } from '../../lib/input/decode.js';
import { namesFromPaths, type Naming } from '../../lib/input/folder-authors.js';
import { formatOf } from '../../lib/input/formats/index.js';
import { teiAuthor } from '../../lib/input/formats/tei.js';
import { matchRows, type MetadataRow, readMetadata, requireMetadata } from '../../lib/input/metadata.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type CtsNaming, namesFromCts } from './cts.js';
import type { CorpusFile } from './files.js';
import { readSource, type SourceFile } from './source-files.js';

/** Finds each text's author: in a CSV file, a CTS tree, its path or its TEI header, in that order. */
export function nameFiles(
  texts: CorpusFile[],
  all: CorpusFile[],
  metadata: string | undefined,
  remark: (location: string, remark: string) => void,
): { names: Map<string, Naming & Partial<CtsNaming>>; table?: SourceFile } {
  const table = findTable(all, metadata, remark);
  const rows = table
    ? aboutFile(displayPath(table.file.location), () =>
        matchRows(
          table.rows,
          all.map(({ name }) => name),
        ),
      )
    : new Map<string, MetadataRow>();
  const cts = namesFromCts(all);
  const byPath = namesFromPaths(
    texts.map(({ name }) => name).filter((name) => !cts.has(name) && !rows.has(name)),
  );
  const names = new Map<string, Naming & Partial<CtsNaming>>();
  for (const file of texts) {
    const row = rows.get(file.name);
    const naming = row
      ? { author: row.author, title: row.title || file.name }
      : (cts.get(file.name) ?? byPath.get(file.name) ?? fromHeader(file));
    if (!naming) continue;
    names.set(file.name, naming);
    if (table && !row)
      remark(
        file.location,
        `not in ${displayPath(table.file.location)}, so the author is taken from the name`,
      );
    else if ('doubt' in naming && naming.doubt) remark(file.location, naming.doubt);
  }
  return { names, table: table?.file };
}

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
    `${listed(tables.map(({ file }) => displayPath(file.location)))}: each lists authors. Choose one with --metadata.`,
  );
}

function fromHeader(file: CorpusFile): Naming | undefined {
  try {
    const author = formatOf(file.name) === 'tei' ? teiAuthor(decodeText(readSource(file)).text) : undefined;
    return author
      ? {
          author: author.normalize('NFC'),
          title: file.name,
          doubt: 'the name gives no author, so the one in the TEI header is taken',
        }
      : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
