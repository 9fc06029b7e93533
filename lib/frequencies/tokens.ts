// Texts as lists of numbered terms, whatever a term is: a word, a pair of words, some letters or some tags.
import { byCodePoint } from '../general/code-points.js';
import { joined } from '../numeric/joined.js';
import type { SparseRow } from '../numeric/sparse.js';

export interface Tokenised {
  /** In the order of their code points, so that a lower number wins a tie. */
  terms: string[];
  tokens: Uint32Array;
  /** Where each text starts in `tokens`, and then their number. */
  starts: number[];
}

const indexes = new WeakMap<string[], Map<string, number>>();

export function tokenise<Text>(texts: readonly Text[], termsOf: (text: Text) => string[]): Tokenised {
  const numbers = new Map<string, number>();
  const lists = texts.map((text) => new Uint32Array(termsOf(text).map((term) => numberOf(term, numbers))));
  const terms = [...numbers.keys()];
  // The built-in order is much faster, and the same unless a term has a surrogate.
  terms.sort(terms.some((term) => /[\ud800-\udfff]/.test(term)) ? byCodePoint : undefined);
  const ranks = new Uint32Array(terms.length);
  terms.forEach((term, rank) => (ranks[numbers.get(term)!] = rank));
  const { starts, values } = joined(lists, Uint32Array);
  return { terms, tokens: values.map((token) => ranks[token]), starts: [...starts] };
}

export const textsOf = ({ tokens, starts }: Tokenised): Uint32Array[] =>
  starts.slice(1).map((end, text) => tokens.subarray(starts[text], end));

/** Without the other terms, whose places in the texts close up. */
export function keepTerms(all: Tokenised, isKept: (term: number) => boolean): Tokenised {
  const terms: string[] = [];
  const numbers = Int32Array.from(all.terms, (term, at) => (isKept(at) ? terms.push(term) - 1 : -1));
  if (terms.length === all.terms.length) return all;
  const tokens = new Uint32Array(all.tokens.length);
  const starts = [0];
  let length = 0;
  for (const own of textsOf(all)) {
    for (const term of own) if (numbers[term] >= 0) tokens[length++] = numbers[term];
    starts.push(length);
  }
  return { terms, tokens: tokens.slice(0, length), starts };
}

/** Terms that are not known get the numbers after the last known one. */
export function tokensIn(known: string[], terms: readonly string[]): Uint32Array {
  const index =
    indexes.get(known) ?? indexes.set(known, new Map(known.map((term, at) => [term, at]))).get(known)!;
  const unknown = new Map<string, number>();
  return new Uint32Array(terms.map((term) => index.get(term) ?? known.length + numberOf(term, unknown)));
}

const numberOf = (term: string, numbers: Map<string, number>): number =>
  numbers.get(term) ?? numbers.set(term, numbers.size).size - 1;

/** How often each token comes, in the order of their numbers. */
export function countTokens(tokens: Uint32Array): SparseRow {
  const columns = tokens.toSorted();
  const values = new Float32Array(columns.length);
  let last = -1;
  for (let at = 0; at < columns.length; at++) {
    if (last < 0 || columns[at] !== columns[last]) columns[++last] = columns[at];
    values[last]++;
  }
  return { columns: columns.slice(0, last + 1), values: values.slice(0, last + 1) };
}

export function totalsOf(tokens: Uint32Array, width: number): Uint32Array {
  const totals = new Uint32Array(width);
  for (let at = 0; at < tokens.length; at++) totals[tokens[at]]++;
  return totals;
}

/** For each column, the number of rows that have it. */
export function rowsWithEach(rows: readonly SparseRow[], width: number): Uint32Array {
  const counts = new Uint32Array(width);
  for (const { columns } of rows) for (let at = 0; at < columns.length; at++) counts[columns[at]]++;
  return counts;
}

/** The terms that come at all, the commonest first. */
export function byFrequency(totals: Uint32Array): number[] {
  const termsWith = new Map<number, number[]>();
  for (let term = 0; term < totals.length; term++)
    if (totals[term] > 0)
      (termsWith.get(totals[term]) ?? termsWith.set(totals[term], []).get(totals[term])!).push(term);
  return ([] as number[]).concat(...[...termsWith].sort(([a], [b]) => b - a).map(([, terms]) => terms));
}

/** Runs of one to `longest` items, joined by spaces. */
export function itemNgrams(items: readonly string[], longest: number): string[] {
  const grams: string[] = [];
  for (let start = 0; start < items.length; start++)
    for (let end = start, gram = ''; end < Math.min(items.length, start + longest); end++)
      grams.push((gram = end === start ? items[end] : `${gram} ${items[end]}`));
  return grams;
}

export function letterNgrams(text: string, size: number): string[] {
  const grams: string[] = [];
  for (let at = 0; at + size <= text.length; at++) grams.push(text.slice(at, at + size));
  return grams;
}
