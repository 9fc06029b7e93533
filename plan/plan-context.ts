import type { CleanContext, CleanParams } from '../stages/clean/index.js';
import { displayPath } from '../pipeline/files/walk.js';
import type { Task } from '../pipeline/tasks/task.js';
import type { Study } from './load.js';
import type { Snapshot } from './source-files.js';
import type { Survey } from './survey.js';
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
  survey: Survey;
  tasks: TaskSet;
  snapshot: Snapshot;
  /** Makes a task's output an input of evaluate, and returns the name that it has there. */
  forEvaluation(task: Task, output?: string): string;
}

/** Both protocols share it. */
export function cleanTask(
  { study, tasks, snapshot }: PlanContext,
  name: string,
  location: string,
  bytes = 0,
): Task {
  const params: CleanParams = { file: name.split('/').at(-1)!, normalise: study.normalise };
  const context: CleanContext = { shownAs: displayPath(location) };
  const inputs = { [params.file]: snapshot(location) };
  return tasks.add({
    id: `clean ${name}`,
    stage: 'clean',
    params,
    context,
    inputs,
    cost: (COST.clean * bytes) / 1e6,
  });
}
