import type { CloseCorpus } from '../close/close-ratio.js';
import { type OneHand, pairsByOneHand } from '../close/one-hand.js';
import type { Authorship } from '../corpus/authorship.js';

/** Among the names that stand for one person each. */
export const oneHandIn = (
  { authors, authorOf, candidates }: Authorship,
  { texts, without }: Omit<CloseCorpus, 'names'>,
): OneHand[] =>
  pairsByOneHand(
    candidates.map((author) => ({
      author: authors[author],
      texts: texts.filter((_, document) => authorOf[document] === author),
    })),
    without,
  );
