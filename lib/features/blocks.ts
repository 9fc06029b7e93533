import { codePointLength } from '../general/code-points.js';
import type { FeatureBlock } from './block.js';
import { charNgrams } from './char-ngrams.js';
import { endingColumns, lengthColumns, wordColumns } from './fixed-columns.js';
import { wordNgrams } from './word-ngrams.js';

const plain = (counter: FeatureBlock['counter']): FeatureBlock => ({ isNgram: false, minRows: 1, counter });

/** Every feature block, in column order. */
export const BLOCKS = {
  function_words: plain((rules) => wordColumns(rules.functionWords, rules.protocol)),
  verbal_endings: plain((rules) => endingColumns(rules.verbalEndings, rules.protocol)),
  word_lengths: plain((rules) =>
    lengthColumns([1, 23], rules.protocol, (row) => row.words.map(codePointLength)),
  ),
  sentence_lengths: plain((rules) => lengthColumns([3, 70], rules.protocol, (row) => row.sentenceWords)),
  word_ngrams: { isNgram: true, minRows: 1, counter: wordNgrams },
  char_ngrams: { isNgram: true, minRows: 10, counter: charNgrams },
} satisfies Record<string, FeatureBlock>;

export type BlockName = keyof typeof BLOCKS;

export const BLOCK_NAMES = Object.keys(BLOCKS) as BlockName[];
