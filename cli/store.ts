import fs from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../lib/errors.js';
import { counted, listed } from '../lib/general/phrases.js';
import { History, labelOf } from '../pipeline/history/history.js';
import { checkHistory, unneededFiles } from '../pipeline/history/upkeep.js';
import { checkStore } from '../pipeline/store/check.js';
import { collectGarbage, type Garbage } from '../pipeline/store/gc.js';
import { withLock } from '../pipeline/store/lock.js';
import type { Store } from '../pipeline/store/store.js';
import { checkReports } from '../plan/runs/check-reports.js';
import { noSuchRun } from '../plan/runs/find.js';
import { KINDS } from '../schemas/source/all.js';
import { collect, type FolderFlags, storeOf, withFolder } from './options.js';
import { print, printJson, warn } from './output.js';

interface GcFlags extends FolderFlags {
  dryRun?: boolean;
  drop?: string[];
}

export function addStoreCommands(program: Command): void {
  withFolder(
    program.command('check').description('rehash and validate the store, the reports and the history'),
  ).action(check);
  withFolder(program.command('gc').description('delete the artifacts that the latest run of no study used'))
    .option('-n, --dry-run', 'only say what would be deleted')
    .option('--drop <run>', 'also drop NAME@N from the history, or all runs of NAME (repeatable)', collect)
    .action(gc);
}

function check(flags: FolderFlags): void {
  const store = openStore(flags);
  const parts = [
    checkStore(store, KINDS),
    checkReports(store),
    checkHistory(new History(store.workFolder)),
  ] as const;
  const [{ objects, records }, { reports }, { runs }] = parts;
  const problems = parts.flatMap((part) => part.problems);
  const checked = listed([
    counted(objects, 'file'),
    counted(records, 'record'),
    counted(reports, 'report'),
    counted(runs, 'kept run'),
  ]);
  const verdict =
    problems.length === 0
      ? 'all sound.\nThat is by their hashes; `medlatin recheck` computes the results again.'
      : `${counted(problems.length, 'problem')}. The next run rebuilds what it needs, and \`medlatin gc\` drops the rest.`;
  if (flags.json) printJson({ objects, records, reports, runs, problems });
  else print([...problems, `Checked ${checked}: ${verdict}`].join('\n'));
  if (problems.length > 0) process.exitCode = 1;
}

async function gc(flags: GcFlags): Promise<void> {
  const { dryRun = false, drop = [] } = flags;
  const store = openStore(flags);
  const history = new History(store.workFolder);
  const all = history.names().flatMap((name) => history.numbers(name).map((number) => ({ name, number })));
  const unknown = drop.find((given) => !all.some((run) => [run.name, labelOf(run)].includes(given)));
  if (unknown !== undefined) throw noSuchRun(store, unknown);
  const runs = all.filter((run) => drop.includes(run.name) || drop.includes(labelOf(run)));
  const dropped = runs.map(labelOf);
  const sweep = (): Garbage => {
    const unneeded = unneededFiles(history, dropped);
    if (!dryRun) for (const { name, number } of runs) history.drop(name, number);
    return collectGarbage(store, dryRun, unneeded);
  };
  const garbage = dryRun ? sweep() : await withLock(store, warn, () => Promise.resolve(sweep()));
  const what = `${counted(garbage.records, 'record')} and ${counted(garbage.files, 'file')} (${(garbage.bytes / 1e6).toFixed(1)} MB)`;
  if (flags.json) printJson({ ...garbage, dropped, dryRun });
  else
    print(
      `${dryRun ? 'Would delete' : 'Deleted'} ${what}${runs.length > 0 ? `, with ${counted(runs.length, 'run')} of the history` : ''}.`,
    );
}

function openStore(flags: FolderFlags): Store {
  const store = storeOf(flags);
  if (fs.existsSync(store.folder) || fs.existsSync(new History(store.workFolder).folder)) return store;
  throw new InputError(`${store.folder}: there is no store here. Name the work folder with --dir.`);
}
