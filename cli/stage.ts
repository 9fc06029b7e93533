import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { stageArguments } from '../pipeline/files/installation.js';
import { displayPath } from '../pipeline/files/walk.js';
import { fingerprintOf } from '../pipeline/tasks/fingerprint.js';
import { dependenciesOf, jobOf } from '../pipeline/tasks/task.js';
import type { Run } from '../plan/run-study.js';
import { type StageName, STAGES } from '../stages/names.js';
import { withExecutor, withStudy } from './options.js';
import { print, printJson } from './output.js';
import { type RunFlags, runNamedStudy, runSummary } from './run.js';

const PURPOSES: Record<StageName, string> = {
  fetch: 'copy the dataset into data/',
  clean: 'remove citations from each text',
  segment: 'split each text into sentences and segments',
  featurise: 'count the features',
  select: 'choose the n-grams for each cycle',
  'cross-validate': 'run the leave-one-out cycles',
  train: 'tune and fit the verifiers for the disputed texts',
  evaluate: 'compute verdicts and metrics',
  report: 'write the page and the exports',
};

interface StageFlags extends RunFlags {
  list?: boolean;
  tasks?: string;
}

export function addStageCommands(program: Command): void {
  program.commandsGroup('Stages (each runs what it needs first, and prints its artifacts):');
  for (const stage of STAGES) {
    const command = withExecutor(withStudy(program.command(stage).description(PURPOSES[stage])))
      .option('--list', "print the stage's tasks as lines of JSON instead")
      .option('--tasks <file>', 'run only the tasks in this file, with no study and no runner')
      .action((name: string, flags: StageFlags) =>
        flags.tasks ? runBatch(stage, flags.tasks, flags.dir) : runStage(stage, name, command),
      );
    if (stage === 'fetch') command.option('--restore', 'put back deleted files; edited ones are still kept');
  }
}

async function runStage(stage: StageName, name: string, command: Command): Promise<void> {
  const { json, list } = command.opts<StageFlags>();
  const run = await runNamedStudy(name, { until: stage, scope: list ? 'inputs' : 'needed' }, command);
  if (list) return listTasks(stage, run);
  const own = [...run.records]
    .filter(([task]) => task.stage === stage)
    .sort(([a], [b]) => (a.id < b.id ? -1 : 1));
  const artifacts = own.flatMap(([{ id }, { outputs }]) =>
    Object.values(outputs).map((object) => ({ task: id, path: run.store.objects.path(object) })),
  );
  if (json) printJson({ ...runSummary(run), artifacts });
  else for (const artifact of artifacts) print(`${artifact.task}\t${displayPath(artifact.path)}`);
}

function listTasks(stage: StageName, { plan, records }: Run): void {
  for (const task of plan?.tasks ?? records.keys()) {
    if (task.stage !== stage || !dependenciesOf(task).every((dependency) => records.has(dependency)))
      continue;
    const fingerprint = fingerprintOf(task, (dependency) => records.get(dependency)!);
    print(JSON.stringify(jobOf(task, fingerprint)));
  }
}

async function runBatch(stage: StageName, file: string, dir: string): Promise<void> {
  fs.accessSync(file);
  const args = [
    ...stageArguments(stage, path.resolve(dir)),
    '--tasks',
    file,
    '--parent',
    String(process.pid),
  ];
  const { execa } = await import('execa');
  const { failed } = await execa(process.execPath, args, { stdio: 'inherit', reject: false });
  if (failed) process.exitCode = 1;
}
