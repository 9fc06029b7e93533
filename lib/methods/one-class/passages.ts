// Cuts a text into passages of 20 lines, or of as many words in prose, and measures each.
import { foldAccents, type Normalisation, normalise } from '../../input/normalise.js';
import { evenlySpread } from '../../numeric/elementary.js';
import { isVerse, linesOf, scanLine } from '../../prosody/scansion.js';
import { consecutiveWindows } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import { functionalProbabilities } from './functional-ngrams.js';

const PASSAGE = { lines: 20, words: 130 };
const MAX_PASSAGES = 60;

/** Long after each beginning of one to three syllables that a dactylic line has and that leaves a choice. */
const METRICAL_NGRAMS = [
  ['LL', 'SL'],
  ['LLL', 'SLL'],
  ['LLLL', 'SLLL', 'SSLL'],
];

export interface Passage {
  words: string[];
  /** Only in verse. Lines that do not scan give nothing to it. */
  metre?: number[];
}

export const wordsOf = (printed: string, normalisation: Normalisation): string[] =>
  letterRuns(normalise(normalisation === 'archive' ? printed : foldAccents(printed), normalisation));

export function measuredPassages(printed: string, normalisation: Normalisation): Passage[] {
  const spread = <Item>(items: Item[]): Item[] =>
    evenlySpread(items.length, MAX_PASSAGES).map((at) => items[at]);
  const lines = linesOf(printed);
  if (!isVerse(lines))
    return spread(consecutiveWindows(wordsOf(printed, normalisation), PASSAGE.words)).map((words) => ({
      words,
    }));
  return spread(consecutiveWindows(lines, PASSAGE.lines)).map((own) => {
    const quantities = own.flatMap((line) => scanLine(line)?.quantities.slice(0, -1) ?? []);
    return {
      words: wordsOf(own.join('\n'), normalisation),
      metre: METRICAL_NGRAMS.flatMap((grams) => functionalProbabilities(quantities, grams)),
    };
  });
}
