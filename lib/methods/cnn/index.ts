// Vainio et al.'s convolutional network, in a small form. A text's score is the mean over its passages.
import { byFrequency, tokenise, tokensIn, totalsOf } from '../../frequencies/tokens.js';
import { mean, range } from '../../numeric/elementary.js';
import { matrixOf } from '../../numeric/matrix.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import type { Method, Problem } from '../method.js';
import { byFold } from '../shared/by-document.js';
import { Network, PASSAGE_LENGTH, type Weights } from './network.js';
import { trainNetwork } from './training.js';

/** Rarer characters share one symbol. */
const ALPHABET = 31;

interface Spelt {
  alphabet: string[];
  texts: Uint16Array[];
}

interface Model {
  alphabet: string[];
  weights: Weights;
}

const charactersOf = (text: string): string[] => [...passagesOf(letterRuns(text)).flat().join(' ')];

const symbolsOf = (alphabet: string[], text: string): Uint16Array =>
  new Uint16Array(
    tokensIn(alphabet, charactersOf(text)).map((token) => (token < alphabet.length ? token + 1 : 0)),
  );

export const method: Method<Spelt, Model> = {
  featurise(texts) {
    const { terms, tokens } = tokenise(texts, charactersOf);
    const alphabet = byFrequency(totalsOf(tokens, terms.length))
      .slice(0, ALPHABET)
      .map((term) => terms[term]);
    return { alphabet, texts: texts.map((text) => symbolsOf(alphabet, text)) };
  },
  leaveOut: (problem, windows) =>
    byFold(windows, (isLeftOut) => {
      const model = train(problem, isLeftOut);
      return ({ text }) => scoresOf(model, text);
    }),
  train: (problem) => train(problem, () => false),
  score: (model, texts) => matrixOf(texts.map((text) => scoresOf(model, text))),
};

function train(
  { features: { alphabet, texts }, authorOf, scored }: Problem<Spelt>,
  isLeftOut: (document: number) => boolean,
): Model {
  const authors = scored.map((author) =>
    texts.filter((_, document) => authorOf[document] === author && !isLeftOut(document)),
  );
  return { alphabet, weights: trainNetwork(authors, alphabet.length + 1) };
}

function scoresOf({ alphabet, weights }: Model, text: string): number[] {
  const network = new Network(weights);
  const symbols = symbolsOf(alphabet, text);
  // A maximum grows with the length, so the passages overlap rather than leave a short one.
  const count = Math.max(1, Math.ceil(symbols.length / PASSAGE_LENGTH));
  const passages = range(count).map((passage) => {
    const start = passage === 0 ? 0 : Math.floor((passage * (symbols.length - PASSAGE_LENGTH)) / (count - 1));
    return network.logits(symbols.subarray(start, start + PASSAGE_LENGTH));
  });
  return range(weights.outputs.rows).map((author) => mean(passages.map((logits) => logits[author])));
}
