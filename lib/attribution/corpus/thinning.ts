// A method that holds all passages at once has a limit. Past it, each document gives fewer.
import { counted, whole } from '../../general/phrases.js';
import { setting } from '../../general/settings.js';
import type { FileWarning } from '../../input/text-warnings.js';
import { passagesToKeep, thinned } from '../../text/passages.js';
import { countWords } from '../../text/words.js';

/** A work gives a few passages, so that the library costs little and no writer outweighs the rest. */
const OF_A_WORK = 6;
const LEAST_FOR_THE_CORPUS = 1000;

/** The passages that a library may have, beside any corpus. */
export const libraryRoom = (works: number, maxPassages = Infinity): number =>
  Math.min(OF_A_WORK * works, maxPassages - LEAST_FOR_THE_CORPUS);

const wordsIn = (texts: string[]): number[] => texts.map((text) => countWords(text));

export function libraryParts(texts: string[], room: number): string[] {
  const most = passagesToKeep(wordsIn(texts), room, OF_A_WORK);
  return texts.map((text) => thinned(text, most ?? OF_A_WORK));
}

export function withinRoom(
  texts: string[],
  corpus: string,
  room = Infinity,
): { texts: string[]; warnings: FileWarning[] } {
  const most = passagesToKeep(wordsIn(texts), room);
  if (most === undefined) return { texts, warnings: [] };
  const message =
    `has more than the ${whole(room)} passages of 1,000 words that the method has room for, so each document gives at most ${counted(most, 'passage')}, ` +
    `evenly spread. To use more of each, leave authors out with ${setting('exclude')}`;
  return {
    texts: texts.map((text) => thinned(text, most)),
    warnings: [{ file: corpus, code: 'fewer-passages', message }],
  };
}
