// Changes to a whole text that patterns make slowly, because they match at every other word or at hardly any.
import { classesAt, codesOf, SPACE } from '../text/characters.js';

const BLANK = 0x20;
const J = 0x6a;
const V = 0x76;
const LOWER_CASE = 0x20;

/** Turns v into u, and j into i if asked, in either case. */
export function withVowelLetters(text: string, foldsJ: boolean): string {
  const codes = codesOf(text);
  const other = foldsJ ? J : V;
  for (let at = 0; at < codes.length; at++) {
    const lower = codes[at] | LOWER_CASE;
    // Each follows its vowel in the alphabet.
    if (lower === V || lower === other) codes[at]--;
  }
  return textOf(codes);
}

/** One blank for each run of white space. */
export function withSingleBlanks(text: string): string {
  const codes = codesOf(text);
  let length = 0;
  // Without branches, which could not be foreseen at the end of a word.
  for (let at = 0, wasSpace = 0; at < codes.length; at++) {
    const code = codes[at];
    const isSpace = +((classesAt(text, at, code) & SPACE) !== 0);
    codes[length] = code ^ ((code ^ BLANK) & -isSpace);
    length += 1 - (isSpace & wasSpace);
    wasSpace = isSpace;
  }
  return textOf(codes.subarray(0, length));
}

/** Changes each run of characters beyond ASCII, along with the one before it, on which an accent may sit. */
export function changeBeyondAscii(text: string, change: (run: string) => string): string {
  const runs = /[^\0-\x7f]+/g;
  const changed = new Map<string, string>();
  let result = '';
  let copied = 0;
  for (let found; (found = runs.exec(text));) {
    const start = Math.max(0, found.index - 1);
    const run = text.slice(start, runs.lastIndex);
    let replacement = changed.get(run);
    if (replacement === undefined) changed.set(run, (replacement = change(run)));
    if (replacement === run) continue;
    result += text.slice(copied, start) + replacement;
    copied = runs.lastIndex;
  }
  return result + text.slice(copied);
}

const textOf = ({ buffer, byteOffset, byteLength }: Uint16Array): string =>
  Buffer.from(buffer, byteOffset, byteLength).toString('utf16le');
