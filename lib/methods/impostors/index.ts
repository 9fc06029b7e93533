// Kestemont et al.'s O2 for a text and an author, and Stover et al.'s impostors for two texts.
import { textsOf, type Tokenised } from '../../frequencies/tokens.js';
import { consecutiveWindows } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import type { Method, Problem, TextPair } from '../method.js';
import { byProfile } from '../shared/by-profile.js';
import { halfTheColumns, nearestShares } from '../shared/profiles.js';
import { USUAL_OPTIONS } from '../usual-options.js';
import { PairImpostors, PASSAGE_WORDS } from './pair-impostors.js';

export const method: Method<Tokenised, Problem<Tokenised>> = {
  ...byProfile(USUAL_OPTIONS.impostors, halfTheColumns, nearestShares),
  compare,
};

/** The first pair is the questioned one. The others are cut from the corpus, whose counts hold them already. */
function compare({ features, authorOf }: Problem<Tokenised>, pairs: TextPair[]): number[] {
  const passages = textsOf(features).flatMap((tokens, document) =>
    consecutiveWindows(
      Array.from(tokens, (term) => features.terms[term]),
      PASSAGE_WORDS,
    ).map((words) => ({ words, author: authorOf[document] })),
  );
  const wordsOf = ({ first, second }: TextPair): [string[], string[]] => [
    letterRuns(first),
    letterRuns(second),
  ];
  const impostors = new PairImpostors(
    passages.map(({ words }) => words),
    wordsOf(pairs[0]),
  );
  return pairs.map((pair) =>
    impostors.score(wordsOf(pair), (passage) => !pair.without.includes(passages[passage].author)),
  );
}
