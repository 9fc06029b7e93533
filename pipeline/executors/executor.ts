import type { Job, Task } from '../tasks/task.js';

export interface Assignment {
  task: Task;
  job: Job;
  key: string;
  /** The task's place in the plan; lower goes first. */
  rank: number;
}

/** On `done`, the task's record is in the store. */
export type TaskEnd = { status: 'done' } | { status: 'failed'; message: string } | { status: 'cancelled' };

export interface Executor {
  run(assignment: Assignment): Promise<TaskEnd>;
  /** Ends all work; whatever is unfinished, or is handed in later, comes back as cancelled. */
  stop(): Promise<void>;
}

export interface Pending extends Assignment {
  settle(outcome: TaskEnd): void;
}
