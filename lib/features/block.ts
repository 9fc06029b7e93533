import type { TextRules } from '../text/tokeniser.js';
import type { NamedCounts } from './count-matrix.js';

export interface CountingRules extends TextRules {
  functionWords: string[];
  verbalEndings: string[];
}

/** A whole document or one of its segments. */
export interface TextRow {
  text: string;
  words: string[];
  sentenceWords: number[];
}

export interface BlockCounter {
  addRow(row: TextRow): void;
  /** An n-gram block drops the terms found in fewer than `minRows` rows. */
  finish(minRows: number): NamedCounts;
}

export interface FeatureBlock {
  /** An n-gram block is weighted by tf-idf and thinned by chi-square; the others are plain counts. */
  isNgram: boolean;
  minRows: number;
  counter(rules: CountingRules): BlockCounter;
}
