import path from 'node:path';
import type { CleanContext, CleanParams } from '../stages/clean/index.js';
import { displayPath } from '../pipeline/files/walk.js';
import type { Input, Task } from '../pipeline/tasks/task.js';
import type { CorpusPlan } from '../stages/evaluate/plan.js';
import type { Choice } from './choice.js';
import type { Study } from './load.js';
import type { Snapshot, SourceFile } from './source-files.js';
import type { SurveyedCorpus } from './survey-corpus.js';
import { COST } from './task-sizes.js';

/** Collects tasks, each once however often it is asked for. */
export class TaskSet {
  readonly byId = new Map<string, Task>();

  add(task: Task): Task {
    if (!this.byId.has(task.id)) this.byId.set(task.id, task);
    return this.byId.get(task.id)!;
  }
}

export interface PlanContext {
  study: Study;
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
  { study, tasks, snapshot }: PlanContext,
  name: string,
  file: SourceFile,
  keepsPrinted?: true,
): Task {
  const params: CleanParams = {
    file: path.basename(file.location).normalize('NFC'),
    normalise: study.normalise,
    citations: study.citations === 'remove' ? undefined : study.citations,
    keepsPrinted,
  };
  const context: CleanContext = { shownAs: displayPath(file.location) };
  const inputs = { [params.file]: snapshot(file) };
  return tasks.add({
    id: `clean ${name}`,
    stage: 'clean',
    params,
    context,
    inputs,
    cost: (COST.clean * (file.bytes ?? 0)) / 1e6,
  });
}

export function corpusPlan(
  context: PlanContext,
  { name, miscellanies, documents }: Pick<SurveyedCorpus, 'name' | 'miscellanies' | 'documents'>,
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
