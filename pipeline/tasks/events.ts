import type { Task } from './task.js';

export type RunEvent =
  /** `isPartial` if more will be planned once these are done. */
  | { type: 'planned'; tasks: Task[]; isPartial?: boolean }
  | { type: 'cached' | 'queued' | 'ran'; task: Task; key: string }
  | { type: 'started'; task: Task }
  | { type: 'failed'; task: Task; message: string }
  /** Not run, because something else failed or the run was interrupted. */
  | { type: 'skipped'; task: Task }
  | { type: 'notice'; message: string };

export type Emit = (event: RunEvent) => void;
