import path from 'node:path';
import { displayPath } from '../../pipeline/files/walk.js';
import type { Input, Task } from '../../pipeline/tasks/task.js';
import type { CleanContext, CleanParams } from '../../stages/clean/index.js';
import type { CorpusPlan } from '../../stages/evaluate/shared/corpora.js';
import type { StageName } from '../../stages/names.js';
import type { OpenedCorpus } from '../corpus/open.js';
import type { Snapshot, SourceFile } from '../corpus/source-files.js';
import type { Choice } from '../study/choice.js';
import type { Study } from '../study/load.js';
import { COST } from './sizes.js';

/** Collects tasks, each once however often it is asked for. */
export class TaskSet {
  private readonly byName = new Map<string, Task>();
  private readonly ids = new Set<string>();

  get all(): Task[] {
    return [...this.byName.values()];
  }

  /** A task is known by its stage and the parts of its name. Users' names may hold spaces, so their join is only shown. */
  add(stage: StageName, name: string[], make: () => Omit<Task, 'id' | 'stage'>): Task {
    const key = JSON.stringify([stage, ...name]);
    if (!this.byName.has(key)) {
      const task = make();
      const joined = [stage, ...name].filter(Boolean).join(' ');
      let id = joined;
      for (let copy = 2; this.ids.has(id); copy++) id = `${joined} (${copy})`;
      this.ids.add(id);
      this.byName.set(key, { id, stage, ...task });
    }
    return this.byName.get(key)!;
  }
}

export interface PlanContext {
  study: Study;
  /** Names the tasks of a variant of the study apart from its own. */
  condition?: string;
  tasks: TaskSet;
  snapshot: Snapshot;
  /** Where the study's paths start. */
  root: string;
  choice: Choice;
  notify(message: string): void;
  /** The inputs of evaluate. */
  inputs: Record<string, Input>;
  /** Makes a task's output an input of evaluate, and returns the name that it has there. */
  forEvaluation(task: Task, output?: string, name?: string): string;
}

/** All that reads the text shares it. */
export function cleanTask(
  { study, condition = '', tasks, snapshot }: PlanContext,
  name: string,
  file: SourceFile,
  keepsPrinted?: true,
): Task {
  return tasks.add('clean', [condition, name, keepsPrinted ? 'as printed' : ''], () => {
    const citations = study.citations === 'remove' ? undefined : study.citations;
    const params: CleanParams = {
      file: path.basename(file.location).normalize('NFC'),
      normalise: study.normalise,
      citations,
      keepsPrinted,
    };
    const context: CleanContext = { shownAs: displayPath(file.location) };
    return {
      params,
      context,
      inputs: { [params.file]: snapshot(file) },
      cost: (COST.clean * (file.bytes ?? 0)) / 1e6,
    };
  });
}

export function corpusPlan(
  context: PlanContext,
  { name, miscellanies, documents }: OpenedCorpus,
  verifiers: string[],
): CorpusPlan {
  return {
    name,
    miscellanies,
    verifiers,
    documents: documents.map((document) => ({
      name: document.name,
      author: document.author,
      notes: context.forEvaluation(cleanTask(context, `${name}/${document.name}`, document), 'notes'),
    })),
  };
}
