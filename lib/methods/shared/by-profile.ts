// What `profile` and `impostors` share: each author is the mean of their documents.
import { assertTermsLeft, survivesCulling, termReader } from '../../frequencies/terms.js';
import {
  countTokens,
  keepTerms,
  textsOf,
  tokenise,
  type Tokenised,
  tokensIn,
} from '../../frequencies/tokens.js';
import { groupBy } from '../../general/groups.js';
import { range } from '../../numeric/elementary.js';
import type { Rounds } from '../../numeric/rounds.js';
import { letterRuns } from '../../text/words.js';
import type { Method, MethodOptions, Problem } from '../method.js';
import { fromCorpus } from './by-document.js';
import { fitSpace } from './profile-space.js';
import { type Profile, ProfileMeter } from './profiles.js';

type Corpus = Problem<Tokenised>;

/** `scoresOf` turns distances, by author and round, into a score for each author. */
export function byProfile(
  usual: Required<Pick<MethodOptions, 'space' | 'profileDistance'>>,
  roundsFor: (width: number) => Rounds,
  scoresOf: (distances: Float64Array[]) => number[],
): Method<Tokenised, Corpus> {
  function scorerFor({
    features,
    authorOf,
    scored,
    options,
  }: Corpus): (leftOut?: number[]) => (text: string) => number[] {
    const { space = usual.space, profileDistance = usual.profileDistance } = options;
    const termsOf = termReader(options);
    const tokensOf = (text: string): Uint32Array => {
      const tokens = tokensIn(features.terms, termsOf(letterRuns(text)));
      // A term that the corpus lacks would not have survived either.
      return options.culling ? tokens.filter((term) => term < features.terms.length) : tokens;
    };
    const counts = textsOf(features).map(countTokens);
    const intoSpace = fitSpace(counts, features.terms.length, space);
    const rows = counts.map(intoSpace);
    const meter = new ProfileMeter(roundsFor(features.terms.length), profileDistance);
    const documentsOf = groupBy(range(rows.length), (document) => authorOf[document]);
    const profileOf = (documents: number[]): Profile =>
      meter.profileOf(documents.map((document) => rows[document]));
    const toWhole = meter.against([...documentsOf.values()].map(profileOf));
    return (leftOut) => {
      const authors = [...documentsOf.keys()];
      let distancesOf = toWhole;
      if (leftOut !== undefined) {
        const place = authors.indexOf(authorOf[leftOut[0]]);
        const rest = documentsOf.get(authorOf[leftOut[0]])!.filter((document) => !leftOut.includes(document));
        const toRest = meter.against(rest.length > 0 ? [profileOf(rest)] : []);
        if (rest.length === 0) authors.splice(place, 1);
        distancesOf = (row): Float64Array[] => toWhole(row).toSpliced(place, 1, ...toRest(row));
      }
      return (text) => {
        const scores = scoresOf(distancesOf(intoSpace(countTokens(tokensOf(text)))));
        return scored.map((author) => scores[authors.indexOf(author)] ?? NaN);
      };
    };
  }

  return {
    featurise(texts, options) {
      const termsOf = termReader(options);
      const all = tokenise(texts, (text) => termsOf(letterRuns(text)));
      const kept = keepTerms(all, survivesCulling(all, options.culling));
      assertTermsLeft(kept.terms.length, options);
      return kept;
    },
    ...fromCorpus(scorerFor),
  };
}
