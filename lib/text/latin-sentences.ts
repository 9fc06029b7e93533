const CANDIDATE = /(?<![.?!])([.?!]+)["'”’»)\]]*(?=\s)/gu;
const LAST_WORD = /[\p{L}\p{M}]*$/u;
const LONGEST_ABBREVIATION = 24;

/** With u for v, a final j, and the additive forms (iiii) of medieval scribes. */
const ROMAN_NUMERAL = /^m{0,4}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|i[uv]|[uv]?i{0,4}j?)$/i;

export const isRomanNumeral = (word: string): boolean => word !== '' && ROMAN_NUMERAL.test(word);

/** A mark before white space ends a sentence, except a period after an initial, a numeral or an abbreviation. */
export function splitLatinSentences(text: string, abbreviations: ReadonlySet<string>): string[] {
  const sentences: string[] = [];
  let start = 0;
  for (const candidate of text.matchAll(CANDIDATE)) {
    if (candidate[1] === '.') {
      const before = text.slice(Math.max(start, candidate.index - LONGEST_ABBREVIATION), candidate.index);
      const word = LAST_WORD.exec(before)![0].toLowerCase();
      if (word.length === 1 || isRomanNumeral(word) || abbreviations.has(word)) continue;
    }
    const end = candidate.index + candidate[0].length;
    sentences.push(text.slice(start, end).trim());
    start = end;
  }
  sentences.push(text.slice(start).trim());
  return sentences.filter((sentence) => sentence !== '');
}
