// Which tasks share a process. Starting one costs more than most light tasks do. But memory that a process has once
// used is slow to come back, and WebAssembly's never does.
import type { Task } from '../tasks/task.js';
import { BYTES_PER_WORKER } from './capacity.js';

type Traits = Pick<Task, 'stage' | 'step' | 'holds' | 'isHeavy' | 'isOnline' | 'memory'>;

/** What a process has done. */
export interface Past {
  /** It was started as this stage. */
  stage: string;
  isOnline?: boolean;
  /** Of its last task. */
  step: string;
  holds?: string;
  wasHeavy?: boolean;
  /** The most bytes that one of its tasks needed. */
  memory: number;
}

/** Heavy tasks and the processes that ran one keep to their stage. No process holds two large things. */
export function canTake(past: Past, task: Traits): boolean {
  if (task.isOnline && !past.isOnline) return false;
  const holds = heldBy(task);
  const isLight = !task.isHeavy && !past.wasHeavy;
  return (isLight || past.stage === task.stage) && (!holds || !past.holds || holds === past.holds);
}

export const pastAfter = (task: Traits, past?: Past): Past => ({
  stage: past?.stage ?? task.stage,
  isOnline: (past ?? task).isOnline,
  step: task.step,
  holds: heldBy(task) ?? past?.holds,
  wasHeavy: task.isHeavy || past?.wasHeavy,
  memory: Math.max(task.memory ?? 0, past?.memory ?? BYTES_PER_WORKER),
});

/** Each step is bundled apart, and so keeps its own copy. */
const heldBy = ({ stage, step, holds }: Traits): string | undefined => holds && `${stage} ${step} ${holds}`;
