// The words of a text, by which to judge the places where it may or may not have a space.
import { letterRuns } from '../../text/words.js';

export const plainly = (word: string): string => word.toLowerCase().replaceAll('v', 'u');

/** The words, spelt plainly, that stand in the text with nothing `unsure` between them and white space. */
export function wordsFoundIn(text: string, unsure: RegExp): Set<string> {
  const sure = [...new Set(text.split(/\s+/))].filter((token) => !unsure.test(token));
  return new Set(letterRuns(plainly(sure.join(' '))));
}
