import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { listed } from '../../lib/general/phrases.js';
import { BUILT_IN_LIBRARY, LIBRARY_WORKS } from '../../lib/library/built-in.js';
import { nameFinder } from '../../lib/library/names.js';
import type { LibraryWork } from '../../lib/library/strangers.js';
import { LIBRARY_METHODS, METHODS } from '../../lib/methods/catalogue.js';
import { authorCalled, requireAuthor } from '../corpus/authors.js';
import { type DocumentFile, listDocuments } from '../corpus/documents.js';
import type { OpenedCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import type { PlanContext } from '../tasks/context.js';

/** Roughly, for estimates. */
const PAGE_BYTES = 50_000;

export interface OpenedLibrary extends OpenedCorpus {
  works: LibraryWork[];
  /** Its authors who go by a name. */
  find(name: string): string[];
}

export const builtInText = (name: string, pages: string[]): NamedText & { bytes: number } => ({
  name,
  pages,
  location: name,
  bytes: PAGE_BYTES * pages.length,
});

export function openLibrary({ study, root, notify, sourceFor }: PlanContext): OpenedLibrary | undefined {
  if (!study.library) return undefined;
  const unfit = study.methods!.filter((method) => !METHODS[method].takesLibrary);
  if (unfit.length > 0)
    throw new InputError(
      `${study.origin}: ${listed(unfit)} would take hours with a library. Use ${LIBRARY_METHODS.join(', ')}, or leave the library out.`,
    );
  const builtIn =
    study.library === BUILT_IN_LIBRARY &&
    LIBRARY_WORKS.map(({ author, work, files }): DocumentFile => ({
      ...builtInText(`${author}_${work}`, files),
      author,
      title: work,
      language: 'latin',
    }));
  const folder = builtIn ? BUILT_IN_LIBRARY : path.resolve(root, study.library);
  // No corpus can have a name with a slash, so the two never share a task's name.
  const name = builtIn ? BUILT_IN_LIBRARY : `library/${path.basename(folder)}`;
  const documents =
    builtIn ||
    listDocuments(folder, notify, { skipUnreadable: study.skipUnreadable, source: sourceFor?.(name) });
  const works = documents.map((work) => ({ name: work.name, author: work.author }));
  let find: OpenedLibrary['find'] | undefined;
  return {
    name,
    folder,
    documents,
    miscellanies: [],
    works,
    find: (called) => (find ??= nameFinder([...new Set(works.map(({ author }) => author))]))(called),
  };
}

/** Parts the names into authors of the corpus and of the library, each as it is spelt there. */
export function namedAuthors(
  names: string[],
  corpus: OpenedCorpus,
  library?: OpenedLibrary,
): { own: string[]; strangers: string[] } {
  const strangers = names.flatMap((name) => library?.find(name) ?? []);
  const own = names.flatMap((name) =>
    library?.find(name).length
      ? (authorCalled(corpus.documents, name) ?? [])
      : requireAuthor({ ...corpus, documents: [...corpus.documents, ...(library?.documents ?? [])] }, name),
  );
  return { own, strangers };
}
