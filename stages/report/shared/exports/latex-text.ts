import { lettersOf } from '../lettering/width.js';

const SYMBOLS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  '`': '\\texttt{\\char18}',
  _: '\\_\\allowbreak{}',
  '†': '\\ensuremath{\\dagger}',
  '‡': '\\ensuremath{\\ddagger}',
  '§': '\\ensuremath{\\mathsection}',
  '−': '\\ensuremath{-}',
  '×': '\\ensuremath{\\times}',
  '≥': '\\ensuremath{\\geq}',
  '≤': '\\ensuremath{\\leq}',
  '↑': '\\ensuremath{\\uparrow}',
  '↓': '\\ensuremath{\\downarrow}',
  '→': '\\ensuremath{\\rightarrow}',
  '★': '\\ensuremath{\\star}',
  '·': '\\ensuremath{\\cdot}',
  '…': '\\ldots{}',
  '—': '---',
  '–': '--',
  '‘': '`',
  '’': "'",
  '“': '``',
  '”': "''",
};

/** The default font lacks these, and every LaTeX has one more that has them. */
const IN_T1: Record<string, string> = {
  Đ: 'DJ',
  đ: 'dj',
  Ð: 'DH',
  ð: 'dh',
  Þ: 'TH',
  þ: 'th',
  Ŋ: 'NG',
  ŋ: 'ng',
  '«': 'guillemotleft',
  '»': 'guillemotright',
  '‹': 'guilsinglleft',
  '›': 'guilsinglright',
  '„': 'quotedblbase',
};
const LETTERS: Record<string, string> = {
  Æ: 'AE',
  æ: 'ae',
  Œ: 'OE',
  œ: 'oe',
  Ø: 'O',
  ø: 'o',
  Ł: 'L',
  ł: 'l',
  ß: 'ss',
  ı: 'i',
};

const OGONEK = '\u0328';
const ABOVE: Record<string, string> = {
  '\u0300': '`',
  '\u0301': "'",
  '\u0302': '^',
  '\u0303': '~',
  '\u0304': '=',
  '\u0306': 'u',
  '\u0307': '.',
  '\u0308': '"',
  '\u030a': 'r',
  '\u030b': 'H',
  '\u030c': 'v',
};
const ACCENTS: Record<string, string> = {
  ...ABOVE,
  '\u0323': 'd',
  '\u0327': 'c',
  '\u0331': 'b',
  [OGONEK]: 'k',
};

/** From alpha to omega. Greek is set as mathematics, since a font for Greek text would need a package. */
const GREEK = {
  small:
    String.raw`\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega`.split(
      ' ',
    ),
  capital:
    String.raw`A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P - \Sigma T \Upsilon \Phi X \Psi \Omega`.split(
      ' ',
    ),
};
const IOTA_BELOW = '\u0345';
const GREEK_ACCENTS: Record<string, string> = {
  '\u0300': '\\grave',
  '\u0301': '\\acute',
  '\u0304': '\\bar',
  '\u0306': '\\breve',
  '\u0308': '\\ddot',
  '\u0342': '\\tilde',
};
/** They stand before their letter, as they do before a capital. */
const BREATHINGS: Record<string, string> = { '\u0313': "'", '\u0314': '`' };

const PLAIN = /^[A-Za-z0-9 .,:;()'+=/@!?-]$/;

/** Escapes text so that it prints as it is, with no package. A character that pdfLaTeX cannot set is given by its number. */
export const latexText = (text: string): string =>
  lettersOf(text)
    .map((letter, at, all) => {
      // Two hyphens would make a dash, and an opening quote would turn a mark before it upside down.
      const joinsNext =
        (letter === '-' && '-–—'.includes(all[at + 1])) ||
        ('!?'.includes(letter) && '‘“'.includes(all[at + 1]));
      return joinsNext ? `{${letter}}` : (latexLetter(letter) ?? numbered(letter));
    })
    .join('');

const numbered = (letter: string): string =>
  Array.from(
    letter,
    (char) =>
      latexLetter(char) ?? `{[}U+${char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}{]}`,
  ).join('');

/** One letter with its accents. Nothing if it cannot be set. */
export function latexLetter(letter: string): string | undefined {
  if (PLAIN.test(letter)) return letter;
  if (Object.hasOwn(SYMBOLS, letter)) return SYMBOLS[letter];
  if (/^[#$%&{}]$/.test(letter)) return `\\${letter}`;
  // After \\ a bracket or a star would be read as an argument.
  if (/^[[\]*]$/.test(letter)) return `{${letter}}`;
  if (/^[\s\p{Cc}]$/u.test(letter)) return ' ';
  if (Object.hasOwn(IN_T1, letter)) return inT1(`\\${IN_T1[letter]}`);
  const [base, ...marks] = letter.normalize('NFD');
  return /[Α-Ωα-ω]/.test(base) ? greek(base, marks) : latin(base, marks);
}

const inT1 = (latex: string): string => `{\\fontencoding{T1}\\selectfont${latex}}`;

function latin(base: string, marks: string[]): string | undefined {
  if (!(/[A-Za-z]/.test(base) || base in LETTERS) || !marks.every((mark) => mark in ACCENTS))
    return undefined;
  const losesDot = 'ij'.includes(base) && marks.some((mark) => mark in ABOVE);
  const bare = losesDot ? `\\${base}` : base in LETTERS ? `\\${LETTERS[base]}` : base;
  const accented = marks.reduce((inner, mark) => `\\${ACCENTS[mark]}{${inner}}`, bare);
  return marks.includes(OGONEK) ? inT1(accented) : `{${accented}}`;
}

function greek(base: string, marks: string[]): string | undefined {
  if (!marks.every((mark) => mark in GREEK_ACCENTS || mark in BREATHINGS || mark === IOTA_BELOW))
    return undefined;
  const code = base.codePointAt(0)!;
  const bare = GREEK.small[code - 0x3b1] ?? `\\mathrm{${GREEK.capital[code - 0x391]}}`;
  const accented = marks.reduce(
    (inner, mark) => (mark in GREEK_ACCENTS ? `${GREEK_ACCENTS[mark]}{${inner}}` : inner),
    bare,
  );
  const breathing = marks.map((mark) => (mark in BREATHINGS ? `{${BREATHINGS[mark]}}` : '')).join('');
  return `${breathing}\\ensuremath{${accented}${marks.includes(IOTA_BELOW) ? '\\iota' : ''}}`;
}
