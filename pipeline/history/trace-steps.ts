import { groupBy } from '../../lib/general/groups.js';
import { whole } from '../../lib/general/phrases.js';
import type { RunTask } from '../../schemas/source/history.js';

export interface TraceStep {
  stage: string;
  step: string;
  tasks: RunTask[];
  /** Of the first, without the stage. */
  names: string;
}

/** The tasks of a trace by their steps, from the number back to the texts. */
export const stepsOf = (tasks: RunTask[]): TraceStep[] =>
  Array.from(groupBy(tasks, ({ stage, step }) => `${stage}/${step}`).values(), (own) => {
    const [{ stage, step }] = own;
    const [first, last] = [own[0], own.at(-1)!].map(({ name }) => name.slice(stage.length + 1));
    const names =
      own.length === 1
        ? first
        : own.length === 2
          ? `${first}; ${last}`
          : `${first}, and ${whole(own.length - 1)} more`;
    return { stage, step, tasks: own, names };
  }).reverse();
