// The rhythm of sentence endings, as far as spelling and marks show their stresses.
import { splitLatinSentences } from '../text/latin-sentences.js';
import { ABBREVIATIONS } from '../text/word-lists.js';
import { marksEveryLongVowel, prosodicWords } from './marks.js';
import { syllablesAfterStress } from './stress.js';
import { readingsOf } from './syllables.js';

export const CURSUS_KINDS = ['planus', 'tardus', 'velox', 'trispondaicus', 'other', 'unknown'] as const;

export type Cursus = (typeof CURSUS_KINDS)[number];

/** By the unstressed syllables between the last two stresses, and after them. */
const RHYTHMS: Record<string, Cursus> = {
  '2 1': 'planus',
  '2 2': 'tardus',
  '4 1': 'velox',
  '3 1': 'trispondaicus',
};

export const cursusOf = (sentence: string): Cursus | undefined => rhythmOf(sentence, false);

function rhythmOf(sentence: string, isUnmarkedShort: boolean): Cursus | undefined {
  const words = prosodicWords(sentence)
    .slice(-8)
    .map((word) => ({ word, syllables: readingsOf(word)[0].syllables }));
  const stressed = words.flatMap(({ syllables }, at) => (syllables.length > 1 ? at : [])).slice(-2);
  if (stressed.length < 2) return undefined;
  const lengthOf = (from: number, to?: number): number =>
    words.slice(from, to).reduce((total, { syllables }) => total + syllables.length, 0);
  const [first, last] = stressed.map((at) =>
    syllablesAfterStress(words[at].word, words[at].syllables, isUnmarkedShort),
  );
  const kinds = new Set(
    first.flatMap((before) =>
      last.map(
        (after) =>
          RHYTHMS[
            `${before + lengthOf(stressed[0] + 1, stressed[1] + 1) - after - 1} ${after + lengthOf(stressed[1] + 1)}`
          ] ?? 'other',
      ),
    ),
  );
  return kinds.size === 1 ? [...kinds][0] : 'unknown';
}

/** How many sentences end in each way, in the order of the kinds. A text without sentence marks has none. */
export function countCursus(text: string): number[] {
  const isUnmarkedShort = marksEveryLongVowel(text);
  const kinds = splitLatinSentences(text, new Set(ABBREVIATIONS.map((word) => word.replace(/\.$/, ''))))
    .filter((sentence) => /[.?!]\W*$/.test(sentence))
    .map((sentence) => rhythmOf(sentence, isUnmarkedShort));
  return CURSUS_KINDS.map((kind) => kinds.filter((found) => found === kind).length);
}
