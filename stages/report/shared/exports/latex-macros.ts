import type { Quantity } from '../../../../schemas/source/numbers.js';
import { latexText } from './latex-text.js';

const DIGITS = ['Zero', 'One', 'Two', 'Three', 'Four', 'Five', 'Six', 'Seven', 'Eight', 'Nine'];

/** One command for each figure, such as \mlMedLatinEpiLrMacroFOne. */
export function latexMacros(figures: Pick<Quantity, 'label' | 'printed'>[]): string {
  const taken = new Set<string>();
  const lines = figures.map(({ label, printed }) => {
    const words =
      label
        .normalize('NFD')
        .replace(/\p{M}/gu, '')
        .match(/[A-Za-z]+|\d/g) ?? [];
    let name = `ml${words.map((word) => DIGITS[Number(word)] ?? word[0].toUpperCase() + word.slice(1)).join('')}`;
    while (taken.has(name)) name += 'Again';
    taken.add(name);
    return `\\newcommand{\\${name}}{${latexText(printed)}}`;
  });
  return `% The headline numbers, written by medlatin.\n${lines.join('\n')}\n`;
}
