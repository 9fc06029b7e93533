// Kestemont et al.'s O2 for a text and an author, and Stover et al.'s impostors for two texts.
import { COUNTING_OPTIONS, hasNgrams } from '../../frequencies/counting.js';
import { termReader } from '../../frequencies/terms.js';
import { textsOf, tokenise, type Tokenised } from '../../frequencies/tokens.js';
import { consecutiveWindows } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import type { Method, Problem, TextPair } from '../method.js';
import { byProfile } from '../shared/by-profile.js';
import { halfTheColumns, nearestShares } from '../shared/profiles.js';
import { USUAL_OPTIONS } from '../usual-options.js';
import { PairImpostors, PASSAGE_WORDS } from './pair-impostors.js';

interface Features extends Tokenised {
  /** Where the terms are not simply all the words. A comparison cuts its passages from these. */
  words?: Tokenised;
}

const profiles = byProfile(USUAL_OPTIONS.impostors, halfTheColumns, nearestShares);

export const method: Method<Features, Problem<Features>> = {
  ...profiles,
  featurise: (texts, options) => ({
    ...profiles.featurise(texts, options),
    ...(COUNTING_OPTIONS.some((key) => options[key]) && { words: tokenise(texts, letterRuns) }),
  }),
  compare,
};

/** The first pair is the questioned one. The others are cut from the corpus, whose counts hold them already. */
function compare({ features, authorOf, options }: Problem<Features>, pairs: TextPair[]): number[] {
  const { words: all = features } = features;
  const passages = textsOf(all).flatMap((tokens, document) =>
    consecutiveWindows(
      Array.from(tokens, (term) => all.terms[term]),
      PASSAGE_WORDS,
    ).map((words) => ({ words, author: authorOf[document] })),
  );
  const wordsOf = ({ first, second }: TextPair): [string[], string[]] => [
    letterRuns(first),
    letterRuns(second),
  ];
  const read = termReader(options);
  const survivors = options.culling ? new Set(features.terms) : undefined;
  const termsOf = (words: string[]): string[] => read(words).filter((term) => survivors?.has(term) ?? true);
  const impostors = new PairImpostors(
    passages.map(({ words }) => words),
    wordsOf(pairs[0]),
    { termsOf, hasPairs: !hasNgrams(options) },
  );
  return pairs.map((pair) =>
    impostors.score(wordsOf(pair), (passage) => !pair.without.includes(passages[passage].author)),
  );
}
