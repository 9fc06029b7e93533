// In most collections an asterisk marks a gap or a doubt, and nobody has marked a citation.
import { lineAt, type TextWarning } from './warning.js';

/** Opens before a word and closes after one. */
const CITATION = /(?<![\p{L}*])\*["“‘«(]?\p{L}[^*]*(?<![\s(])\*(?![\p{L}*])|\{[^{}]*\p{L}[^{}]*\}/gu;
/** Of a collection's files. A few that seem to have a citation do so by chance. */
const MARKED_SHARE = 0.1;

/** `texts` are those that have a mark of any kind. */
export const usesMarks = (texts: string[], files: number): boolean =>
  texts.filter((text) => text.search(CITATION) >= 0).length >= MARKED_SHARE * files;

/** One, if any mark is part of no citation. */
export function strayMarkWarnings(text: string): TextWarning[] {
  const stray = text.replace(CITATION, (citation) => ' '.repeat(citation.length)).search(/[*{}]/);
  const message = `has a stray ${text[stray]}. The collection marks no citations, so no word was removed`;
  return stray < 0 ? [] : [{ code: 'stray-marks', message, line: lineAt(text, stray) }];
}
