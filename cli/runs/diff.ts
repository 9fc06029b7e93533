import path from 'node:path';
import type { Command } from 'commander';
import { counted } from '../../lib/general/phrases.js';
import { type Difference, differenceOf } from '../../pipeline/history/difference.js';
import type { OpenedRun } from '../../pipeline/history/opened-run.js';
import {
  changeText,
  dateText,
  editText,
  movesText,
  moveTexts,
  settingText,
} from '../../pipeline/history/wording.js';
import { openRun } from '../../plan/runs/find.js';
import { wordsOf } from '../../plan/runs/words.js';
import { type FolderFlags, storeOf, withFolder } from '../options.js';
import { alignedRows, print, printJson, warn } from '../output.js';

const SHOWN = { texts: 8, edits: 4, numbers: 15 };

export function addDiffCommand(program: Command): void {
  withFolder(program.command('diff').description('say how two runs differ, and what moved'))
    .argument('<run>', "NAME@N, a report's folder or a deposit")
    .argument('[other]', 'likewise (default: the latest run of that name)')
    .option('--all', 'list every edit and every number')
    .option('--exit-code', 'end with status 1 if the results differ')
    .action(diff);
}

function diff(
  one: string,
  other: string | undefined,
  flags: FolderFlags & { all?: boolean; exitCode?: boolean },
): void {
  const store = storeOf(flags);
  const first = openRun(store, one, warn);
  const second = openRun(store, other ?? path.basename(first.name ?? one), warn);
  const difference = differenceOf(first, second, wordsOf);
  if (flags.json) printJson({ runs: [first.label, second.label], ...difference });
  else print([`${named(first)} → ${named(second)}`, ...linesOf(difference, flags.all)].join('\n'));
  if (flags.exitCode && !difference.same) process.exitCode = 1;
}

const named = ({ label, date }: OpenedRun): string => (date ? `${label} (${dateText(date)})` : label);

function linesOf(difference: Difference, isAll = false): string[] {
  const { texts, settings, code, numbers, notes } = difference;
  const first = <Item>(items: Item[], key: keyof typeof SHOWN): Item[] =>
    isAll ? items : items.slice(0, SHOWN[key]);
  const more = (items: unknown[], key: keyof typeof SHOWN, indent = '  '): string[] =>
    isAll || items.length <= SHOWN[key]
      ? []
      : [`${indent}and ${items.length - SHOWN[key]} more; --all lists them`];
  const rows = first(numbers, 'numbers').map((move) => {
    const [before, after] = moveTexts(move);
    return [`  ${move.label}`, before, '→', after];
  });
  return [
    ...notes,
    '',
    `Texts: ${texts.length > 0 ? counted(texts.length, 'change') : code === null ? 'no change is seen.' : 'the same.'}`,
    ...first(texts, 'texts').flatMap(({ edits = [], ...text }, at) => [
      `  ${text.file}: ${changeText(texts[at])}`,
      ...first(edits, 'edits').map((edit) => `    ${editText(edit)}`),
      ...more(edits, 'edits', '    '),
    ]),
    ...more(texts, 'texts'),
    `Settings: ${settings.length > 0 ? counted(settings.length, 'change') : code === null ? 'no change is seen.' : 'the same.'}`,
    ...settings.map((setting) => `  ${settingText(setting)}`),
    `Code: ${code === null ? 'not known' : code ? 'it differs' : 'the same'}.`,
    '',
    movesText(difference),
    ...(rows.length > 0 ? alignedRows(rows) : []),
    ...more(numbers, 'numbers'),
  ];
}
