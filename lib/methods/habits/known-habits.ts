import { groupBy } from '../../general/groups.js';
import { type Calibrator, log10RatioOf } from '../../metrics/logistic.js';
import { range } from '../../numeric/elementary.js';
import { countChoices } from './counts.js';
import {
  type Agreement,
  agreement,
  closeScore,
  ownAgreements,
  type Shares,
  sharesOf,
  sharesWithout,
  usualShares,
} from './scores.js';
import table from './table.json';

const NONE: Agreement = { neighbour: NaN, anybody: NaN };

/** The habits of a corpus's authors. */
export class KnownHabits {
  private readonly documents: Shares[];
  private readonly authors: { documents: number[]; usual: Shares; own?: number[] }[] = [];

  /** `counts` are document × choice. */
  constructor(
    readonly counts: readonly number[][],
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

  /** By author. One whose only document is left out has NaN. */
  agreements(counts: readonly number[], leftOut = -1): Agreement[] {
    const text = sharesOf(counts);
    return this.authors.map(({ documents, usual }, author) => {
      if (author !== this.authorOf[leftOut]) return agreement(text, usual, table);
      return documents.length > 1
        ? agreement(text, sharesWithout(usual, this.documents[leftOut], table), table)
        : NONE;
    });
  }

  worksOf(author: number): { documents: number[]; usual: Shares; own: number[] } {
    const known = this.authors[author];
    return {
      ...known,
      own: (known.own ??= ownAgreements(
        known.documents.map((each) => this.documents[each]),
        table,
      )),
    };
  }

  /** The close ratio of a text for each author. */
  closeLog10Lrs(counts: readonly number[]): number[] {
    return this.agreements(counts).map(({ neighbour }, author) => {
      const { own } = this.worksOf(author);
      return closeLog10Lr(
        closeScore(neighbour, own),
        own.length > 0 ? table.close.severalWorks : table.close.oneWork,
      );
    });
  }
}

/** Either text stands as the one known work of its writer, which gives the same. */
export const pairCloseLog10Lr = (first: string, second: string): number =>
  new KnownHabits([countChoices(first)], [0]).closeLog10Lrs(countChoices(second))[0];

const closeLog10Lr = (score: number, calibrator: typeof table.close.oneWork): number =>
  log10RatioOf(calibrator as Calibrator, [score]);
