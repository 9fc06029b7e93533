// What a web page has around its text, and what else in a Latin text is not Latin.
import { counted, listed } from '../general/phrases.js';
import { range } from '../numeric/elementary.js';
import { countWords } from '../text/words.js';
import { isEnglish, languageOf } from './language.js';
import type { TextWarning } from './warning.js';

const MAX_LINE_WORDS = 25;
const MAX_EDGE_LINES = 12;
/** Such as a link with the author's name. */
const LINK = /^\s*(?:\p{Lu}[\p{L}.]*\s*){1,4}$/u;
/** Such as "Cicero: Pro Archia". */
const PAGE_TITLE = /^\s*\p{Lu}[^.:?!]{0,40}: [^.:?!]{1,60}$/u;
const MIN_FOREIGN_LINE_WORDS = 8;
const LIKELY_FOREIGN = /\b(?:the|and|of|che|della|les|und|der|los)\b/;

/** Empties the English lines at the start and end of a Latin text, so that the others keep their numbers. */
export function dropPageLines(text: string): { text: string; warnings: TextWarning[] } {
  const lines = text.split('\n');
  const filled = range(lines.length).filter((line) => /\p{L}/u.test(lines[line]));
  const isShortEnglish = (line: number): boolean =>
    lines[line].length < 20 * MAX_LINE_WORDS &&
    countWords(lines[line]) <= MAX_LINE_WORDS &&
    isEnglish(lines[line]);
  const edge = (inwards: number[]): number[] => {
    const end = inwards.findIndex(
      (line, place) =>
        place === MAX_EDGE_LINES ||
        !(isShortEnglish(line) || (LINK.test(lines[line]) && !/\.\s*$/.test(lines[line]))),
    );
    const run = inwards.slice(0, Math.max(0, end));
    return run.some(isShortEnglish) ? run : [];
  };
  const footer = edge(filled.toReversed());
  const header = edge(filled);
  if (footer.length > 0 && header.length === 0 && PAGE_TITLE.test(lines[filled[0]])) header.push(filled[0]);
  const dropped = [...header, ...footer.toReversed()];
  const rest =
    dropped.length > 0 ? lines.map((line, index) => (dropped.includes(index) ? '' : line)).join('\n') : text;
  if (dropped.length === 0 || languageOf(rest) !== 'latin') return { text, warnings: [] };
  const quoted = dropped.map((line) => `"${lines[line].trim().replace(/\s+/g, ' ').slice(0, 40)}"`);
  const message = `has ${counted(dropped.length, 'line')} of a web page's header or footer, which ${dropped.length > 1 ? 'were' : 'was'} left out: ${listed(quoted)}`;
  return { text: rest, warnings: [{ code: 'page-lines', message, line: dropped[0] + 1 }] };
}

/** Such as a facing translation, or an editor's preface. */
export function foreignLineWarnings(text: string): TextWarning[] {
  if (!LIKELY_FOREIGN.test(text)) return [];
  const foreign = text
    .split('\n')
    .filter(
      (line) =>
        LIKELY_FOREIGN.test(line) &&
        countWords(line) >= MIN_FOREIGN_LINE_WORDS &&
        languageOf(line) === 'other',
    );
  if (foreign.length === 0) return [];
  const words = counted(countWords(foreign.join(' ')), 'word');
  const message = `has ${words} in ${counted(foreign.length, 'line')} that seem not to be Latin, from "${foreign[0].trim().slice(0, 40)}" on. They are kept: remove them, or put them in {braces}`;
  return [{ code: 'partly-not-latin', message }];
}
