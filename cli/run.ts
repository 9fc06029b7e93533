import os from 'node:os';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { UsageError } from '../pipeline/errors.js';
import { displayPath } from '../pipeline/files/walk.js';
import { labelOf } from '../pipeline/history/history.js';
import { formatDuration } from '../pipeline/progress/tracker.js';
import { terminalHost } from '../pipeline/runner/terminal-host.js';
import { isDeposit, openDeposit } from '../plan/deposits/open.js';
import { PARTS } from '../plan/deposits/parts.js';
import { unpackDeposit } from '../plan/deposits/unpack.js';
import { type Run, type RunOptions, runStudy } from '../plan/run-study.js';
import { alteredText } from '../plan/runs/find.js';
import { againstReference } from '../plan/runs/reference.js';
import { BUILT_IN, type Study } from '../plan/study/load.js';
import { type StageName, STAGES } from '../stages/names.js';
import { commandFor } from './command-line.js';
import {
  choiceOf,
  type ExecutorFlags,
  executorOf,
  selectionOf,
  sourceOf,
  type StudyFlags,
  studyOf,
  withExecutor,
  withStudy,
} from './options.js';
import { print, printJson, warn } from './output.js';

export interface RunFlags extends StudyFlags, ExecutorFlags {
  keepGoing?: boolean;
  restore?: boolean;
}

export const untilOption = (): Option =>
  new Option('--until <stage>', 'stop after this stage').choices(STAGES).default('report');

export function addRunCommand(program: Command): void {
  withExecutor(withStudy(program.command('run').description('bring a study up to date and write its report')))
    .addOption(untilOption())
    .option('--keep-going', 'after a failure, still run all that does not depend on it')
    .action(async (name: string, flags: RunFlags & { until: StageName }, command: Command) => {
      const goal = { until: flags.until, scope: 'all' } as const;
      if (!BUILT_IN.includes(name) && isDeposit(name)) return runDeposit(name, goal, flags);
      printEnd(await runNamedStudy(name, goal, command), flags);
    });
}

type Goal = Pick<RunOptions, 'until' | 'scope'>;

export function runNamedStudy(name: string, goal: Goal, command: Command): Promise<Run> {
  const flags = command.opts<RunFlags>();
  const study = studyOf(name, flags);
  return runWith(study, { ...goal, source: sourceOf(command, study), choice: choiceOf(flags) }, flags);
}

async function runWith(
  study: Study,
  options: Goal & Pick<RunOptions, 'source' | 'choice' | 'earlier'>,
  flags: RunFlags,
): Promise<Run> {
  const run = await runStudy(study, {
    workFolder: path.resolve(flags.dir),
    restore: flags.restore,
    keepGoing: flags.keepGoing ?? false,
    host: terminalHost(executorOf(flags)),
    command: flags.commandLine,
    ...options,
  });
  reportEnd(run);
  return run;
}

/** Its artifacts are never unpacked, so all that comes out is computed here. */
async function runDeposit(file: string, goal: Goal, flags: RunFlags): Promise<void> {
  const narrowing = { ...choiceOf(flags), ...selectionOf(flags), treebank: flags.treebank };
  const [flag] =
    Object.entries(narrowing).find(
      ([, value]) => value === true || (Array.isArray(value) && value.length > 0),
    ) ?? [];
  if (flag)
    throw new UsageError(
      `${file}: a deposit is run as it was packed, so it takes no ${flag === 'skipUnreadable' ? '--skip-unreadable' : `--${flag}`}. Unzip it, and run its study/study.json.`,
    );
  const deposit = openDeposit(file);
  const { shownAs, altered, run: theirs } = deposit;
  const { folder, study, choice } = unpackDeposit(deposit, path.resolve(flags.dir));
  warn(`Unpacked ${shownAs} into ${displayPath(folder)}.`);
  if (altered.length > 0) warn(alteredText(shownAs, altered));
  const run = await runWith(study, { ...goal, choice, earlier: theirs?.record }, flags);
  const own = run.kept?.entry;
  const isReportAltered = altered.some((name) => name.startsWith(PARTS.report));
  const same = own && theirs ? own.digest === theirs.digest && !isReportAltered : null;
  const sentence = !theirs
    ? 'The deposit holds no results to compare with.'
    : same
      ? "The results are the deposit's, to the byte."
      : own?.digest === theirs.digest
        ? "The deposit's results.json is right, but its report was altered, and is NOT the one that its texts give."
        : `The results are NOT the deposit's. To see how they differ: ${commandFor(['diff', shownAs, own ? labelOf(own) : ''], flags.dir)}`;
  printEnd(run, flags, { same }, sentence);
}

function printEnd(run: Run, { json }: RunFlags, more: object = {}, ...lines: string[]): void {
  const { report, kept } = run;
  const reference = kept && againstReference(kept.record);
  if (json)
    return printJson({
      ...runSummary(run),
      ...(kept && { run: kept.entry.number, digest: kept.entry.digest }),
      reference: reference?.isSame ?? null,
      ...more,
    });
  if (!report) return;
  const verdict =
    reference &&
    (reference.isSame
      ? `The results have the very bytes of the reference for ${reference.name} (SHA-256 ${reference.digest.slice(0, 12)}…).`
      : `The results DIFFER from the reference for ${reference.name}, though the texts are unedited. \`medlatin recheck ${kept.entry.name}\` may find why; please report it.`);
  print(
    [...report.summary, `Report: ${displayPath(report.page)}`, ...(verdict ? [verdict] : []), ...lines].join(
      '\n',
    ),
  );
}

export function runSummary({ tracker, report }: Run): object {
  const stages = Object.entries(tracker.stages).map(
    ([stage, { ran, cached, failed }]) => [stage, { ran, cached, ...(failed > 0 && { failed }) }] as const,
  );
  return { stages: Object.fromEntries(stages), report: report?.page ?? null };
}

/** Says on standard error how a run ended, and sets the exit status. */
export function reportEnd({ tracker, isDone, interruptedBy, report }: Run): void {
  const total = (key: 'ran' | 'cached' | 'failed'): number =>
    Object.values(tracker.stages).reduce((sum, stage) => sum + stage[key], 0);
  for (const warning of report?.warnings ?? []) warn(`Warning: ${warning}`);
  if (isDone)
    return warn(
      `${total('ran') === 0 ? 'Up to date' : 'Done'} in ${formatDuration(tracker.elapsed)}: ${total('ran')} ran, ${total('cached')} cached.`,
    );
  warn(
    `${interruptedBy ? 'Interrupted' : `Stopped: ${total('failed')} failed`}. Finished work is kept, and the next run goes on from there.`,
  );
  process.exitCode = interruptedBy ? 128 + os.constants.signals[interruptedBy] : 1;
}
