import { InputError } from '../../lib/errors.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import { authorKey } from '../../lib/input/author-names.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type DocumentFile, documentsByAuthor } from './documents.js';

/** The corpus's spelling of a name that the user typed, if it has that author. */
export function authorCalled(documents: DocumentFile[], name: string): string | undefined {
  const key = authorKey(name);
  const byAlias = new Set(
    documents
      .filter(({ aliases }) => aliases?.some((alias) => authorKey(alias) === key))
      .map(({ author }) => author),
  );
  return (
    documents.find(({ author }) => authorKey(author) === key)?.author ??
    (byAlias.size === 1 ? [...byAlias][0] : undefined)
  );
}

export function requireAuthor(
  { folder, documents }: { folder: string; documents: DocumentFile[] },
  name: string,
): string {
  const author = authorCalled(documents, name);
  if (author !== undefined) return author;
  throw new InputError(
    `${displayPath(folder)}: it has no author "${name}". The nearest names are ${nearestNames(name, [...documentsByAuthor(documents).keys()])}.`,
  );
}

export function assertVerifiable(folder: string, documents: DocumentFile[], author: string): void {
  const byAuthor = documentsByAuthor(documents);
  const own = byAuthor.get(author)!;
  if (own.length === 1) {
    throw new InputError(
      `${displayPath(own[0].location)}: this is the only document by ${author}, and a verifier needs at least two. Add another, or split this one into its books.`,
    );
  }
  if (byAuthor.size === 1) {
    throw new InputError(
      `${displayPath(folder)}: it has no other author than ${author}, so there is nothing to compare with. Add texts by others of the same period and genre.`,
    );
  }
}
