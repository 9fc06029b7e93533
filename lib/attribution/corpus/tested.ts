// No ratio is given for a kind of text that the calibration never met.
import { byFrequency, tokenise, totalsOf } from '../../frequencies/tokens.js';
import { languageOf } from '../../input/language.js';
import { evenlySpread, mean, sum } from '../../numeric/elementary.js';
import { countWords, letterRuns } from '../../text/words.js';
import { equalWindows } from './windows.js';

/** The shortest windows. */
const SHORTEST = 50;
/** A text of over twice the usual length would be scored more surely than any that was tested. */
const MUCH_LONGER = 2;

const MAX_WINDOWS = 24;
const COMMON_WORDS = 50;
/** Fewer words show a subject more than a language. */
const LEAST_WORDS = 2000;
/** Texts of one language seldom differ by half in their share of its commonest words. */
const LEAST_SHARE = 1 / 3;

export interface CommonWords {
  words: string[];
  /** Of all the corpus's words. */
  share: number;
}

/** What a corpus was tested on. */
export interface Tested {
  isLatin: boolean;
  commonWords?: CommonWords;
  /** Of the calibrations. */
  lengths: number[];
}

export const UNTESTED = ['language', 'short', 'borrowed'] as const;

export type Untested = (typeof UNTESTED)[number];

export function commonWordsOf(texts: string[]): CommonWords | undefined {
  const { terms, tokens } = tokenise(texts, letterRuns);
  const totals = totalsOf(tokens, terms.length);
  const common = byFrequency(totals).slice(0, COMMON_WORDS);
  const share = sum(common.map((term) => totals[term])) / tokens.length;
  return tokens.length < LEAST_WORDS ? undefined : { words: common.map((term) => terms[term]), share };
}

/** In a corpus of very short documents, the shorter half of them was tested too. */
export const shortestTested = ([usual = Infinity]: readonly number[]): number =>
  Math.min(SHORTEST, Math.ceil(usual / 2));

/** Why the text lies outside what was tested, if it does. Only Latin is known by name; any other language by its common words. */
export function whyUntested(
  { isLatin, commonWords, lengths }: Tested,
  text: string,
  printed: string,
): Untested | undefined {
  if (isLatin && languageOf(printed) === 'other') return 'language';
  const words = letterRuns(text);
  if (words.length < shortestTested(lengths)) return 'short';
  if (!commonWords) return undefined;
  const share = words.filter((word) => commonWords.words.includes(word)).length / words.length;
  return share < LEAST_SHARE * commonWords.share ? 'language' : undefined;
}

/** The windows in which a text is judged: itself, unless it is much longer than the corpus's `usual` document. */
export function testedWindows(text: string, usual: number): string[] {
  const words = countWords(text);
  if (words <= MUCH_LONGER * usual) return [text];
  const all = equalWindows(text, Math.round(words / usual));
  return evenlySpread(all.length, MAX_WINDOWS).map((place) => all[place].text);
}

/** A text's windows are not independent, so their ratios are averaged and not multiplied. */
export const meanRatio = (log10Lrs: number[]): number => Math.round(1e6 * mean(log10Lrs)) / 1e6;
