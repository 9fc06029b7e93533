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
