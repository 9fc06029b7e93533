import { aboutFile, InputError } from '../../lib/errors.js';
import { knownAuthor } from '../../lib/input/author-names.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { type DocumentFile, documentsByAuthor } from './documents.js';

export const requireAuthor = (
  { folder, documents }: { folder: string; documents: DocumentFile[] },
  name: string,
): string => aboutFile(displayPath(folder), () => knownAuthor(documents, name));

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
