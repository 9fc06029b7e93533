// Joins a study to the stages. The rest of the runner sees only the tasks that come out.
import { type Input, outputOf, type Task } from '../pipeline/tasks/task.js';
import { PUBLISHED, type Published } from '../schemas/source/published.js';
import type { StageName } from '../stages/names.js';
import type { ReportParams } from '../stages/report/shared/inputs.js';
import { dataChanges, type FetchPlan, withRestoreAdvice } from './corpus/fetch.js';
import type { Snapshot } from './corpus/source-files.js';
import { planExploration } from './explore/plan.js';
import { planMethods } from './methods/plan.js';
import type { Choice } from './study/choice.js';
import type { Study } from './study/load.js';
import { readSettingsFile } from './study/settings-file.js';
import { type PlanContext, TaskSet } from './tasks/context.js';
import { stageDiagram } from './tasks/diagram.js';
import { type EarlyVerdict, earlyVerdictsOf } from './verifier/early-verdicts.js';
import { planVerifiers } from './verifier/plan.js';

/** Train is one long task per verifier, so it starts before the many short ones of cross-validate. */
const STARTING_ORDER: StageName[] = [
  'fetch',
  'clean',
  'segment',
  'featurise',
  'select',
  'train',
  'cross-validate',
  'evaluate',
  'report',
];

export interface Plan {
  /** Each follows its dependencies. */
  tasks: Task[];
  evaluate: Task;
  report: Task;
  /** False if flags chose only a part of the study. */
  isComplete: boolean;
  earlyVerdicts: EarlyVerdict[];
}

export interface PlanOptions {
  fetch?: FetchPlan;
  choice: Choice;
  snapshot: Snapshot;
  notify(message: string): void;
}

/** Plans from the files as they are now, so the dataset must have been fetched. */
export function planStudy(study: Study, { fetch, choice, snapshot, notify }: PlanOptions): Plan {
  const published = study.published
    ? readSettingsFile<Published>(study.published, PUBLISHED.schema)
    : undefined;
  const tasks = new TaskSet();
  const inputs: Record<string, Input> = {};
  const forEvaluation = (task: Task, output?: string, name = task.id): string => {
    inputs[name] = outputOf(task, output);
    return name;
  };
  const root = fetch?.folder ?? study.folder;
  const context: PlanContext = { study, root, choice, notify, tasks, snapshot, inputs, forEvaluation };
  const params = withRestoreAdvice(fetch, study, () =>
    study.explore
      ? planExploration(context)
      : study.methods
        ? planMethods(context) // Under conditions, the question is no longer whether the paper reproduces.
        : planVerifiers(context, study.conditions ? undefined : published),
  );
  const evaluate = tasks.add('evaluate', [], () => ({
    params,
    inputs,
    cost: 0.5,
    plugins: study.explore && ['exploration'],
  }));

  const report = tasks.add('report', [], () => ({
    params: {},
    cost: 0.5,
    inputs: { results: outputOf(evaluate), sources: outputOf(evaluate, 'sources') },
  }));
  if ('variants' in params) report.inputs.spellings = outputOf(evaluate, 'spellings');
  if (fetch) report.inputs.listing = outputOf(fetch.task);
  const ordered = STARTING_ORDER.flatMap((stage) =>
    [...(fetch ? [fetch.task] : []), ...tasks.all].filter((task) => task.stage === stage),
  );
  report.params = {
    kind: study.explore ? 'exploration' : study.methods ? 'methods' : 'verifiers',
    published,
    changes: fetch ? dataChanges(fetch.folder) : [],
    diagram: stageDiagram(ordered),
  } satisfies ReportParams;
  return {
    tasks: ordered,
    evaluate,
    report,
    isComplete: params.complete,
    earlyVerdicts: 'variants' in params ? earlyVerdictsOf(params, inputs) : [],
  };
}
