import type { RunEvent } from '../tasks/events.js';
import type { Task } from '../tasks/task.js';

/** Too little has been done before this to tell the pace. */
const SECONDS_BEFORE_ESTIMATE = 3;

const MOST_GUESSED = 1 / 3;
const SECONDS_BETWEEN_TASKS = 1;

interface Pace {
  costLeft: number;
  costDone: number;
  /** That the done tasks took. */
  seconds: number;
}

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
  /** Since when. */
  readonly running = new Map<Task, number>();
  private readonly startedAt: number;
  private firstWorkAt?: number;
  /** When a task ended, if none has started since. */
  private freedAt?: number;
  private readonly steps = new Map<string, Pace>();
  private isPartial?: boolean;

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

  /** Each step's own pace, applied to what is left of it. Nothing while much rests on steps that have not been timed. */
  get secondsLeft(): number | undefined {
    const worked = this.now() - (this.firstWorkAt ?? Infinity);
    if (worked < SECONDS_BEFORE_ESTIMATE || this.isPartial) return undefined;
    let measured = 0;
    let guessed = 0;
    for (const { costLeft, costDone, seconds } of this.steps.values())
      if (costDone > 0) measured += (Math.max(0, costLeft) * seconds) / costDone;
      else guessed += Math.max(0, costLeft);
    const isKnown = measured > 0 && guessed <= MOST_GUESSED * (measured + guessed);
    return isKnown ? (measured + guessed) / this.workers : undefined;
  }

  /** A line of progress is written as a task ends, before its worker has taken the next. */
  private get workers(): number {
    const isBetweenTasks = this.now() - (this.freedAt ?? -Infinity) < SECONDS_BETWEEN_TASKS;
    return Math.max(1, this.running.size + Number(isBetweenTasks));
  }

  record(event: RunEvent): void {
    if (event.type === 'notice' || event.type === 'queued') return;
    if (event.type === 'planned') {
      this.isPartial = event.isPartial;
      for (const task of event.tasks) {
        this.stages[task.stage].total++;
        this.paceOf(task).costLeft += task.cost;
      }
      return;
    }
    const { task, type } = event;
    const stage = this.stages[task.stage];
    const pace = this.paceOf(task);
    const startedAt = this.running.get(task);
    if (this.running.delete(task)) {
      stage.running--;
      this.freedAt = this.now();
    }
    if (type === 'started') {
      this.freedAt = undefined;
      this.running.set(task, this.now());
      stage.running++;
      // A download says nothing about how fast this machine computes.
      if (task.cost > 0) this.firstWorkAt ??= this.now();
      return;
    }
    pace.costLeft -= task.cost;
    if (type === 'ran') {
      pace.costDone += task.cost;
      pace.seconds += this.now() - (startedAt ?? this.now());
    }
    if (type !== 'skipped') stage[type]++;
  }

  private paceOf({ stage, step, plugins = [] }: Task): Pace {
    const key = [stage, step, ...plugins].join();
    if (!this.steps.has(key)) this.steps.set(key, { costLeft: 0, costDone: 0, seconds: 0 });
    return this.steps.get(key)!;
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
