// Which of a few words a long text has. Making a string of each of its words would cost more than parsing it.
import { classesAt, LETTER, MARK, SPACE } from '../../text/characters.js';
import { letterRuns } from '../../text/words.js';

const SLOT_BITS = 16;

export const plainly = (word: string): string => word.toLowerCase().replaceAll('v', 'u');

/** Those of the words, spelt plainly, that stand in the text with nothing `unsure` between them and white space. */
export function wordsFoundIn(text: string, words: string[], unsure: RegExp): Set<string> {
  const missing = new Set(words);
  const found = new Set<string>();
  const missingInSlot = new Uint32Array(1 << SLOT_BITS);
  for (const word of missing) missingInSlot[slotOf(word)]++;
  for (let at = 0; (at = nextCandidate(text, at, missingInSlot)) >= 0;) {
    let start = at;
    while (start > 0 && !(classesAt(text, start - 1) & SPACE)) start--;
    while (at < text.length && !(classesAt(text, at) & SPACE)) at++;
    const token = text.slice(start, at);
    if (unsure.test(token)) continue;
    for (const word of letterRuns(plainly(token))) {
      if (!missing.delete(word)) continue;
      found.add(word);
      missingInSlot[slotOf(word)]--;
    }
  }
  return found;
}

/** The end of the next word whose slot is in use, or -1. */
function nextCandidate(text: string, from: number, slots: Uint32Array): number {
  let hash = 0;
  let start = from;
  for (let at = from; at < text.length; at++) {
    if (classesAt(text, at) & (LETTER | MARK)) {
      hash = extended(hash, text.charCodeAt(at));
    } else {
      if (at > start && slots[hash >>> (32 - SLOT_BITS)] > 0) return at;
      hash = 0;
      start = at + 1;
    }
  }
  return start < text.length && slots[hash >>> (32 - SLOT_BITS)] > 0 ? text.length : -1;
}

function slotOf(word: string): number {
  let hash = 0;
  for (let at = 0; at < word.length; at++) hash = extended(hash, word.charCodeAt(at));
  return hash >>> (32 - SLOT_BITS);
}

/** Alike for all spellings that `plainly` makes one: case, u and v, and whatever is beyond ASCII are not told apart. */
function extended(hash: number, code: number): number {
  const letter = code < 0x80 ? code | 0x20 : 1;
  return Math.imul(hash + letter - +(letter === 0x76), 0x2c1b3c6d);
}
