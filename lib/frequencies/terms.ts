// From the words of a text to the terms that are counted.
import { InputError } from '../errors.js';
import { counted } from '../general/phrases.js';
import { type Counting, hasNgrams, termName } from './counting.js';
import { letterNgrams, textsOf, type Tokenised } from './tokens.js';

/** Stands between words in a character n-gram, where a table would hide a blank. */
const GAP = '_';

export function allowedWords({ wordList, stopList }: Counting): (word: string) => boolean {
  const wanted = wordList && new Set(wordList);
  const stopped = new Set(stopList);
  return (word) => (wanted?.has(word) ?? true) && !stopped.has(word);
}

/** The lists take words out of a text, and n-grams are made of what is left. As in stylo, they run across words and sentences. */
export function termReader(counting: Counting): (words: string[]) => string[] {
  const { wordList, stopList, charNgrams, wordNgrams = 1 } = counting;
  const isAllowed = allowedWords(counting);
  return (all) => {
    const words = wordList || stopList ? all.filter(isAllowed) : all;
    if (!hasNgrams(counting)) return words;
    if (!charNgrams) return runsOf(words, wordNgrams, ' ');
    const text = words.join(GAP);
    // Slicing is much faster, but would cut a surrogate pair in two.
    return /[\ud800-\udfff]/.test(text) ? runsOf([...text], charNgrams, '') : letterNgrams(text, charNgrams);
  };
}

const runsOf = (items: string[], size: number, between: string): string[] =>
  items.slice(size - 1).map((_, at) => items.slice(at, at + size).join(between));

/** stylo's culling: whether a term is in at least so many per cent of the texts. If the rows are parts of texts, `textOf` numbers those from 0. */
export function survivesCulling(
  tokenised: Tokenised,
  percent = 0,
  textOf = tokenised.starts.slice(1).map((_, row) => row),
): (term: number) => boolean {
  if (percent === 0) return () => true;
  const found = new Uint32Array(tokenised.terms.length);
  const lastText = new Int32Array(found.length).fill(-1);
  textsOf(tokenised).forEach((tokens, row) => {
    for (const term of tokens) {
      if (lastText[term] !== textOf[row]) found[term]++;
      lastText[term] = textOf[row];
    }
  });
  const texts = textOf.at(-1)! + 1;
  return (term) => 100 * found[term] >= percent * texts;
}

/** Throws an InputError, worded to follow the corpus's name, if a user's choices leave nothing to compare. */
export function assertTermsLeft(count: number, counting: Counting): void {
  const remedies = [
    counting.culling && 'lower the culling',
    counting.wordList && 'add to the word list',
    counting.stopList && 'shorten the stop list',
    hasNgrams(counting) && 'count shorter n-grams',
  ].filter(Boolean);
  if (count < 2 && remedies.length > 0)
    throw new InputError(
      `these options leave ${counted(count, termName(counting))} to count in its texts, and at least 2 are needed: ${remedies.join(', or ')}.`,
    );
}
