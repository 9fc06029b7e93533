// Vainio et al.'s SVM on words, pairs of words, and runs of three and four characters.
import { itemNgrams, letterNgrams } from '../../frequencies/tokens.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import { oneAgainstRest } from '../shared/one-against-rest.js';
import { SVM, termFeatures, type TermFeatures, termRows } from '../shared/tf-idf-svm.js';

const passages = (text: string): string[][] =>
  passagesOf(letterRuns(text).filter(({ length }) => length > 1));

/** The full stop keeps a short word apart from the same letters within another. */
function termsOf(words: string[]): string[] {
  const joined = words.join('_');
  return itemNgrams(
    words.map((word) => `${word}.`),
    2,
  ).concat(letterNgrams(joined, 3), letterNgrams(joined, 4));
}

export const method = oneAgainstRest<TermFeatures>({
  ...SVM,
  featurise: (texts) => termFeatures(texts.map(passages), termsOf),
  rowsFor: (features, texts) => termRows(features, texts.map(passages), termsOf),
});
