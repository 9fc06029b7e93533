// Two texts with no rivals to measure them against. Only the close ratio can be had.
import { languageOf } from '../../input/language.js';
import { countWords } from '../../text/words.js';
import { verdictOf } from '../answers.js';
import { closePair, type ClosePair } from './close-pair.js';
import type { Comparison } from './pairs.js';

export function compareAlone(texts: { text: string; printed: string }[], without: string[]): Comparison {
  const isLatin = texts.every(({ printed }) => languageOf(printed) !== 'other');
  const cleaned = texts.map(({ text }) => text);
  const close: ClosePair = isLatin ? closePair(cleaned, without) : { closeLog10Lr: null };
  return {
    words: cleaned.map((text) => countWords(text)),
    score: close.habits?.measure.agreement ?? 0,
    log10Lr: null,
    answer: 'undecided',
    without,
    verdict: verdictOf({ log10Lr: null, ...close }),
    ...close,
    untested: isLatin ? undefined : 'language',
    isAlone: true,
  };
}
