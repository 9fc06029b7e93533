import { groupBy } from '../../general/groups.js';
import { range } from '../../numeric/elementary.js';
import { type Agreement, agreement, type Shares, sharesOf, sharesWithout, usualShares } from './scores.js';
// Saved models rest on this table, so it never changes.
import table from './table.json';

const NONE: Agreement = { neighbour: NaN, anybody: NaN };

/** The habits of a corpus's authors. */
export class KnownHabits {
  private readonly documents: Shares[];
  private readonly authors: { documents: number[]; usual: Shares }[] = [];

  /** `counts` are document × choice. */
  constructor(
    counts: readonly number[][],
    private readonly authorOf: readonly number[],
  ) {
    this.documents = counts.map(sharesOf);
    for (const [author, documents] of groupBy(range(counts.length), (document) => authorOf[document]))
      this.authors[author] = {
        documents,
        usual: usualShares(
          documents.map((each) => this.documents[each]),
          table,
        ),
      };
  }

  /** Returns what gives a text's agreement with an author. One whose only document is left out has NaN. */
  agreementOf(counts: readonly number[], leftOut = -1): (author: number) => Agreement {
    const text = sharesOf(counts);
    const ownAuthor = this.authorOf[leftOut];
    return (author) => {
      const { documents, usual } = this.authors[author];
      if (author !== ownAuthor) return agreement(text, usual, table);
      return documents.length > 1
        ? agreement(text, sharesWithout(usual, this.documents[leftOut], table), table)
        : NONE;
    };
  }

  /** By author. */
  agreements(counts: readonly number[], leftOut?: number): Agreement[] {
    const withAuthor = this.agreementOf(counts, leftOut);
    return this.authors.map((_, author) => withAuthor(author));
  }
}
