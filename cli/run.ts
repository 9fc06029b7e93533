import os from 'node:os';
import path from 'node:path';
import { type Command, Option } from 'commander';
import { displayPath } from '../pipeline/files/walk.js';
import { formatDuration } from '../pipeline/progress/tracker.js';
import { terminalHost } from '../pipeline/runner/terminal-host.js';
import { type Run, type RunOptions, runStudy } from '../plan/run-study.js';
import { type StageName, STAGES } from '../stages/names.js';
import {
  choiceOf,
  type ExecutorFlags,
  executorOf,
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
      const run = await runNamedStudy(name, { until: flags.until, scope: 'all' }, command);
      if (flags.json) printJson(runSummary(run));
      else if (run.report)
        print([...run.report.summary, `Report: ${displayPath(run.report.page)}`].join('\n'));
    });
}

export async function runNamedStudy(
  name: string,
  goal: Pick<RunOptions, 'until' | 'scope'>,
  command: Command,
): Promise<Run> {
  const flags = command.opts<RunFlags>();
  const study = studyOf(name, flags);
  const run = await runStudy(study, {
    workFolder: path.resolve(flags.dir),
    source: sourceOf(command, study),
    restore: flags.restore,
    choice: choiceOf(flags),
    keepGoing: flags.keepGoing ?? false,
    host: terminalHost(executorOf(flags)),
    command: flags.commandLine,
    ...goal,
  });
  reportEnd(run);
  return run;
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
