// Tuccinardi's verification: is a text within the range of the author's own windows of its length?
import { letterNgrams, textsOf, tokenise, type Tokenised, tokensIn } from '../../frequencies/tokens.js';
import { groupBy } from '../../general/groups.js';
import { aucOf } from '../../metrics/ratios.js';
import { evenlySpread, mean, range, sum } from '../../numeric/elementary.js';
import { joined } from '../../numeric/joined.js';
import { matrixOf } from '../../numeric/matrix.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import type { Method, Problem } from '../method.js';
import { byDocument } from '../shared/by-document.js';
import { FOLDS } from '../shared/folds.js';
import { KnownAuthor, windowsIn } from './known-author.js';

const NGRAM_SIZES = [4, 5, 6];
const PROFILE_SIZES = [500, 1000, 2000];
/** In characters. A text as long as a book holds every author's whole profile. */
const LONGEST_WINDOW = 6400;
const TUNING_WINDOW = 2000;
const MIN_WINDOWS = 4;
const TUNING_STRANGERS = 60;

type Corpus = Problem<Tokenised[]>;

/** `grams` is an index into the n-gram sizes. */
interface Setting {
  grams: number;
  size: number;
}

const gramsOf = (text: string, grams: number): string[] =>
  letterNgrams(passagesOf(letterRuns(text)).flat().join(' '), NGRAM_SIZES[grams]);

export const method: Method<Tokenised[], Corpus & Setting> = {
  featurise: (texts) => NGRAM_SIZES.map((_, grams) => tokenise(texts, (text) => gramsOf(text, grams))),
  leaveOut(problem, windows) {
    const { authorOf } = problem;
    const folds: { setting: Setting; authors: Map<number, KnownAuthor> }[] = [];
    const wholes: Map<number, KnownAuthor>[] = [];
    const { scores } = byDocument(windows, (document) => {
      // The setting is chosen without the document's fold, and the profiles are made without the document.
      const fold = document % FOLDS;
      if (!folds[fold]) {
        const setting = choose(problem, (other) => other % FOLDS !== fold);
        folds[fold] = {
          setting,
          authors: (wholes[setting.grams] ??= knownAuthors(problem, setting.grams, () => true)),
        };
      }
      const { setting, authors } = folds[fold];
      const own = knownAuthors(
        problem,
        setting.grams,
        (other) => other !== document && authorOf[other] === authorOf[document],
      );
      const known = problem.scored.map((author) =>
        (author === authorOf[document] ? own : authors).get(author),
      );
      return ({ text }) => standings(problem, setting, known, text);
    });
    // An author's profile owes nothing to the others' documents, so its score is the same without them.
    return { scores, absent: { scores } };
  },
  train: (problem) => ({ ...problem, ...choose(problem, () => true) }),
  score(model, texts) {
    const authors = knownAuthors(model, model.grams, () => true);
    const known = model.scored.map((author) => authors.get(author));
    return matrixOf(texts.map((text) => standings(model, model, known, text)));
  },
};

function knownAuthors(
  { features, authorOf }: Corpus,
  grams: number,
  isUsed: (document: number) => boolean,
): Map<number, KnownAuthor> {
  const texts = textsOf(features[grams]);
  const tally = new Uint32Array(features[grams].terms.length);
  const authors = new Map<number, KnownAuthor>();
  for (const [author, own] of groupBy(range(texts.length).filter(isUsed), (document) => authorOf[document])) {
    const lists = own.map((document) => texts[document]);
    authors.set(author, new KnownAuthor(joined(lists, Uint32Array).values, tally));
  }
  return authors;
}

/** A text too long for an author to have a few windows like it is judged in windows. */
function standings(
  { features }: Corpus,
  { grams, size }: Setting,
  authors: (KnownAuthor | undefined)[],
  text: string,
): number[] {
  const tokens = tokensIn(features[grams].terms, gramsOf(text, grams));
  return authors.map((author) => {
    if (!author) return NaN;
    const length = twoDigits(
      Math.min(tokens.length, LONGEST_WINDOW, Math.floor(author.tokens.length / MIN_WINDOWS)),
    );
    return length === 0 ? 0 : mean(windowsIn(tokens, length).map((window) => author.standing(window, size)));
  });
}

/** Rounded down, so that texts of about one length share the author's windows. */
const twoDigits = (length: number): number =>
  Number(String(length).slice(0, 2).padEnd(String(length).length, '0'));

/** By the authors' mean AUC of their own windows against the others'. */
function choose(problem: Corpus, isUsed: (document: number) => boolean): Setting {
  const settings = NGRAM_SIZES.flatMap((_, grams) => {
    const authors = [...knownAuthors(problem, grams, isUsed).values()];
    return PROFILE_SIZES.map((size) => {
      const areas = authors.map((author) => {
        const length = Math.max(1, Math.min(TUNING_WINDOW, Math.floor(author.tokens.length / MIN_WINDOWS)));
        const all = authors
          .filter((other) => other !== author)
          .flatMap(({ tokens }) => windowsIn(tokens, length));
        const strangers = evenlySpread(all.length, TUNING_STRANGERS).map((place) =>
          author.intersection(all[place], size),
        );
        const own = author.ownIntersections(length, size);
        return aucOf([...own, ...strangers], [...own.map(() => true), ...strangers.map(() => false)])();
      });
      return { grams, size, merit: sum(areas.filter(Number.isFinite)) };
    });
  });
  const [{ grams, size }] = settings.sort((a, b) => b.merit - a.merit);
  return { grams, size };
}
