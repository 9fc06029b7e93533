// How much room text takes in LaTeX's own font. The fonts of journals and of Word are narrower, so what fits here fits there.
import { byLetter, lettersOf } from '../lettering/width.js';
import { latexLetter } from './latex-text.js';

export interface Type {
  /** In points. */
  size: 8 | 9 | 10;
  isBold?: boolean;
}

/** Computer Modern at 10 points, in eighteenths of an em, rounded up. */
const LETTERS_BY_WIDTH = {
  5: "il.,:;!'‘’[]|·ı",
  6: ' fj-ł',
  7.2: 'rst()I',
  8: 'cez_†‡§',
  9: 'ago0123456789/*?–“”$ø{}\\~^ß',
  10: 'bdhnpukqvxyJS"`',
  12: 'FLZŁ',
  13: 'wBCEPTæ',
  14.2: 'ADGHKNOQRUVXY+=&@<>−×≥≤œØ',
  15: 'm%#',
  22: '…',
};
const WIDTHS = byLetter(LETTERS_BY_WIDTH);
const EM = 18;
const OTHER = { greek: 12, mark: 5, letter: 18.5, byNumber: 95 };
/** Its smaller sizes are drawn wider. Each has 2 % more, for the kerning. */
const WIDENING = { 8: 1.085, 9: 1.05, 10: 1.02 };
const BOLD = 1.18;

function letterWidth(letter: string): number {
  if (WIDTHS.has(letter)) return WIDTHS.get(letter)!;
  if (latexLetter(letter) === undefined) return OTHER.byNumber * [...letter].length;
  const [base, ...marks] = letter.normalize('NFD');
  return WIDTHS.get(base) ?? (/[α-ω]/.test(base) ? OTHER.greek : OTHER.letter) + OTHER.mark * marks.length;
}

/** In points. */
export function typeWidth(text: string, { size, isBold }: Type): number {
  let width = 0;
  for (const letter of lettersOf(text)) width += letterWidth(letter);
  return (width / EM) * size * WIDENING[size] * (isBold ? BOLD : 1);
}

/** Each with the space after it. Names such as GiovanniDelVirgilio may break before a capital. */
export const wordsOf = (text: string): string[] =>
  text.split(/(?<=\s)(?=\S)|(?<=\p{L}[_/-])(?=\S)|(?<=[a-z]{3})(?=[A-Z][a-z])/u);

/** The pieces between which a line may end: words, and the letters of a word that is wider than the line. */
export const piecesOf = (text: string, width: number, type: Type): string[] =>
  wordsOf(text).flatMap((word) => (typeWidth(word.trimEnd(), type) > width ? lettersOf(word) : word));

/** Joined, they are the text. */
export function linesOf(text: string, width: number, type: Type): string[] {
  const lines = [''];
  let taken = 0;
  for (const piece of piecesOf(text, width, type)) {
    if (taken > 0 && taken + typeWidth(piece.trimEnd(), type) > width + 1e-6) {
      lines.push('');
      taken = 0;
    }
    lines[lines.length - 1] += piece;
    taken += typeWidth(piece, type);
  }
  return lines;
}
