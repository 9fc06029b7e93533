import type { Quantity } from '../../../../schemas/source/numbers.js';
import { latexText } from './latex-text.js';

const DIGITS = ['Zero', 'One', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven', 'Eight', 'Nine'];

const AMBIGUOUS = String.raw`\providecommand{\mlAmbiguous}[1]{\textbf{??}\PackageWarning{medlatin}{Two reports define #1; use the name with a report's prefix}}`;

/** Two commands for each figure: \mlPaperMedLatinEpiLrMacroFOne, and the released \mlMedLatinEpiLrMacroFOne. */
export function latexMacros(figures: Pick<Quantity, 'label' | 'printed'>[], prefix: string): string {
  const taken = new Set<string>();
  const lines = figures.flatMap(({ label, printed }) => {
    let name = inLetters(label);
    while (taken.has(name)) name += 'Again';
    taken.add(name);
    const own = `ml${inLetters(prefix)}${name}`;
    const short = `ml${name}`;
    const value = latexText(printed);
    return [
      `\\newcommand{\\${own}}{${value}}`,
      // It must not print one report's figure for another's.
      `\\ifdefined\\${short}\\ifx\\${short}\\${own}\\else\\def\\${short}{\\mlAmbiguous{${short}}}\\fi\\else`,
      `\\newcommand{\\${short}}{${value}}`,
      '\\fi',
    ];
  });
  return ['% The headline numbers, written by medlatin.', AMBIGUOUS, ...lines, ''].join('\n');
}

function inLetters(label: string): string {
  const words =
    label
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .match(/[A-Za-z]+|\d/g) ?? [];
  return words.map((word) => DIGITS[Number(word)] ?? word[0].toUpperCase() + word.slice(1)).join('');
}
