import { splitSentencesAsRun } from './as-run-sentences.js';
import { splitLatinSentences } from './latin-sentences.js';
import type { Protocol } from './protocol.js';
import { plainWords, wordsAsRun } from './words.js';

export interface TextRules {
  protocol: Protocol;
  /** In lower case, without the period. Ignored by as-run. */
  abbreviations: string[];
}

export interface Tokeniser {
  sentences(text: string): string[];
  words(sentence: string): string[];
}

export function tokeniserFor({ protocol, abbreviations }: TextRules): Tokeniser {
  if (protocol === 'as-run') return { sentences: splitSentencesAsRun, words: wordsAsRun };
  const known = new Set(abbreviations);
  return { sentences: (text) => splitLatinSentences(text, known), words: plainWords };
}
