import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../lib/errors.js';
import { groupBy } from '../lib/general/groups.js';
import { counted, whole } from '../lib/general/phrases.js';
import type { AuthorSource } from '../lib/input/folder-authors.js';
import { sum } from '../lib/numeric/elementary.js';
import { UsageError } from '../pipeline/errors.js';
import { createAtomically } from '../pipeline/files/atomic.js';
import { displayPath, isFolder } from '../pipeline/files/walk.js';
import { authorTable } from '../plan/corpus/author-table.js';
import { lineByLine, oneLineAKind, SKIPPING } from '../plan/corpus/documents.js';
import { type InspectedText, type Inspection, inspectPath } from '../plan/corpus/inspection.js';
import { foldedWarnings, warningLine } from '../stages/report/shared/summary.js';
import { type FolderFlags, MAX_JOBS, type ReadingFlags, wholeNumber, withReading } from './options.js';
import { alignedRows, print, printJson, warn } from './output.js';

const DECIDED_BY: Record<AuthorSource, string> = {
  table: 'the table of authors',
  cts: 'the CTS tree',
  library: "the built-in library's list",
  folder: "the folder's name",
  'file-name': "the file's name",
  header: 'the TEI header',
  corpus: "the corpus's name",
};

export function addInspectCommand(program: Command): void {
  withReading(program.command('inspect').description('show how a corpus or a text is read'))
    .argument('<path...>', 'folders, zips or files')
    .option(
      '-j, --jobs <n>',
      'accepted as by the other commands; reading takes one core',
      wholeNumber(1, MAX_JOBS),
    )
    .option(
      '--write-metadata <csv>',
      "write each file's author and title as a table, to correct and give to --metadata",
    )
    .action(inspect);
}

function inspect(
  paths: string[],
  {
    json,
    metadata,
    writeMetadata,
    skipUnreadable,
    ...flags
  }: FolderFlags & ReadingFlags & { writeMetadata?: string },
): void {
  if (writeMetadata) assertCanWrite(writeMetadata, paths);
  const options = { ...flags, skipUnreadable, metadata: metadata && path.resolve(metadata) };
  const inspections = paths.map((given) => inspectPath(path.resolve(given), options));
  if (json) {
    printJson({
      documents: inspections.flatMap(({ documents }) => documents),
      skipped: inspections.flatMap(({ skipped, unreadable }) =>
        [...skipped, ...unreadable].map(({ location, reason }) => ({ file: displayPath(location), reason })),
      ),
      warnings: inspections.flatMap(({ warnings, remarks }) => [
        ...warnings,
        ...remarks.map(({ location, reason }) => ({
          file: displayPath(location),
          code: 'naming',
          message: reason,
        })),
      ]),
    });
  } else
    print(
      inspections
        .map((inspection) => (inspection.isCorpus ? corpusLines : textLines)(inspection).join('\n'))
        .join('\n\n'),
    );
  const unreadable = inspections.flatMap((inspection) => inspection.unreadable);
  for (const line of lineByLine(unreadable)) warn(skipUnreadable ? `Skipped ${line}` : line);
  if (writeMetadata) {
    createAtomically(path.resolve(writeMetadata), authorTable(inspections[0].guesses));
    warn(`Wrote ${writeMetadata}. Correct it, and put it at the top of the corpus or give it to --metadata.`);
  }
  const stopping = inspections.filter(
    (each) => each.unreadable.length > 0 && !(skipUnreadable && each.isCorpus),
  );
  if (stopping.some(({ isCorpus }) => isCorpus)) warn(SKIPPING);
  if (stopping.length > 0) process.exitCode = 1;
}

function assertCanWrite(table: string, paths: string[]): void {
  if (paths.length > 1 || !(isFolder(paths[0]) || /\.zip$/i.test(paths[0])))
    throw new UsageError('--write-metadata: a table is for one corpus. Name one folder or zip.');
  if (fs.existsSync(table))
    throw new InputError(
      `${table}: it exists already, and is left as it is. Give --write-metadata another name.`,
    );
}

function corpusLines({ name, documents, skipped, remarks, warnings }: Inspection): string[] {
  const row = (label: string, own: InspectedText[]): string[] => [
    label,
    ...[own.length, sum(own.map(({ words }) => words)), sum(own.map(({ wordsKept }) => wordsKept))].map(
      whole,
    ),
  ];
  const authors = [...groupBy(documents, ({ author }) => author!)].map(([author, own]) => row(author, own));
  const own = documents.flatMap(({ file, warnings: some }) =>
    some.filter(({ code }) => code !== 'naming').map((warning) => ({ ...warning, file })),
  );
  return [
    ...alignedRows([
      [name, 'documents', 'words read', 'words kept'],
      ...authors,
      row(counted(authors.length, 'author'), documents),
    ]),
    ...sourceLines(documents),
    ...oneLineAKind(skipped).map((line) => `Skipped ${line}`),
    ...oneLineAKind(remarks).map((line) => `Note on ${line}`),
    ...foldedWarnings([...warnings, ...own]).map((line) => `Warning: ${line}`),
  ];
}

/** The commonest source is said once, and every file that has another is named. */
function sourceLines(documents: InspectedText[]): string[] {
  const [usual, ...others] = [...groupBy(documents, ({ authorFrom }) => authorFrom!)].sort(
    ([, a], [, b]) => b.length - a.length,
  );
  if (!usual) return [];
  return [
    `Each author is from ${DECIDED_BY[usual[0]]}${others.length > 0 ? ', except:' : '.'}`,
    ...others.flatMap(([source, own]) =>
      own.map(({ file, author }) => `  ${file}: ${author}, from ${DECIDED_BY[source]}`),
    ),
  ];
}

const textLines = ({ documents }: Inspection): string[] =>
  documents.flatMap(({ file, author, authorFrom, words, wordsKept, sentences, levelled, text, warnings }) => [
    `${file}: ${counted(words, 'word')} read, ${whole(wordsKept)} kept, in ${counted(sentences, 'sentence')}.${authorFrom ? ` By ${author}, from ${DECIDED_BY[authorFrom]}.` : ''}`,
    ...warnings.map((warning) => `Warning: ${warningLine({ ...warning, file })}`),
    '',
    levelled ?? text,
  ]);
