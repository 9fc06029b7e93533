// Joins a study to the stages. The rest of the runner sees only the tasks that come out.
import { groupBy } from '../lib/general/groups.js';
import { displayPath } from '../pipeline/files/walk.js';
import {
  type Input,
  originOf,
  outputOf,
  type Ref,
  type Task,
  withDependencies,
} from '../pipeline/tasks/task.js';
import { PUBLISHED, type Published } from '../schemas/source/published.js';
import type { StageName } from '../stages/names.js';
import { dataChanges, type FetchPlan, withRestoreAdvice } from './corpus/fetch.js';
import { readSource, type Snapshot } from './corpus/source-files.js';
import { planExploration } from './explore/plan.js';
import { planMethods } from './methods/plan.js';
import { planSettled } from './methods/settled.js';
import { planSeams } from './seams/plan.js';
import type { Choice } from './study/choice.js';
import type { Study } from './study/load.js';
import { parseSettings } from './study/settings-file.js';
import { statedSettings } from './study/stated-settings.js';
import { listsOf } from './study/word-lists.js';
import type { About, PlanContext, Planned } from './tasks/context.js';
import { stageDiagram } from './tasks/diagram.js';
import { Readings } from './tasks/readings.js';
import { TaskSet } from './tasks/steps.js';
import { planVerifier } from './verifier/plan.js';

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

export interface Plan extends Pick<Planned<never>, 'announcer'> {
  /** Each follows its dependencies. */
  tasks: Task[];
  evaluate: Task;
  report: Task;
  /** The inputs of evaluate, by name. One without a task is a file of the dataset. */
  sources: Map<string, About & { task?: Task }>;
  /** Where the study's paths start. */
  root: string;
  /** False if flags chose only a part of the study. */
  isComplete: boolean;
}

export interface PlanOptions {
  fetch?: FetchPlan;
  workFolder: string;
  choice: Choice;
  snapshot: Snapshot;
  readings: Readings;
  notify(message: string): void;
}

/** Plans from the files as they are now, so the dataset must have been fetched. */
export function planStudy(
  study: Study,
  { fetch, workFolder, choice, snapshot, readings, notify }: PlanOptions,
): Plan {
  const published = study.published
    ? parseSettings<Published>(
        readSource({ location: study.published }),
        displayPath(study.published),
        PUBLISHED.schema,
      )
    : undefined;
  const tasks = new TaskSet(readings.tasks);
  const inputs: Record<string, Input> = {};
  const sources: Plan['sources'] = new Map();
  const forEvaluation = <Holds>(input: Input<Holds>, about: About = {}, given?: string): Ref<Holds> => {
    const task = typeof input === 'string' ? undefined : originOf(input).task;
    const name = given ?? task!.id;
    inputs[name] = input;
    sources.set(name, {
      protocol: '',
      learner: '',
      ...sources.get(name),
      ...about,
      stage: task?.stage ?? 'fetch',
      task,
    });
    return name as Ref<Holds>;
  };
  const root = fetch?.folder ?? study.folder;
  const context: PlanContext = {
    study,
    published,
    lists: listsOf(study, notify),
    root,
    workFolder,
    choice,
    notify,
    tasks,
    snapshot,
    inputs,
    forEvaluation,
    sourceFor: (corpus) => readings.sourceFor(corpus),
  };
  const kind = kindOf(study);
  const planner = {
    explore: planExploration,
    seams: planSeams,
    settled: planSettled,
    methods: planMethods,
    verifier: planVerifier,
  }[kind];
  const { params, texts, announcer } = withRestoreAdvice(fetch, study, () => planner(context));
  // Each planner is held to its own evaluate step. From here on the kinds are alike, so one stands for all.
  const step = kind as 'verifier';
  const evaluate = tasks.add(`evaluate/${step}`, [], () => ({
    params: {
      ...(params as unknown as Planned<'evaluate/verifier'>['params']),
      settings: statedSettings(study, choice),
      sources: [...sources].flatMap(([task, { stage, protocol, corpus, learner }]) =>
        corpus ? { task, stage: stage!, protocol: protocol!, corpus, learner: learner! } : [],
      ),
    },
    inputs,
    cost: 0.5,
  }));
  const reportParams = {
    published,
    texts,
    changes: fetch ? dataChanges(fetch.folder, snapshot.hashes) : [],
    diagram: stageDiagram(),
  };
  const report = tasks.add(`report/${step}`, [], () => ({
    params: reportParams,
    inputs: {
      results: evaluate,
      sources: outputOf(evaluate, 'sources'),
      spellings: kind === 'verifier' ? outputOf(evaluate, 'spellings') : undefined,
      listing: fetch?.task,
    },
    cost: 0.5,
  }));
  const all = [...(fetch ? [fetch.task] : []), ...tasks.all, ...readings.read];
  // The tasks of a step stay together, since a worker keeps that step's data loaded.
  const byStage = STARTING_ORDER.map((stage) => all.filter((task) => task.stage === stage));
  const ordered = [
    ...withDependencies(byStage.flatMap((own) => [...groupBy(own, ({ step }) => step).values()].flat())),
  ];
  // The diagram counts the report's own task too.
  reportParams.diagram = stageDiagram(ordered);
  return { tasks: ordered, evaluate, report, sources, root, isComplete: params.complete, announcer };
}

function kindOf({
  explore,
  seams,
  cases,
  methods,
}: Study): 'explore' | 'seams' | 'settled' | 'methods' | 'verifier' {
  if (explore) return 'explore';
  if (seams) return 'seams';
  return cases ? 'settled' : methods ? 'methods' : 'verifier';
}
