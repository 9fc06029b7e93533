// Forstall et al.: each author's SVM sees only that author's passages.
import { textsOf, tokenise, type Tokenised, tokensIn, totalsOf } from '../../frequencies/tokens.js';
import { byCodePoint } from '../../general/code-points.js';
import { counted, whole } from '../../general/phrases.js';
import { evenlySpread, mean } from '../../numeric/elementary.js';
import { columnMoments, matrixOf } from '../../numeric/matrix.js';
import { isVerse, linesOf, scanLine } from '../../prosody/scansion.js';
import type { Method, Problem } from '../method.js';
import { fromCorpus } from '../shared/by-document.js';
import { countNgrams, functionalProbabilities } from './functional-ngrams.js';
import { measuredPassages, type Passage } from './passages.js';
import { fitOneClass } from './svm.js';

const BIGRAMS = 10;
const NU = 0.1;
const GAMMA = 0.05;
const MAX_TRAINING_PASSAGES = 200;
/** The background's rarest words are those that it has at most so often. */
const RARE = 1;

interface Measured {
  letters: number[];
  metre?: number[];
}

interface Features {
  bigrams: string[];
  /** Each text is a passage. */
  words: Tokenised;
  /** The passages, under the key that saved models have. */
  samples: (Measured & { document: number })[];
}

type Corpus = Problem<Features>;
type Scorer = (passages: (Measured & { tokens: Uint32Array })[]) => number;

const measure = ({ words, metre }: Passage, bigrams: string[]): Measured => ({
  letters: functionalProbabilities(words, bigrams),
  metre,
});

export const method: Method<Features, Corpus> = {
  featurise(texts, { normalise }) {
    const passages = texts.flatMap((text, document) =>
      measuredPassages(text, normalise).map((passage) => ({ ...passage, document })),
    );
    const allWords = passages.flatMap(({ words }) => words);
    const bigrams = [...countNgrams(allWords, 2)]
      .sort(([first, a], [second, b]) => b - a || byCodePoint(first, second))
      .slice(0, BIGRAMS)
      .map(([bigram]) => bigram);
    return {
      bigrams,
      words: tokenise(passages, ({ words }) => words),
      samples: passages.map((passage) => ({ ...measure(passage, bigrams), document: passage.document })),
    };
  },
  ...fromCorpus((problem: Corpus) => (leftOut) => scorerFor(problem, leftOut)),
  warnOf: (texts) =>
    texts.map(linesOf).map((lines) => {
      const failed = isVerse(lines) ? lines.filter((line) => !scanLine(line)) : [];
      if (failed.length === 0) return [];
      const message = `is verse, in which ${whole(failed.length)} of ${counted(lines.length, 'line')} scan neither as hexameters nor as pentameters, and give one-class no metre. The first is “${failed[0].trim().slice(0, 70)}”`;
      return [{ code: 'unscanned-lines', message }];
    }),
};

function scorerFor(
  { features, authorOf, scored, options }: Corpus,
  leftOut: number[] = [],
): (text: string) => number[] {
  const { words, bigrams } = features;
  const texts = textsOf(words);
  const passages = features.samples
    .map((passage, at) => ({ ...passage, tokens: texts[at] }))
    .filter(({ document }) => !leftOut.includes(document));
  const all = totalsOf(words.tokens, words.terms.length);
  features.samples.forEach(
    ({ document }, at) => leftOut.includes(document) && texts[at].forEach((word) => all[word]--),
  );
  const scorers = scored.map((author) => {
    const own = passages.filter(({ document }) => authorOf[document] === author);
    return own.length > 0 ? fitAuthor(own, all) : undefined;
  });
  return (text) => {
    const measured = measuredPassages(text, options.normalise).map((passage) => ({
      ...measure(passage, bigrams),
      tokens: tokensIn(words.terms, passage.words),
    }));
    return scorers.map((score) => score?.(measured) ?? NaN);
  };
}

/** `all` counts each word in the author and the background together. */
function fitAuthor(own: (Features['samples'][number] & { tokens: Uint32Array })[], all: Uint32Array): Scorer {
  const totals = new Uint32Array(all.length);
  // Where a word stands: in no source (0), in one (its number), or in several (−1). A source is a document if there are two.
  const sources = new Int32Array(all.length);
  const hasDocuments = own[0].document !== own.at(-1)!.document;
  const sourceOf = (at: number): number => 1 + (hasDocuments ? own[at].document : at);
  own.forEach(({ tokens }, at) => {
    for (let place = 0, source = sourceOf(at); place < tokens.length; place++) {
      const word = tokens[place];
      totals[word]++;
      sources[word] = sources[word] === 0 || sources[word] === source ? source : -1;
    }
  });
  /** A training passage's own source does not count as the author, since a new text's would not. */
  const rareShare = (tokens: Uint32Array, source = 0): number => {
    let count = 0;
    for (const word of tokens)
      if (
        word < all.length &&
        sources[word] !== 0 &&
        sources[word] !== source &&
        all[word] - totals[word] <= RARE
      )
        count++;
    return count / Math.max(1, tokens.length);
  };
  const used = evenlySpread(own.length, MAX_TRAINING_PASSAGES);
  const metres = own.flatMap(({ metre }) => (metre ? [metre] : []));
  // Metre counts for an author who wrote mostly verse. Prose then gets their usual values, which speak neither way.
  const usual = 2 * metres.length > own.length ? [...columnMoments(matrixOf(metres)).means] : undefined;
  const rowOf = ({ letters, metre, tokens }: Parameters<Scorer>[0][number], source?: number): number[] => [
    ...letters,
    rareShare(tokens, source),
    ...(usual ? (metre ?? usual) : []),
  ];
  const svm = fitOneClass(matrixOf(used.map((at) => rowOf(own[at], sourceOf(at)))), NU, GAMMA);
  // Over Σα, so that an author with more passages has no larger scores.
  return (passages) =>
    mean(svm.decide(matrixOf(passages.map((passage) => rowOf(passage))))) / (NU * used.length);
}
