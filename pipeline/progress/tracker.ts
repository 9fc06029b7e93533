import type { RunEvent } from '../tasks/events.js';
import type { Task } from '../tasks/task.js';

/** Too little has been done before this to tell the pace. */
const SECONDS_BEFORE_ESTIMATE = 3;

export interface StageProgress {
  total: number;
  ran: number;
  cached: number;
  failed: number;
  running: number;
}

/** Adds up the events of a run. */
export class Tracker {
  readonly stages: Record<string, StageProgress>;
  readonly running = new Set<Task>();
  private readonly startedAt: number;
  private firstWorkAt?: number;
  private costLeft = 0;
  private costDone = 0;

  constructor(
    stages: readonly string[],
    private readonly now: () => number = () => performance.now() / 1000,
  ) {
    this.stages = Object.fromEntries(
      stages.map((stage) => [stage, { total: 0, ran: 0, cached: 0, failed: 0, running: 0 }]),
    );
    this.startedAt = now();
  }

  get elapsed(): number {
    return this.now() - this.startedAt;
  }

  /** The pace so far, applied to all that may still have to run. */
  get secondsLeft(): number | undefined {
    const worked = this.now() - (this.firstWorkAt ?? Infinity);
    if (worked < SECONDS_BEFORE_ESTIMATE || this.costDone === 0) return undefined;
    return (Math.max(0, this.costLeft) * worked) / this.costDone;
  }

  record(event: RunEvent): void {
    if (event.type === 'notice' || event.type === 'queued') return;
    if (event.type === 'planned') {
      for (const task of event.tasks) {
        this.stages[task.stage].total++;
        this.costLeft += task.cost;
      }
      return;
    }
    const { task, type } = event;
    const stage = this.stages[task.stage];
    if (this.running.delete(task)) stage.running--;
    if (type === 'started') {
      this.running.add(task);
      stage.running++;
      // A download says nothing about how fast this machine computes.
      if (task.cost > 0) this.firstWorkAt ??= this.now();
      return;
    }
    this.costLeft -= task.cost;
    if (type === 'ran') this.costDone += task.cost;
    if (type !== 'skipped') stage[type]++;
  }
}

export const doneIn = ({ ran, cached }: StageProgress): number => ran + cached;

export function formatDuration(seconds: number): string {
  if (seconds < 10) return `${seconds.toFixed(1)} s`;
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;
  if (whole < 3600) return `${Math.floor(whole / 60)} min ${whole % 60} s`;
  return `${Math.floor(whole / 3600)} h ${Math.floor((whole % 3600) / 60)} min`;
}
