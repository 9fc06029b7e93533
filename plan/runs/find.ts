// What a user means by a run: NAME@N, a NAME alone, a report's folder, or a deposit.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { listed } from '../../lib/general/phrases.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import { readIfPresent } from '../../pipeline/files/atomic.js';
import { displayPath, isFolder } from '../../pipeline/files/walk.js';
import { History, type NumberedEntry } from '../../pipeline/history/history.js';
import { type OpenedRun, openEntry } from '../../pipeline/history/opened-run.js';
import type { Store } from '../../pipeline/store/store.js';
import { isDeposit, openDeposit } from '../deposits/open.js';
import { openReport } from './open-report.js';

/** Nothing if the history has no such name. A name alone means the run whose report is there now. */
export function findEntry(store: Store, given: string): NumberedEntry | undefined {
  const history = new History(store.workFolder);
  const names = history.names();
  const [, name = '', digits] = names.includes(given) ? [given, given] : (/^(.+)@(\d+)$/s.exec(given) ?? []);
  if (!names.includes(name)) return undefined;
  const numbers = history.numbers(name);
  const number = digits
    ? Number(digits)
    : (numbers.find((each) => each === store.readLog(name).report?.run) ?? numbers.at(-1)!);
  if (numbers.includes(number)) return history.entry(name, number);
  throw new InputError(
    `${given}: there is no such run${number > 0 && number < history.nextNumber(name) ? ' any more' : ''}. \`medlatin history ${name}\` lists them; the latest is ${name}@${numbers.at(-1)}.`,
  );
}

export function requireEntry(store: Store, given: string): NumberedEntry {
  const entry =
    findEntry(store, given) ??
    (isReportHere(store, given) ? findEntry(store, path.basename(path.resolve(given))) : undefined);
  if (entry) return entry;
  throw noSuchRun(store, given);
}

export function noSuchRun({ workFolder }: Store, given: string): InputError {
  const names = new History(workFolder).names();
  const advice = isFolder(path.join(workFolder, 'reports', given.replace(/@\d+$/, '')))
    ? 'Its report is from an earlier release, which kept no history. Run it once more'
    : names.length > 0
      ? `It has ${names.length > 5 ? nearestNames(given, names) : listed(names)}`
      : 'Run a study first, or name the work folder with --dir';
  return new InputError(`${given}: the history of ${displayPath(workFolder)} has no such run. ${advice}.`);
}

const isReportHere = ({ workFolder }: Store, given: string): boolean =>
  path.dirname(path.resolve(given)) === path.join(workFolder, 'reports');

/** `name` is what its study is called in a history. */
export function openRun(
  store: Store,
  given: string,
  warn: (message: string) => void,
): OpenedRun & { name?: string } {
  const history = new History(store.workFolder);
  const entry = findEntry(store, given);
  if (entry) return { ...openEntry(history, entry), name: entry.name };
  if (isDeposit(given) && !isFolder(given)) {
    const { run, shownAs, altered } = openDeposit(given);
    if (altered.length > 0) warn(alteredText(shownAs, altered));
    if (run) return { ...run, name: run.record?.name };
    throw new InputError(
      `${shownAs}: it holds a study, but no report. \`medlatin run ${shownAs}\` makes one.`,
    );
  }
  const hasResults = (folder: string): boolean => fs.existsSync(path.join(folder, 'results.json'));
  const folder =
    [given, path.join(given, 'report'), path.join(store.workFolder, 'reports', given)].find(hasResults) ??
    (isFolder(given) ? given : undefined);
  if (!folder) throw noSuchRun(store, given);
  // A report holds no texts, but may lie in a work folder that does.
  const theirs = new History(path.resolve(folder, '..', '..'));
  const run = openReport(
    displayPath(path.resolve(folder)),
    (name) => readIfPresent(path.join(folder, name)),
    ({ sha256 }) => history.bytes(sha256) ?? theirs.bytes(sha256),
  );
  return { ...run, name: run.record?.name ?? path.basename(path.resolve(folder)) };
}

export const alteredText = (deposit: string, altered: string[]): string =>
  `Warning: ${deposit} was altered after it was packed, in ${listed(altered.length > 4 ? [...altered.slice(0, 3), `${altered.length - 3} more files`] : altered)}.`;
