// The commands that look at a study without changing anything.
import path from 'node:path';
import { type Command, Option } from 'commander';
import { InputError } from '../lib/errors.js';
import { forecast, type Prospect } from '../pipeline/runner/forecast.js';
import { Store } from '../pipeline/store/store.js';
import { toDot, toMermaid } from '../pipeline/tasks/graph-formats.js';
import type { Task } from '../pipeline/tasks/task.js';
import { planFetch } from '../plan/corpus/fetch.js';
import { snapshots } from '../plan/corpus/source-files.js';
import { planStudy } from '../plan/plan-study.js';
import { tasksFor } from '../plan/run-study.js';
import { assertChoiceIsKnown } from '../plan/study/choice.js';
import type { Study } from '../plan/study/load.js';
import { type Place, placeOf } from '../plan/study/report-folder.js';
import { stageDiagram, taskDiagram } from '../plan/tasks/diagram.js';
import { Readings } from '../plan/tasks/readings.js';
import { REPORT } from '../schemas/source/report.js';
import { type StageName, STAGES } from '../stages/names.js';
import { whyNotPublished } from '../stages/report/shared/publishing/published.js';
import { choiceOf, sourceOf, type StudyFlags, studyOf, withStudy } from './options.js';
import { print, printJson, warn } from './output.js';
import { untilOption } from './run.js';

const REASONS_PER_STAGE = 10;

export function addStatusCommands(program: Command): void {
  withStudy(program.command('status').description('say what a run would compute, and why'))
    .addOption(untilOption())
    .action((name: string, flags: StudyFlags & { until: StageName }, command: Command) => {
      const study = studyOf(name, command.opts<StudyFlags>());
      const store = new Store(path.resolve(flags.dir));
      const { tasks, isWhole } = plannedTasks(study, command);
      const place = placeOf(study, store);
      const prospects = forecast(
        tasksFor({ until: flags.until, scope: 'all' }, tasks),
        store,
        store.readLog(place.name),
      ).map((prospect) => checkPublished(prospect, place, store));
      if (flags.json) printJson(statusObject(prospects));
      else
        print(
          statusText(prospects) +
            (isWhole ? '' : '\nThe other stages are planned once the dataset is there.'),
        );
    });

  withStudy(program.command('graph').description('print the graph of stages or tasks'))
    .addOption(
      new Option('--format <name>', 'the language to print').choices(['mermaid', 'dot']).default('mermaid'),
    )
    .option('--tasks', 'one node per task, not per stage')
    .action((name: string, flags: StudyFlags & { format: string; tasks?: boolean }, command: Command) => {
      const { tasks, isWhole } = plannedTasks(studyOf(name, command.opts<StudyFlags>()), command);
      if (!isWhole && flags.tasks)
        throw new InputError(
          `The tasks depend on the dataset's files. Run \`medlatin fetch ${name}\` first.`,
        );
      const diagram = flags.tasks ? taskDiagram(tasks) : stageDiagram(isWhole ? tasks : undefined);
      if (flags.json) printJson(diagram);
      else print(flags.format === 'dot' ? toDot(diagram) : toMermaid(diagram));
    });
}

/** A report that is fresh in the store may not be the one in its folder. */
function checkPublished(prospect: Prospect, { folder }: Place, { objects }: Store): Prospect {
  const { task, record } = prospect;
  const reason =
    task.stage === 'report' &&
    record &&
    whyNotPublished(folder, objects.artifact(REPORT, record.outputs.main), objects);
  return reason ? { task, state: 'stale', reasons: [reason] } : prospect;
}

function plannedTasks(study: Study, command: Command): { tasks: Task[]; isWhole: boolean } {
  const flags = command.opts<StudyFlags>();
  const choice = choiceOf(flags);
  assertChoiceIsKnown(study, choice);
  const fetch = planFetch(study, path.resolve(flags.dir), { source: sourceOf(command, study) }, warn);
  if (fetch && !fetch.isFetched) return { tasks: [fetch.task], isWhole: false };
  const workFolder = path.resolve(flags.dir);
  const snapshot = snapshots();
  return {
    tasks: planStudy(study, {
      fetch,
      workFolder,
      choice,
      snapshot,
      readings: new Readings(new Store(workFolder), { study, snapshot, workFolder }, false),
      notify: warn,
    }).tasks,
    isWhole: true,
  };
}

function countStates(prospects: Prospect[], stage: StageName): Record<Prospect['state'], number> {
  const counts = { fresh: 0, stale: 0, waiting: 0 };
  for (const { task, state } of prospects) if (task.stage === stage) counts[state]++;
  return counts;
}

function statusObject(prospects: Prospect[]): object {
  const open = prospects.filter(({ state }) => state !== 'fresh');
  return {
    upToDate: open.length === 0,
    stages: Object.fromEntries(STAGES.map((stage) => [stage, countStates(prospects, stage)])),
    tasks: open.map(({ task, state, reasons }) => ({ id: task.id, stage: task.stage, state, reasons })),
  };
}

function statusText(prospects: Prospect[]): string {
  if (prospects.every(({ state }) => state === 'fresh'))
    return `Up to date: all ${prospects.length} tasks are fresh.`;
  const lines = STAGES.flatMap((stage) => {
    const { fresh, stale, waiting } = countStates(prospects, stage);
    const parts = [
      stale > 0 && `${stale} will run`,
      waiting > 0 && `${waiting} may run`,
      fresh > 0 && `${fresh} fresh`,
    ].filter(Boolean);
    const reasons = prospects
      .filter(({ task, state }) => task.stage === stage && state === 'stale')
      .map((each) => `  ${each.task.id}: ${each.reasons.join('; ')}`);
    if (reasons.length > REASONS_PER_STAGE)
      reasons.splice(
        REASONS_PER_STAGE,
        Infinity,
        `  and ${reasons.length - REASONS_PER_STAGE} more; --json lists all`,
      );
    return parts.length > 0 ? [`${stage}: ${parts.join(', ')}`, ...reasons] : [];
  });
  const mayRun = prospects.some(({ state }) => state === 'waiting');
  return [
    ...lines,
    ...(mayRun ? ['A task that may run does so only if an output before it changes.'] : []),
  ].join('\n');
}
