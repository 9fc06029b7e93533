// Each of the commonest terms' share of all the terms of a text. stylo's table has the same in per cent.
import { type Matrix, matrixOf } from '../numeric/matrix.js';
import { type Counting, hasNgrams } from './counting.js';
import { allowedWords, assertTermsLeft, survivesCulling, termReader } from './terms.js';
import { byFrequency, textsOf, tokenise, type Tokenised, tokensIn, totalsOf } from './tokens.js';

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
  const tokenised = tokenise(texts, (words) => words);
  return commonest(tokenised, size, (term) => isWanted(tokenised.terms[term]));
}

/** The same for the terms that a user chose. `textOf` is for culling, where the rows are parts of texts. */
export function termTable(
  rows: readonly string[][],
  size: number,
  counting: Counting,
  textOf?: number[],
): FrequencyTable {
  const tokenised = tokenise(rows, wholeReader(counting));
  const isAllowed = allowedWords(hasNgrams(counting) ? {} : counting);
  const survives = survivesCulling(tokenised, counting.culling, textOf);
  const table = commonest(tokenised, size, (term) => survives(term) && isAllowed(tokenised.terms[term]));
  assertTermsLeft(table.words.length, counting);
  return table;
}

/** Gives the row that a further text's words would have in a table of these terms. */
export function sharesReader(terms: string[], counting: Counting): (words: string[]) => Float64Array {
  const termsOf = wholeReader(counting);
  return (words) => sharesOf(tokensIn(terms, termsOf(words)), terms.length);
}

/** As in stylo, a list only picks columns: a word's share is still of all the words. */
const wholeReader = (counting: Counting): ((words: string[]) => string[]) =>
  termReader(hasNgrams(counting) ? counting : {});

function commonest(tokenised: Tokenised, size: number, isWanted: (term: number) => boolean): FrequencyTable {
  const { terms, tokens } = tokenised;
  const chosen = byFrequency(totalsOf(tokens, terms.length)).filter(isWanted).slice(0, size);
  const columnOf = new Uint32Array(terms.length).fill(chosen.length);
  chosen.forEach((term, column) => (columnOf[term] = column));
  const rows = textsOf(tokenised).map((own) =>
    sharesOf(
      own.map((term) => columnOf[term]),
      chosen.length,
    ),
  );
  return { words: chosen.map((term) => terms[term]), frequencies: matrixOf(rows, chosen.length) };
}

/** A token past the width counts only towards the whole. */
function sharesOf(tokens: Uint32Array, width: number): Float64Array {
  const counts = new Float64Array(width);
  for (let at = 0; at < tokens.length; at++) if (tokens[at] < width) counts[tokens[at]]++;
  return counts.map((count) => count / Math.max(1, tokens.length));
}
