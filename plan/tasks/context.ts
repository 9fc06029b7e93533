import path from 'node:path';
import { PDF_READER } from '../../lib/input/formats/pdf/bundle-name.js';
import { isPdf } from '../../lib/input/formats/pdf/clean.js';
import type { Lists } from '../../lib/input/word-list.js';
import { BUILT_IN_LIBRARY, LIBRARY_URL } from '../../lib/library/built-in.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { Store } from '../../pipeline/store/store.js';
import type { Emit } from '../../pipeline/tasks/events.js';
import { type Input, outputOf, type Ref, type Task } from '../../pipeline/tasks/task.js';
import type { TaskRecord } from '../../schemas/source/bookkeeping.js';
import type { RunSource } from '../../schemas/source/history.js';
import type { Published } from '../../schemas/source/published.js';
import type { CorpusPlan, TextPlan } from '../../stages/evaluate/shared/corpora.js';
import type { CommonParams } from '../../stages/evaluate/shared/sources.js';
import type { LabelledText } from '../../stages/report/shared/text-labels.js';
import { labelOf } from '../corpus/labels.js';
import { type CorpusContext, inCorpus, type OpenedCorpus } from '../corpus/open.js';
import type { NamedText, Snapshot } from '../corpus/source-files.js';
import type { Choice } from '../study/choice.js';
import { COST } from './sizes.js';
import { type ParamsOf, type StepName, type TaskOf, TaskSet } from './steps.js';

/** What an input of evaluate is about, by which the numbers and tables that rest on it find it. */
export type About = Omit<RunSource, 'input' | 'task' | 'file'>;

export interface PlanContext extends CorpusContext {
  published?: Published;
  /** The words of the study's lists, as their files spell them. */
  lists: Lists;
  /** Names the tasks of a variant of the study apart from its own. */
  condition?: string;
  tasks: TaskSet;
  snapshot: Snapshot;
  workFolder: string;
  choice: Choice;
  /** The inputs of evaluate. */
  inputs: Record<string, Input>;
  /** Makes this an input of evaluate, and returns the name that it has there. */
  forEvaluation<Holds>(input: Input<Holds>, about?: About, name?: string): Ref<Holds>;
}

/** What the planner of one kind of study leaves for its evaluate step. */
export interface Planned<Name extends StepName> {
  params: Omit<ParamsOf<Name>, keyof CommonParams>;
  /** The texts outside the corpora, with what the report calls them. */
  texts?: LabelledText[];
  /** Makes what follows the events of a run, to say what is known before the report is. */
  announcer?(run: { records: Map<Task, TaskRecord>; store: Store }): Emit;
}

export type CleaningContext = Pick<PlanContext, 'study' | 'condition' | 'tasks' | 'snapshot' | 'workFolder'>;

/** All that reads the text shares it. */
export function cleanTask(
  context: CleaningContext,
  file: NamedText,
  needsPrinted?: true,
): TaskOf<'clean/text'> {
  const { study, condition = '', tasks, snapshot } = context;
  // A method's known texts are quoted wherever a disputed one has borrowed from them.
  const keepsPrinted = needsPrinted ?? (study.methods && !file.pages ? true : undefined);
  if (file.pages)
    return tasks.add('clean/library-work', [file.name, keepsPrinted ? 'as printed' : ''], () => ({
      params: { files: file.pages!, normalise: study.normalise, keepsPrinted },
      reads: file.pages,
      inputs: { pages: libraryFetch(context) },
      cost: (COST.clean * (file.bytes ?? 0)) / 1e6,
    }));
  return tasks.add('clean/text', [condition, file.name, keepsPrinted ? 'as printed' : ''], () => {
    const base = path.basename(file.location).normalize('NFC');
    const citations = study.citations === 'remove' ? undefined : study.citations;
    return {
      params: {
        file: base,
        normalise: study.normalise,
        citations,
        keepsPrinted,
        isUnmarked: file.isUnmarked,
      },
      plugins: isPdf(base) ? [PDF_READER] : undefined,
      context: { shownAs: displayPath(file.location) },
      reads: [file.location],
      inputs: { [base]: snapshot(file) },
      cost: (COST.clean * (file.bytes ?? 0)) / 1e6,
    };
  });
}

export function corpusPlan(
  context: PlanContext,
  { name, miscellanies, lost, documents }: OpenedCorpus,
  verifiers: string[],
  keepsPrinted?: true,
): CorpusPlan {
  return {
    name,
    miscellanies,
    ...(lost && { lost }),
    verifiers,
    documents: documents.map((document) => ({
      name: document.name,
      author: document.author,
      label: labelOf(document),
      notes: context.forEvaluation(
        outputOf(cleanTask(context, inCorpus({ name }, document), keepsPrinted), 'notes'),
        { corpus: name },
      ),
    })),
  };
}

export const textPlan = (context: PlanContext, text: NamedText): TextPlan => ({
  name: text.name,
  notes: context.forEvaluation(outputOf(cleanTask(context, text, true), 'notes')),
});

function libraryFetch({ study, tasks, workFolder }: CleaningContext): TaskOf<'fetch/library'> {
  const context = {
    source: study.librarySource ?? LIBRARY_URL,
    folder: path.join(workFolder, 'data', BUILT_IN_LIBRARY),
  };
  return tasks.add('fetch/library', [BUILT_IN_LIBRARY], () => ({
    params: {},
    context,
    inputs: {},
    cost: 0,
    isOnline: true,
  }));
}
