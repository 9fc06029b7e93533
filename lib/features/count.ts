import { type SegmentedText, segmentsOf } from '../text/segments.js';
import { tokeniserFor } from '../text/tokeniser.js';
import type { CountingRules } from './block.js';
import { type BlockName, BLOCKS } from './blocks.js';
import type { CountMatrix, NamedCounts } from './count-matrix.js';

export interface FeatureRules extends CountingRules {
  blocks: BlockName[];
}

export interface BlockTraits {
  name: string;
  isNgram: boolean;
  minRows: number;
}

export type CountedBlock = BlockTraits & CountMatrix;
export type NamedBlock = BlockTraits & NamedCounts;

/** Counts a corpus. Each text gives one row for the whole, then one per segment. */
export function countCorpus(texts: Iterable<SegmentedText>, rules: FeatureRules): NamedBlock[] {
  return countRows(texts, rules, (name) => BLOCKS[name].minRows);
}

/** Counts a text outside any corpus. It keeps every term, so that any verifier can be applied to it. */
export function countText(text: SegmentedText, rules: FeatureRules): NamedBlock[] {
  return countRows([text], rules, () => 1);
}

function countRows(
  texts: Iterable<SegmentedText>,
  rules: FeatureRules,
  minRowsOf: (name: BlockName) => number,
): NamedBlock[] {
  const tokeniser = tokeniserFor(rules);
  const counters = rules.blocks.map((name) => BLOCKS[name].counter(rules));
  // Segments repeat the sentences of their document.
  const wordsOf = new Map<string, string[]>();
  const addRow = (text: string, sentences: string[]): void => {
    const words: string[] = [];
    const sentenceWords = sentences.map((sentence) => {
      const own = wordsOf.get(sentence) ?? tokeniser.words(sentence);
      wordsOf.set(sentence, own);
      for (const word of own) words.push(word);
      return own.length;
    });
    for (const counter of counters) counter.addRow({ text, words, sentenceWords });
  };
  for (const text of texts) {
    wordsOf.clear();
    addRow(text.sentences.join(' '), text.sentences);
    for (const segment of segmentsOf(text)) addRow(segment, tokeniser.sentences(segment));
  }
  return rules.blocks.map((name) => {
    const minRows = minRowsOf(name);
    // Taken off the list, so that a finished block's working memory can be freed.
    return { name, isNgram: BLOCKS[name].isNgram, minRows, ...counters.shift()!.finish(minRows) };
  });
}
