import { countWords } from '../text/words.js';
import { withoutMarks } from './citations.js';
import { type Normalisation, normalise, undoSaving } from './normalise.js';

/** Counts a text's words by the rule by which its cleaned form is counted. `whole` is needed only if something was removed. */
export function countsWithCitations(
  cleaned: string,
  whole: string | undefined,
  normalisation: Normalisation,
): { words: number; wordsRead: number } {
  const all = whole === undefined ? '' : normalise(undoSaving(withoutMarks(whole)), normalisation);
  // Taking a citation out of the middle of a word leaves two.
  const words = Math.max(countWords(cleaned), countWords(all));
  return { words, wordsRead: words };
}
