import { type TextRules, tokeniserFor } from './tokeniser.js';

export interface SegmentRules extends TextRules {
  minSentenceWords: number;
  segmentSentences: number;
}

export interface SegmentedText {
  sentences: string[];
  sentenceWords: number[];
  /** For each segment, the index of the sentence after its last. */
  segmentEnds: number[];
}

export function segmentText(text: string, rules: SegmentRules): SegmentedText {
  const tokeniser = tokeniserFor(rules);
  const sentences = tokeniser.sentences(text);
  const sentenceWords = sentences.map((sentence) => tokeniser.words(sentence).length);
  const ends = joinShortSentences(sentenceWords, rules);
  const segmentEnds = ends.filter(
    (_, at) => (at + 1) % rules.segmentSentences === 0 || at === ends.length - 1,
  );
  return { sentences, sentenceWords, segmentEnds };
}

export function segmentsOf({ sentences, segmentEnds }: SegmentedText): string[] {
  return segmentEnds.map((end, index) => sentences.slice(segmentEnds[index - 1] ?? 0, end).join(' '));
}

/** Returns where each joined sentence ends. */
function joinShortSentences(sentenceWords: number[], { protocol, minSentenceWords }: SegmentRules): number[] {
  const ends: number[] = [];
  let start = 0;
  let words = 0;
  sentenceWords.forEach((count, index) => {
    words += count;
    const isNotExaminedAgain = protocol === 'as-run' && index > start;
    if (words < minSentenceWords && !isNotExaminedAgain) return;
    start = index + 1;
    words = 0;
    ends.push(start);
  });
  if (ends.length > 0) ends[ends.length - 1] = sentenceWords.length;
  return ends;
}
