// Turns the user's corrections into what a study says of its corpus: a table of authors, and patterns to exclude.
import path from 'node:path';
import { TEXT_EXTENSION } from '../../lib/input/formats/index.js';
import { writeAtomically } from '../../pipeline/files/atomic.js';
import { authorTable } from '../../plan/corpus/author-table.js';
import type { Inspection } from '../../plan/corpus/inspection.js';
import { patternFor } from '../../plan/corpus/selection.js';
import { whyTooLarge } from '../../plan/corpus/source-files.js';
import type { Desk } from '../desk.js';
import { inspect } from './inspect.js';
import { AUTHORS_FILE, type Layout } from './layout.js';

export interface OpenCorpus {
  /** As the commands read it, and with the user's corrections. */
  guessed: Inspection;
  corrected: Inspection;
  /** By path within the corpus, also for the files that are left out. */
  names: Map<string, { author: string; title: string }>;
  keys: { metadata?: string; exclude?: string[]; skipUnreadable?: boolean };
}

export function openCorpus(desk: Desk, { top, folder, items }: Layout): OpenCorpus {
  const plain = inspect(folder, desk);
  // A folder in which no file names an author is taken for one author's, as the commands do beside a library.
  const isOneAuthor = top && plain.guesses.length > 0 && plain.guesses.every(({ author }) => !author);
  const guessed = isOneAuthor ? inspect(folder, desk, { soleAuthor: top }) : plain;
  const names = new Map(
    guessed.guesses.flatMap(({ file, ...naming }) => (naming.author ? [[file, naming]] : [])),
  );
  for (const [name, { author, title }] of items)
    if (author)
      names.set(name, {
        author,
        title: title ?? names.get(name)?.title ?? path.basename(name).replace(TEXT_EXTENSION, ''),
      });

  const files = Array.from(items, ([name, item]) => ({ ...item, name, author: names.get(name)?.author }));
  // A file that is too large is not saved with the study, where its absence must not change the others' authors.
  const needsTable =
    isOneAuthor || [...items.values()].some(({ author, blob }) => author || whyTooLarge(blob.size));
  const rows = files.flatMap(({ name, blob }) =>
    names.has(name) && !whyTooLarge(blob.size) ? { file: name, ...names.get(name)! } : [],
  );
  if (needsTable) writeAtomically(path.resolve(AUTHORS_FILE), authorTable(rows));
  const metadata = needsTable ? AUTHORS_FILE : undefined;
  const patterns = files.filter(({ isLeftOut }) => isLeftOut).map((file) => patternFor(file, files));
  const exclude = patterns.length > 0 ? patterns : undefined;
  const corrected =
    metadata || exclude
      ? inspect(folder, desk, { metadata: metadata && path.resolve(metadata), exclude })
      : guessed;
  return {
    guessed,
    corrected,
    names,
    keys: { metadata, exclude, skipUnreadable: corrected.unreadable.length > 0 || undefined },
  };
}
