// What `profile` and `impostors` share: each author is the mean of their documents.
import { groupBy } from '../general/groups.js';
import { range } from '../numeric/elementary.js';
import { matrixOf } from '../numeric/matrix.js';
import type { Rounds } from '../numeric/rounds.js';
import { fitSpace } from '../stylometry/profile-space.js';
import { ProfileMeter } from '../stylometry/profiles.js';
import { countTokens, textsOf, tokenise, type Tokenised, tokensIn } from '../stylometry/tokens.js';
import { letterRuns } from '../text/words.js';
import { byDocument } from './by-document.js';
import type { Method, Problem } from './method.js';

type Corpus = Problem<Tokenised>;

/** `scoresOf` turns distances, by author and round, into a score for each author. */
export function byProfile(
  roundsFor: (width: number) => Rounds,
  scoresOf: (distances: Float64Array[]) => number[],
): Method<Tokenised, Corpus> {
  function scorerFor({
    features,
    authorOf,
    scored,
    options,
  }: Corpus): (leftOut?: number) => (text: string) => number[] {
    const { space = 'tf', profileDistance = 'minmax' } = options;
    const counts = textsOf(features).map(countTokens);
    const intoSpace = fitSpace(counts, features.terms.length, space);
    const rows = counts.map(intoSpace);
    const meter = new ProfileMeter(roundsFor(features.terms.length), profileDistance);
    const documentsOf = groupBy(range(rows.length), (document) => authorOf[document]);
    const whole = new Map(
      [...documentsOf].map(([author, own]) => [
        author,
        meter.profileOf(own.map((document) => rows[document])),
      ]),
    );
    return (leftOut) => {
      const profiles = new Map(whole);
      if (leftOut !== undefined) {
        const rest = documentsOf.get(authorOf[leftOut])!.filter((document) => document !== leftOut);
        if (rest.length === 0) profiles.delete(authorOf[leftOut]);
        else profiles.set(authorOf[leftOut], meter.profileOf(rest.map((document) => rows[document])));
      }
      const authors = [...profiles.keys()];
      return (text) => {
        const row = intoSpace(countTokens(tokensIn(features.terms, letterRuns(text))));
        const scores = scoresOf(meter.distances(row, [...profiles.values()]));
        return scored.map((author) => scores[authors.indexOf(author)] ?? NaN);
      };
    };
  }

  return {
    featurise: (texts) => tokenise(texts, letterRuns),
    leaveOut(problem, probes) {
      const without = scorerFor(problem);
      return byDocument(probes, (document) => {
        const score = without(document);
        return ({ text }) => score(text);
      });
    },
    train: (problem) => problem,
    score: (problem, texts) => matrixOf(texts.map(scorerFor(problem)())),
  };
}
