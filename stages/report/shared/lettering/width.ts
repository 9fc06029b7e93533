// A figure is drawn without a browser, so it must know for itself how wide its text will be.

export interface Font {
  size?: number;
  isBold?: boolean;
}

export const FONT_SIZE = 12;

export const byLetter = (lettersByWidth: Record<number, string>): Map<string, number> =>
  new Map(
    Object.entries(lettersByWidth).flatMap(([width, letters]) =>
      [...letters].map((letter): [string, number] => [letter, Number(width)]),
    ),
  );

/** Helvetica, Arial and Liberation Sans share their widths. These are in eighteenths of an em, rounded up. */
const LETTERS_BY_WIDTH = {
  4: "'ijlł‘’ι",
  5: ' !,./:;I[\\]ft|·Ι',
  6: '()-`r{}',
  7: '*г',
  8: '"“”εζτк',
  9: 'Jcksvxyz↑↓γκλνξςзстух',
  10: '#$0123456789?L^_abdeghnopqu«»§þðđŁ–≥ΓδηθουχГавенопрчьэя',
  11: '+<=>FTZ~×øß−■ΖΤαβμρЗКТбдилц',
  12: '&ABEKPSVXYÞΑΒΔΕΚΛΞΡΣΥΧσφАБВЕЛРУХЧЬъ',
  13: 'CDHNRUwÐĐΗΝΠπψДИНПСЭЯжм',
  14: 'GOQØΘΟΩОЦы',
  15: 'MmΜΦΨωМФЪфшщю',
  16: '%æ',
  17: 'Wœ★ЖШЩЫ',
  18: 'ÆŒ—…',
};
const WIDTHS = byLetter(LETTERS_BY_WIDTH);
const EM = 18;
/** Another font sets these, and which one is not known. Chinese and Japanese signs are an em wide. */
const UNKNOWN = { letter: 20, sign: 26 };
const BOLD = 1;

/** Each with its accents, which must not be cut off. */
export const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];

function letterWidth(letter: string): number {
  if (WIDTHS.has(letter)) return WIDTHS.get(letter)!;
  const [base] = letter.normalize('NFD');
  if (!WIDTHS.has(base)) return /\p{L}/u.test(base) ? UNKNOWN.letter : UNKNOWN.sign;
  // A Greek capital has its accents beside it, and a rare accented letter may come from a wider font.
  return WIDTHS.get(base)! + (/[Α-Ω]/.test(base) ? 7 : /^[À-ſ]$/.test(letter) ? 1 : 2.5);
}

/** In pixels. It errs on the wide side. */
export function textWidth(text: string, { size = FONT_SIZE, isBold = false }: Font = {}): number {
  let width = 0;
  for (const letter of lettersOf(text)) width += letterWidth(letter) + (isBold ? BOLD : 0);
  return (width * size) / EM;
}

export const widest = (texts: string[], font?: Font): number =>
  Math.ceil(texts.reduce((most, text) => Math.max(most, textWidth(text, font)), 0));

export const lineHeight = ({ size = FONT_SIZE }: Font = {}): number => Math.ceil(1.16 * size);
