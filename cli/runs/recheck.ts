import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { counted, whole } from '../../lib/general/phrases.js';
import { defaultJobs } from '../../pipeline/executors/capacity.js';
import { displayPath, isFolder } from '../../pipeline/files/walk.js';
import { History } from '../../pipeline/history/history.js';
import { type OpenedRun, openEntry } from '../../pipeline/history/opened-run.js';
import type { Recheck } from '../../pipeline/history/recheck.js';
import { terminalHost } from '../../pipeline/runner/terminal-host.js';
import type { Store } from '../../pipeline/store/store.js';
import type { Claims } from '../../plan/deposits/claims.js';
import { isDeposit, openDeposit } from '../../plan/deposits/open.js';
import { alteredText, findEntry, openRun, requireEntry } from '../../plan/runs/find.js';
import { quoted } from '../command-line.js';
import { type FolderFlags, storeOf, wholeNumber, withFolder, withJobs } from '../options.js';
import { print, printJson, warn } from '../output.js';
import { traceNumber } from './trace.js';

const USUAL_SECONDS = 30;
const MOST_NAMED = 20;

interface RecheckFlags extends FolderFlags {
  seconds?: number;
  seed: number;
  number?: string;
  all?: boolean;
  jobs?: number;
}

export function addRecheckCommand(program: Command): void {
  withJobs(
    withFolder(program.command('recheck').description('compute stored tasks again, and compare the bytes')),
  )
    .argument('<run>', 'NAME, or a deposit with artifacts')
    .option(
      '--seconds <n>',
      `a sample from every stage, within this time (default: ${USUAL_SECONDS})`,
      wholeNumber(0, 1e6),
    )
    .option('--seed <n>', 'draws the sample', wholeNumber(0, 1e9), 1)
    .option('--number <id>', 'all the tasks behind this number of numbers.csv')
    .addOption(new Option('--all', 'every task').conflicts(['seconds', 'number']))
    .action(async (given: string, flags: RecheckFlags) => {
      const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'medlatin-recheck-'));
      try {
        await recheckRun(given, flags, scratch);
      } finally {
        fs.rmSync(scratch, { recursive: true, force: true });
      }
    });
}

async function recheckRun(given: string, flags: RecheckFlags, scratch: string): Promise<void> {
  const {
    seed,
    number,
    all,
    jobs = defaultJobs(),
    seconds = all || number ? undefined : USUAL_SECONDS,
  } = flags;
  const store = storeOf(flags);
  const isStrangers = isDeposit(given) && !isFolder(given) && !findEntry(store, given);
  const { run, ...claims } = isStrangers
    ? await ofDeposit(given, path.join(scratch, 'deposit'))
    : ofStudy(store, given);
  const behind =
    number === undefined ? undefined : new Set(traceNumber(run, number).tasks.map(({ name }) => name));
  const { recheck } = await import('../../pipeline/history/recheck.js');
  const found = await recheck(claims.store, claims.tasks, {
    scratch: path.join(scratch, 'work'),
    sample: seconds === undefined ? undefined : { seconds, seed },
    only: behind && new Set(claims.tasks.filter(({ name }) => behind.has(name)).map(({ key }) => key)),
    jobs,
    host: terminalHost({ jobs }),
  });
  const differ = [
    ...claims.differ,
    ...found.differ.map((each) => ({ ...each, record: isStrangers ? undefined : each.record })),
  ];
  const result = { ...found, differ };
  if (flags.json) printJson({ run: run.label, ...result });
  else print(linesOf(result, run.label, isStrangers).join('\n'));
  if (differ.length > 0) process.exitCode = 1;
  else if (found.isInterrupted) process.exitCode = 128 + os.constants.signals.SIGINT;
}

async function ofDeposit(given: string, folder: string): Promise<Claims & { run: OpenedRun }> {
  const deposit = openDeposit(given);
  if (deposit.altered.length > 0) warn(alteredText(deposit.shownAs, deposit.altered));
  const { claimsOf } = await import('../../plan/deposits/claims.js');
  return { ...claimsOf(deposit, folder), run: deposit.run! };
}

function ofStudy(store: Store, given: string): Claims & { run: OpenedRun } {
  const { finished, report } = findEntry(store, given)
    ? { finished: {}, report: undefined }
    : store.readLog(path.basename(given));
  const earlier = report ? [] : Object.entries<string>(finished);
  // An earlier release kept no history, but its log names its tasks.
  if (earlier.length > 0)
    return {
      store,
      differ: [],
      run: openRun(store, given, warn),
      tasks: earlier.map(([name, key]) => ({ name, stage: name.split(' ')[0], key })),
    };
  const run = openEntry(new History(store.workFolder), requireEntry(store, given));
  return { store, differ: [], run, tasks: run.record?.tasks ?? [] };
}

function linesOf(result: Recheck, label: string, isStrangers: boolean): string[] {
  const { recomputed, share, differ, otherCode, missing, stages, isInterrupted } = result;
  const tasks = Object.values(stages).reduce((total, stage) => total + stage.tasks, 0);
  // Rounded down, so that it claims no more than was done.
  const percent = Math.floor(share * (share < 0.1 ? 1000 : 100) + 1e-9) / (share < 0.1 ? 10 : 1);
  const records = differ.flatMap(({ record }) => record ?? []);
  return [
    ...differ.slice(0, MOST_NAMED).map(({ name, reason }) => `Differs: ${name}: ${reason}.`),
    ...(differ.length > MOST_NAMED
      ? [`And ${whole(differ.length - MOST_NAMED)} more; --json lists all.`]
      : []),
    `${isInterrupted ? 'Interrupted. ' : ''}Computed ${whole(recomputed)} of the ${counted(tasks, 'task')} of ${label} again: ${percent} % of the work, by the time that it first took.`,
    `  ${Object.entries(stages)
      .map(([stage, own]) => `${stage} ${own.recomputed}/${own.tasks}`)
      .join(', ')}`,
    ...(otherCode > 0
      ? [
          `${counted(otherCode, 'task')} came from other code than this medlatin's, and cannot be rechecked by it. That does not make them false. Use the medlatin that made them, or run the study again.`,
        ]
      : []),
    ...(missing > 0
      ? [`${counted(missing, 'task')} could not be rechecked, for want of a sound record or artifact.`]
      : []),
    differ.length > 0
      ? `${counted(differ.length, 'task')} ${differ.length === 1 ? 'differs' : 'differ'}, so do not rely on these results.`
      : recomputed === 0
        ? 'Nothing was checked.'
        : `Those gave the same bytes.${recomputed < tasks ? ' Nothing is said of the others.' : ''}`,
    ...(records.length > 0
      ? [
          'To have them computed anew, delete their records, and run the study again:',
          ...records.map((file) => `  rm ${quoted(displayPath(file))}`),
        ]
      : []),
    ...(differ.length > 0 && isStrangers
      ? [`To compute all anew from its texts: medlatin run ${quoted(label)}`]
      : []),
  ];
}
