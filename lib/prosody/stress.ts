import { isMarkedLong, lettersOf, LONG, STRESSED } from './marks.js';
import { isPenultLong } from './penults.js';
import { isClosed, type Syllable } from './syllables.js';

const ENCLITIC = /(?<!^(?:deni|undi|uti|ita|ubi))que$/;
/** Endings in which a vowel may be long before another. */
const LONG_BEFORE_VOWEL = /(?:[aeo]i|al[ti]\w*ius|[il]lius|ipsius|istius|totius|unius)$/;
const EITHER = [1, 2];

/** One, two, or both if the edition does not tell. Its marks come before our guesses from the word's ending. */
export function syllablesAfterStress(
  marked: string,
  syllables: Syllable[],
  isUnmarkedShort = false,
): number[] {
  const word = lettersOf(marked);
  const penult = syllables.at(-2)!;
  if (syllables.length === 2 || penult.vowel.length > 1 || isClosed(penult)) return [1];
  if (penult.marks.includes(STRESSED)) return [1];
  if (penult.marks.includes(LONG)) return isMarkedLong(penult.marks) ? [1] : EITHER;
  if (ENCLITIC.test(word)) return [1];
  if (isUnmarkedShort || isMarkedLong(penult.marks) === false) return [2];
  if (syllables.at(-3)!.marks.includes(STRESSED)) return [2];
  if (penult.after === '' && !LONG_BEFORE_VOWEL.test(word)) return [2];
  const isLong = isPenultLong(word);
  return isLong === undefined ? EITHER : [isLong ? 1 : 2];
}
