import path from 'node:path';
import { BUILT_IN_LIBRARY, LIBRARY_WORKS } from '../../lib/library/built-in.js';
import { type DocumentFile, listDocuments } from '../corpus/documents.js';
import type { OpenedCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import type { PlanContext } from '../tasks/context.js';

/** Roughly, for estimates. */
const PAGE_BYTES = 50_000;

export const builtInText = (name: string, pages: string[]): NamedText & { bytes: number } => ({
  name,
  pages,
  location: name,
  bytes: PAGE_BYTES * pages.length,
});

export function openLibrary({ study, root, notify, sourceFor }: PlanContext): OpenedCorpus | undefined {
  if (!study.library) return undefined;
  if (study.library === BUILT_IN_LIBRARY) {
    const documents = LIBRARY_WORKS.map(({ author, work, files }): DocumentFile => ({
      ...builtInText(`${author}_${work}`, files),
      author,
      title: work,
      language: 'latin',
    }));
    return { name: BUILT_IN_LIBRARY, folder: BUILT_IN_LIBRARY, documents, miscellanies: [] };
  }
  const folder = path.resolve(root, study.library);
  // No corpus can have a name with a slash, so the two never share a task's name.
  const name = `library/${path.basename(folder)}`;
  const documents = listDocuments(folder, notify, {
    skipUnreadable: study.skipUnreadable,
    source: sourceFor?.(name),
  });
  return { name, folder, documents, miscellanies: [] };
}
