// The rhythm of sentence endings, as far as spelling shows their stresses.
import { splitLatinSentences } from '../text/latin-sentences.js';
import { ABBREVIATIONS } from '../text/word-lists.js';
import { isPenultLong } from './penults.js';
import { isClosed, prosodicWords, readingsOf, type Syllable } from './syllables.js';

export const CURSUS_KINDS = ['planus', 'tardus', 'velox', 'trispondaicus', 'other', 'unknown'] as const;

export type Cursus = (typeof CURSUS_KINDS)[number];

/** By the unstressed syllables between the last two stresses, and after them. */
const RHYTHMS: Record<string, Cursus> = {
  '2 1': 'planus',
  '2 2': 'tardus',
  '4 1': 'velox',
  '3 1': 'trispondaicus',
};

const ENCLITIC = /(?<!^(?:deni|undi|uti|ita|ubi))que$/;

export function cursusOf(sentence: string): Cursus | undefined {
  const words = prosodicWords(sentence)
    .slice(-8)
    .map((word) => ({ word, syllables: readingsOf(word)[0].syllables }));
  const stressed = words.flatMap(({ syllables }, at) => (syllables.length > 1 ? at : [])).slice(-2);
  if (stressed.length < 2) return undefined;
  const lengthOf = (from: number, to?: number): number =>
    words.slice(from, to).reduce((total, { syllables }) => total + syllables.length, 0);
  const [first, last] = stressed.map((at) => syllablesAfterStress(words[at].word, words[at].syllables));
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

/** One, two, or both if spelling does not tell. */
function syllablesAfterStress(word: string, syllables: Syllable[]): number[] {
  const penult = syllables.at(-2)!;
  if (syllables.length === 2 || penult.vowel.length > 1 || isClosed(penult) || ENCLITIC.test(word))
    return [1];
  if (penult.after === '' && !/(?:[aeo]i|al[ti]\w*ius|[il]lius|ipsius|istius|totius|unius)$/.test(word))
    return [2];
  const isLong = isPenultLong(word);
  return isLong === undefined ? [1, 2] : [isLong ? 1 : 2];
}

/** How many sentences end in each way, in the order of the kinds. A text without sentence marks has none. */
export function countCursus(text: string): number[] {
  const kinds = splitLatinSentences(text, new Set(ABBREVIATIONS.map((word) => word.replace(/\.$/, ''))))
    .filter((sentence) => /[.?!]\W*$/.test(sentence))
    .map(cursusOf);
  return CURSUS_KINDS.map((kind) => kinds.filter((found) => found === kind).length);
}
