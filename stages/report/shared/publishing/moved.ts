import { counted } from '../../../../lib/general/phrases.js';
import type { Difference } from '../../../../pipeline/history/difference.js';
import type { OpenedRun } from '../../../../pipeline/history/opened-run.js';
import {
  changeText,
  dateText,
  editText,
  movesText,
  moveTexts,
  settingText,
} from '../../../../pipeline/history/wording.js';
import { type Block, numberColumns, textColumns } from '../document.js';

const MOST_TEXTS = 20;
const MOST_EDITS = 5;
const MOST_ROWS = 200;

export interface Moved {
  before: Pick<OpenedRun, 'label' | 'date'>;
  difference: Difference;
}

/** What `medlatin diff` prints, for the page. */
export function movedBlocks({ before, difference }: Moved): Block[] {
  const { texts, settings, code, numbers, notes } = difference;
  const list = [
    ...texts.slice(0, MOST_TEXTS).map((text) => ({
      term: text.file,
      text: [`was ${changeText(text)}`, ...(text.edits ?? []).slice(0, MOST_EDITS).map(editText)].join('; '),
    })),
    ...(texts.length > MOST_TEXTS
      ? [{ text: `${counted(texts.length - MOST_TEXTS, 'more text')} changed.` }]
      : []),
    ...settings.map((setting) => ({ term: 'Setting', text: settingText(setting) })),
    ...(code ? [{ text: 'The code changed.' }] : []),
    ...notes.map((text) => ({ text })),
  ];
  const table = {
    id: 'moved',
    caption: 'What moved, the most important first.',
    note:
      numbers.length > MOST_ROWS
        ? `These are the first ${MOST_ROWS}. \`medlatin diff ${before.label} --all\` lists all.`
        : undefined,
    columns: [...textColumns('What'), ...numberColumns('before', 'now')],
    rows: numbers.slice(0, MOST_ROWS).map((move) => [move.label, ...moveTexts(move)]),
  };
  return [
    { heading: 'What moved' },
    {
      paragraph: `This run is compared with ${before.label}, of ${dateText(before.date!)}. ${movesText(difference)}${texts.some(({ edits }) => edits?.length) ? ' In an edit, [-this-] was taken out and {+this+} put in.' : ''}`,
    },
    ...(list.length > 0 ? [{ list }] : []),
    ...(numbers.length > 0 ? [{ table }] : []),
  ];
}
