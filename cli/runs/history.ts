import type { Command } from 'commander';
import { History, labelOf, unlessDamaged } from '../../pipeline/history/history.js';
import { dateText } from '../../pipeline/history/wording.js';
import { noSuchRun } from '../../plan/runs/find.js';
import { type FolderFlags, storeOf, withFolder } from '../options.js';
import { print, printJson, warn } from '../output.js';

export function addHistoryCommand(program: Command): void {
  withFolder(program.command('history').description('list the runs of a study or command, oldest first'))
    .argument('[name]', 'a folder of reports/, such as paper or attribute (default: all)')
    .action(listRuns);
}

function listRuns(given: string | undefined, flags: FolderFlags): void {
  const store = storeOf(flags);
  const history = new History(store.workFolder);
  const names = history.names().filter((name) => given === undefined || name === given);
  if (given !== undefined && names.length === 0) throw noSuchRun(store, given);
  const entries = names
    .flatMap((name) => history.numbers(name).map((number) => ({ name, number })))
    .flatMap(({ name, number }) => {
      const entry = unlessDamaged(() => history.entry(name, number));
      if (!entry) warn(`${labelOf({ name, number })} is damaged; \`medlatin check\` says more.`);
      return entry ?? [];
    });
  if (names.length > 1) entries.sort((a, b) => Date.parse(a.date) - Date.parse(b.date));
  if (flags.json)
    return printJson(
      entries.map(({ name, number, date, digest, headline, texts, complete, changes }) => ({
        name,
        run: number,
        date,
        digest,
        headline,
        texts,
        partial: !complete,
        changes,
      })),
    );
  const lines = entries.flatMap((entry) => [
    `${labelOf(entry)}  ${dateText(entry.date)}  ${entry.digest.slice(0, 12)}${entry.complete ? '' : '  partial'}`,
    ...(entry.changes.length > 0 ? [`  Changed: ${entry.changes.join('; ')}`] : []),
    `  ${entry.headline}`,
  ]);
  print(
    lines.length > 0
      ? lines.join('\n')
      : 'Nothing has been run here yet. Run a study first, or name the work folder with --dir.',
  );
}
