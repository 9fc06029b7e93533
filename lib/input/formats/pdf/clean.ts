// What the callers of the reader need, without its library.
import { type CleanOptions, type CleanText, cleanText } from '../../clean.js';
import type { TextWarning } from '../../warning.js';
import { formatOf } from '../index.js';

export const isPdf = (fileName: string): boolean => formatOf(fileName) === 'pdf';

export interface PdfText {
  text: string;
  warnings: TextWarning[];
}

export function cleanPdfText({ text, warnings }: PdfText, options: CleanOptions): CleanText {
  // Nobody can mend a stray asterisk in a PDF, or find a line of it by its number.
  const cleaned = cleanText(text, { ...options, isUnmarked: true });
  const unnumbered = cleaned.warnings.map(({ code, message }) => ({ code, message }));
  return { ...cleaned, warnings: [...warnings, ...unnumbered] };
}
