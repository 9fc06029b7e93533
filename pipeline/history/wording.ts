// A difference in words, for the terminal and the report alike.
import { counted, listed, whole } from '../../lib/general/phrases.js';
import type { Difference, Move, TextChange } from './difference.js';
import type { WordEdit } from './word-edits.js';

const MOST_WORDS = 12;
const MOST_NAMED = 3;
const LONGEST_SETTING = 80;

export const dateText = (date: string): string => `${date.slice(0, 16).replace('T', ' ')} UTC`;

export const changeText = ({ change, from, edits }: TextChange): string =>
  (change === 'renamed' ? `renamed from ${from}` : from ? `${change}, and was ${from}` : change) +
  (edits ? (edits.length > 0 ? ` in ${counted(edits.length, 'place')}` : ', but in no word') : '');

/** As git marks words. */
export function editText({ line, before, removed, added, after }: WordEdit): string {
  const marked = [removed && `[-${shortened(removed)}-]`, added && `{+${shortened(added)}+}`];
  return `line ${line}: ${[before, ...marked, after].filter(Boolean).join(' ')}`;
}

function shortened(text: string): string {
  const words = text.split(' ');
  return words.length <= MOST_WORDS
    ? text
    : `${words.slice(0, MOST_WORDS - 2).join(' ')} … (${counted(words.length, 'word')})`;
}

export function settingText({ key, before, after }: Difference['settings'][number]): string {
  const [old, now] = [before, after].map((value) => (value === null ? 'not set' : JSON.stringify(value)));
  return `${key}: ${[old, now].map((text) => (text.length > LONGEST_SETTING ? `${text.slice(0, LONGEST_SETTING)}…` : text)).join(' → ')}`;
}

/** With more digits where the printed ones do not show the move. */
export function moveTexts({ before, after, printed }: Move): [before: string, after: string] {
  if (printed.before !== printed.after) return [printed.before ?? '–', printed.after ?? '–'];
  let digits = 3;
  while (digits < 17 && Number(before).toPrecision(digits) === Number(after).toPrecision(digits)) digits++;
  return [Number(before).toPrecision(digits), Number(after).toPrecision(digits)];
}

export function movesText({ numbers, same }: Difference): string {
  if (same && numbers.length === 0) return 'The results are the same, to the byte.';
  const moved = numbers.filter(({ printed }) => printed.before !== undefined && printed.after !== undefined);
  const ofRank = (...ranks: Move['rank'][]): number =>
    moved.filter(({ rank }) => ranks.includes(rank)).length;
  const lone = numbers.length - moved.length;
  if (numbers.length === 0)
    return 'No verdict, number or decision moved; the results differ in other details.';
  return (
    `${listed([counted(ofRank('verdict'), 'verdict'), counted(ofRank('headline', 'number'), 'number'), counted(ofRank('decision'), 'decision')])} moved.` +
    (lone > 0 ? ` ${whole(lone)} more ${lone === 1 ? 'is' : 'are'} in only one of the two runs.` : '')
  );
}

/** What was changed, in a few words each. */
export function causesOf({ texts, settings, code, same }: Difference): string[] {
  const causes = [
    ...(texts.length <= MOST_NAMED
      ? texts.map(({ file, change }) => `${file} ${change}`)
      : [`${counted(texts.length, 'text')} changed`]),
    ...(settings.length <= MOST_NAMED
      ? settings.map(settingText)
      : [`${counted(settings.length, 'setting')} changed`]),
    ...(code ? ['the code changed'] : code === null ? ['a later release'] : []),
  ];
  return causes.length > 0 || same
    ? causes
    : ['only the results changed, which `medlatin recheck` may explain'];
}
