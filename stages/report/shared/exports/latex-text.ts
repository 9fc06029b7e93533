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
  '†': '\\dag{}',
  '‡': '\\ddag{}',
  '·': '\\ensuremath{\\cdot}',
  '…': '\\ldots{}',
  '—': '---',
  '–': '--',
  '‘': '`',
  '’': "'",
  '“': '``',
  '”': "''",
  ο: 'o',
  ς: '\\ensuremath{\\varsigma}',
};

const GREEK =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi - pi rho - sigma tau upsilon phi chi psi omega'.split(
    ' ',
  );

/** Letters that pdfLaTeX sets in its default font encoding. */
const SUPPORTED = /[ -~À-ÏÑ-Ýß-ïñ-ýÿĀ-ăĆ-ďĒ-ėĚ-ģĪ-ĭŁ-ňŌ-ťŪ-űŹ-ž]/;

/** Escapes text so that it prints as it is, with no package. A character that pdfLaTeX cannot set is given by its number. */
export function latexText(text: string): string {
  return text.replace(/-(?=-)|[^A-Za-z0-9 .,:;()'+=/@!?-]/gu, (char) => {
    const code = char.codePointAt(0)!;
    if (Object.hasOwn(SYMBOLS, char)) return SYMBOLS[char];
    if ('#$%&{}'.includes(char)) return `\\${char}`;
    // After \\ a bracket or a star would be read as an argument, and two hyphens would make a dash.
    if ('[]*-'.includes(char)) return `{${char}}`;
    if (GREEK[code - 0x3b1]) return `\\ensuremath{\\${GREEK[code - 0x3b1]}}`;
    if (/[\s\p{Cc}]/u.test(char)) return ' ';
    return SUPPORTED.test(char) ? char : `{[}U+${code.toString(16).toUpperCase().padStart(4, '0')}{]}`;
  });
}
