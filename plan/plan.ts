// Joins a study to the stages. The rest of the runner sees only the tasks that come out.
import fs from 'node:fs';
import path from 'node:path';
import { PUBLISHED, type Published } from '../schemas/source/published.js';
import type { EvaluateParams } from '../stages/evaluate/plan.js';
import type { StageName } from '../stages/names.js';
import type { ReportParams } from '../stages/report/inputs.js';
import { type Input, outputOf, type Task } from '../pipeline/tasks/task.js';
import type { Choice } from './choice.js';
import { stageDiagram } from './diagram.js';
import type { Study } from './load.js';
import { ArmPlanner } from './plan-arm.js';
import { cleanTask, type PlanContext, TaskSet } from './plan-context.js';
import { dataChanges, type FetchPlan } from './plan-fetch.js';
import { readSettingsFile } from './settings-file.js';
import type { Snapshot } from './source-files.js';
import { type Survey, surveyStudy } from './survey.js';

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
  survey: Survey;
}

export interface PlanOptions {
  fetch?: FetchPlan;
  choice: Choice;
  snapshot: Snapshot;
  notify(message: string): void;
}

/** Plans from the files as they are now, so the dataset must have been fetched. */
export function planStudy(study: Study, { fetch, choice, snapshot, notify }: PlanOptions): Plan {
  const root = fetch?.folder ?? study.folder;
  const survey = surveyStudy(study, root, choice, notify);
  const published = study.published
    ? readSettingsFile<Published>(study.published, PUBLISHED.schema)
    : undefined;
  const tasks = new TaskSet();
  if (fetch) tasks.add(fetch.task);
  const inputs: Record<string, Input> = {};
  const forEvaluation = (task: Task, output?: string): string => {
    inputs[task.id] = outputOf(task, output);
    return task.id;
  };
  const context: PlanContext = { study, survey, tasks, snapshot, forEvaluation };

  const arms = [new ArmPlanner(context, study, study.validationOrders).plan()];
  if (study.compareProtocols) {
    arms.push(
      new ArmPlanner(
        context,
        { ...study, protocol: study.protocol === 'as-run' ? 'as-described' : 'as-run' },
        0,
      ).plan(),
    );
  }
  const authorsDecisions = decisionFiles(published, survey).filter(({ file }) =>
    fs.existsSync(path.join(root, file)),
  );
  for (const { file } of authorsDecisions) inputs[file] = snapshot(path.join(root, file));

  const { name, title, synthetic, validationOrders } = study;
  const params: EvaluateParams = {
    study: { name, title, synthetic, validationOrders },
    complete: survey.isComplete,
    folds: study.folds,
    corpora: survey.corpora.map(({ name: corpus, miscellanies, verifiers, documents }) => ({
      name: corpus,
      miscellanies,
      verifiers,
      documents: documents.map(({ name: document, author, location }) => ({
        name: document,
        author,
        notes: forEvaluation(cleanTask(context, `${corpus}/${document}`, location), 'notes'),
      })),
    })),
    arms,
    published,
    authorsDecisions,
  };
  const evaluate = tasks.add({ id: 'evaluate', stage: 'evaluate', params, inputs, cost: 0.5 });

  const report = tasks.add({
    id: 'report',
    stage: 'report',
    params: {},
    cost: 0.5,
    inputs: { results: outputOf(evaluate), sources: outputOf(evaluate, 'sources') },
  });
  if (fetch) report.inputs.listing = outputOf(fetch.task);
  const ordered = STARTING_ORDER.flatMap((stage) =>
    [...tasks.byId.values()].filter((task) => task.stage === stage),
  );
  report.params = {
    published,
    changes: fetch ? dataChanges(fetch.folder) : [],
    diagram: stageDiagram(ordered),
  } satisfies ReportParams;
  return { tasks: ordered, evaluate, report, survey };
}

function decisionFiles(published: Published | undefined, survey: Survey): EvaluateParams['authorsDecisions'] {
  return survey.corpora.flatMap(({ name: corpus }) =>
    survey.learners.flatMap((learner) => {
      const file = published?.corpora.find(({ name }) => name === corpus)?.learners[learner]?.decisionsFile;
      return file ? { corpus, learner, file } : [];
    }),
  );
}
