// Each of the commonest words' share of all the words of a text. stylo's table has the same in per cent.
import { type Matrix, matrixOf } from '../numeric/matrix.js';
import { letterRuns } from '../text/words.js';
import { byFrequency, tokenise, tokensIn, totalsOf } from './tokens.js';

export interface FrequencyTable {
  /** The commonest first. */
  words: string[];
  /** Text × word. */
  frequencies: Matrix;
}

export function frequencyTable(
  texts: readonly string[][],
  size: number,
  isWanted: (word: string) => boolean = () => true,
): FrequencyTable {
  const { terms, tokens } = tokenise(texts, (words) => words);
  const words = byFrequency(totalsOf(tokens, terms.length))
    .map((term) => terms[term])
    .filter(isWanted)
    .slice(0, size);
  return {
    words,
    frequencies: matrixOf(
      texts.map((text) => sharesOf(words, text)),
      words.length,
    ),
  };
}

export function sharesOf(words: string[], text: readonly string[] | string): Float64Array {
  const tokens = tokensIn(words, typeof text === 'string' ? letterRuns(text) : text);
  const counts = new Float64Array(words.length);
  for (let at = 0; at < tokens.length; at++) if (tokens[at] < counts.length) counts[tokens[at]]++;
  return counts.map((count) => count / Math.max(1, tokens.length));
}
