// Unicode's classes as a table, for loops over millions of characters: a pattern with \p is several times slower.
export const LETTER = 1;
export const MARK = 2;
export const NUMBER = 4;
export const SPACE = 8;
const KNOWN = 16;

const table = new Uint8Array(0x10000);

/** The classes of the character at a place, as bits. Both halves of a surrogate pair have those of the whole. */
export const classesAt = (text: string, at: number): number => table[text.charCodeAt(at)] || lookUp(text, at);

function lookUp(text: string, at: number): number {
  const code = text.charCodeAt(at);
  if (code < 0xd800 || code > 0xdfff) return (table[code] = classesOf(code));
  const pair = text.codePointAt(at - 1) ?? 0;
  return classesOf(pair > 0xffff ? pair : text.codePointAt(at)!);
}

function classesOf(point: number): number {
  const character = String.fromCodePoint(point);
  if (/\p{L}/u.test(character)) return KNOWN | LETTER;
  if (/\p{M}/u.test(character)) return KNOWN | MARK;
  if (/\p{N}/u.test(character)) return KNOWN | NUMBER;
  return /\s/.test(character) ? KNOWN | SPACE : KNOWN;
}
