import { named } from '../general/groups.js';

const CANDIDATE = /(?<![.?!])([.?!]+)["'”’»)\]]*(?=\s)/gu;
const LAST_WORD = /[\p{L}\p{M}]*$/u;
const LONGEST_ABBREVIATION = 24;

/** With u for v, a final j, and the additive forms (iiii) of medieval scribes. */
const ROMAN_NUMERAL = /^m{0,4}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|i[uv]|[uv]?i{0,4}j?)$/i;

/** Common words that the pattern takes for numerals. */
export const NUMERAL_WORDS = named('di dii dij diu mi ui vi cui lui');
/** What stands before or after a number: ".ui.", "anno ui.", "cap. ui.", "ui. Idus". */
const BEFORE_NUMBER =
  /(?:\.|(?<!\p{L})(?:ann?(?:o|us|um)|die|lib(?:er|ro|\.)|cap(?:ut|ite|itul(?:o|um)|\.)|c\.|numero|folio|p?salmo|indic?[tc]ione)\s+)$/iu;
const AFTER_NUMBER = /^\s+(?:[kc]al(?:end\p{L}+|\.)|non(?:as|is|\.)|id(?:us|ibus|\.))(?!\p{L})/iu;
const CAPITAL_NEXT = /^[\s"'“‘«([<]+\p{Lu}/u;

/** Those of more than one letter. Some are words too, so they count only with a capital. */
const PRAENOMEN =
  /(?<!\p{L})(?:M['’‘ʼ′´`]|A(?:gr|pp?|ul)|[CG]n|Mam|Num|Opet|Post|Proc?|Qu|Ser[tuv]?|Sext?|Sp|Sta?|Tib?|Tul|[UV](?:ib|ol|op)|SER|SEX|MAM)$/u;
/** A levelled text has no capitals. */
const LEVELLED_PRAENOMEN = /(?<!\p{L})(?:m'|agr|gn|mam|opet|ser[tu]?|sext|uop)$/u;
/** There only the family name tells Sextus from six. */
const LEVELLED_SEXTUS = /^sex\.\s+\p{L}{3,}i(?:us|um|o)?(?!\p{L})/u;

export const isRomanNumeral = (word: string): boolean => word !== '' && ROMAN_NUMERAL.test(word);

/** A mark before white space ends a sentence, except a period after an initial, a numeral or an abbreviation. */
export function splitLatinSentences(text: string, abbreviations: ReadonlySet<string>): string[] {
  const sentences: string[] = [];
  const hasCapitals = /\p{Lu}/u.test(text);
  let start = 0;
  for (const candidate of text.matchAll(CANDIDATE)) {
    const end = candidate.index + candidate[0].length;
    if (candidate[1] === '.') {
      const before = text.slice(Math.max(start, candidate.index - LONGEST_ABBREVIATION), candidate.index);
      const after = text.slice(end, end + LONGEST_ABBREVIATION);
      const word = LAST_WORD.exec(before)![0].toLowerCase();
      if (word.length === 1 || abbreviations.has(word)) continue;
      if ((hasCapitals ? PRAENOMEN : LEVELLED_PRAENOMEN).test(before)) continue;
      if (!hasCapitals && LEVELLED_SEXTUS.test(`${word}.${after}`)) continue;
      if (isRomanNumeral(word) && !isWord(before, after, hasCapitals)) continue;
    }
    sentences.push(text.slice(start, end).trim());
    start = end;
  }
  sentences.push(text.slice(start).trim());
  return sentences.filter((sentence) => sentence !== '');
}

/** Whether what looks like a numeral at the end of `before` is a word that ends its sentence. */
function isWord(before: string, after: string, hasCapitals: boolean): boolean {
  const word = LAST_WORD.exec(before)![0];
  return (
    NUMERAL_WORDS.has(word) &&
    (!hasCapitals || CAPITAL_NEXT.test(after)) &&
    !BEFORE_NUMBER.test(before.slice(0, -word.length)) &&
    !AFTER_NUMBER.test(after)
  );
}
