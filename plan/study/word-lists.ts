import { type Lists, readLists } from '../../lib/input/word-list.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { warningLine } from '../../stages/report/shared/summary.js';
import { readSource } from '../corpus/source-files.js';
import type { Study } from './load.js';

/** Tasks get a list's words and not its file, so a new comment, order or encoding makes none of them stale. */
export function listsOf({ wordList, stopList }: Study, notify: (message: string) => void): Lists {
  const each = <Value>(of: (location: string) => Value): Lists<Value> => ({
    wordList: wordList === undefined ? undefined : of(wordList),
    stopList: stopList === undefined ? undefined : of(stopList),
  });
  const { lists, warnings } = readLists(
    each((location) => readSource({ location })),
    each(displayPath),
  );
  for (const warning of warnings) notify(warningLine(warning));
  return lists;
}
