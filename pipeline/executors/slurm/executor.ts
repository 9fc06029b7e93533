import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SlurmSettings } from '../../../schemas/source/slurm-settings.js';
import { describeError } from '../../errors.js';
import type { Emit } from '../../tasks/events.js';
import type { Store } from '../../store/store.js';
import type { Assignment, Executor, TaskEnd, Pending } from '../executor.js';
import { assertSlurmAnswers, cancelJobs, clustersFor, largestArray, listQueue } from './commands.js';
import { type ArrayJob, Elements, now } from './elements.js';
import { Submissions } from './submissions.js';
import { type Placed, Submitter } from './submitter.js';

const DEFAULTS = {
  maxJobs: 1000,
  retries: 2,
  submitRetries: 10,
  elementSeconds: 60,
  pollSeconds: 30,
  latencySeconds: 60,
};
const TICK_MS = 500;

interface Tracked extends Pending, Placed {
  losses: number;
  isStarted?: boolean;
}

/** Sends tasks to Slurm as job arrays. A task is done when its record is in the store; squeue only tells when to stop waiting. */
export class SlurmExecutor implements Executor {
  private readonly tasks = new Set<Tracked>();
  private readonly logsToKeep = new Set<string>();
  private readonly wake = new AbortController();
  private loop?: Promise<void>;
  private stopping?: Promise<void>;

  private constructor(
    private readonly store: Store,
    private readonly settings: SlurmSettings & typeof DEFAULTS,
    private readonly emit: Emit,
    private readonly submissions: Submissions,
    private readonly elements: Elements,
    private readonly submitter: Submitter,
  ) {}

  static async open(store: Store, chosen: SlurmSettings, emit: Emit): Promise<SlurmExecutor> {
    await assertSlurmAnswers();
    const settings = { ...DEFAULTS, ...chosen };
    const submissions = new Submissions(store);
    const elements = new Elements(submissions, settings.pollSeconds, clustersFor(settings));
    await elements.takeOver();
    const arraySize = Math.min(...(await Promise.all(elements.clusters.map(largestArray))));
    const submitter = new Submitter(submissions, elements, settings, arraySize, (message) =>
      emit({ type: 'notice', message }),
    );
    const executor = new SlurmExecutor(store, settings, emit, submissions, elements, submitter);
    if (elements.alive.length > 0)
      executor.notify(`Taking over ${elements.alive.length} Slurm jobs of an earlier run.`);
    return executor;
  }

  run(assignment: Assignment): Promise<TaskEnd> {
    if (this.stopping) return Promise.resolve({ status: 'cancelled' });
    return new Promise((settle) => {
      const element = this.elements.alive.find(({ keys }) => keys.includes(assignment.key));
      this.tasks.add({ ...assignment, settle, losses: 0, element });
      this.loop ??= this.watch();
    });
  }

  stop(): Promise<void> {
    return (this.stopping ??= this.cancelAll());
  }

  private async watch(): Promise<void> {
    for (let pause = TICK_MS; await sleep(pause, true, { signal: this.wake.signal }).catch(() => false);) {
      try {
        if (this.tasks.size > 0) await this.elements.refresh();
        const before = performance.now();
        this.collect();
        // A large store on a slow file server is looked at less often.
        pause = Math.max(TICK_MS, 10 * (performance.now() - before));
        await this.submitter.place([...this.tasks], this.wake.signal);
      } catch (error) {
        // One message is enough for a fault that hits every task alike.
        [...this.tasks].forEach((task, index) =>
          this.finish(
            task,
            index === 0 ? { status: 'failed', message: describeError(error) } : { status: 'cancelled' },
          ),
        );
      }
    }
  }

  private collect(): void {
    if (this.tasks.size === 0) return;
    // Listing the folder makes an NFS client look again, where asking for one file may get a cached "no".
    const records = new Set(fs.readdirSync(this.store.records.folder));
    const busy = new Set<ArrayJob>();
    for (const task of this.tasks) {
      const { element } = task;
      if (!element) continue;
      if (records.has(`${task.key}.json`) && this.store.finished(task.key)) {
        // Its element has started, whatever the last poll said.
        if (element.state === 'PENDING') element.state = 'RUNNING';
        this.finish(task, { status: 'done' });
      } else if (element.endedAt !== undefined) {
        this.afterEnd(task, element, now() - element.endedAt);
      } else if (!busy.has(element)) {
        busy.add(element);
        if (element.state === 'RUNNING' && !task.isStarted) this.emit({ type: 'started', task: task.task });
        task.isStarted = element.state === 'RUNNING';
      }
    }
    const awaited = new Set([...this.tasks].map(({ element }) => element));
    const hasWorkLeft = ({ keys, endedAt }: ArrayJob): boolean =>
      endedAt === undefined && keys.some((key) => !records.has(`${key}.json`));
    this.elements.keepOnly((element) => awaited.has(element) || hasWorkLeft(element));
  }

  private afterEnd(task: Tracked, { jobName, jobId, index, state }: ArrayJob, secondsAgo: number): void {
    const error = this.submissions.errorOf(jobName, index, task.key);
    const mayStillAppear =
      ['COMPLETED', 'FAILED', 'GONE'].includes(state) && secondsAgo < this.settings.latencySeconds;
    if (!error && mayStillAppear) return;
    const fate = `Slurm job ${jobId}_${index} ended (${state}) without the output of ${task.task.id}`;
    if (!error && task.losses++ < this.settings.retries) {
      Object.assign(task, { element: undefined, isStarted: false });
      return this.notify(`${fate}; submitting it again.`);
    }
    this.logsToKeep.add(jobName);
    const advice = 'If it ran out of time or memory, raise --time or --memory.';
    this.finish(task, {
      status: 'failed',
      message: `${error ?? `${fate}, in attempt ${task.losses}. ${advice}`}\n${this.submissions.describeLog(jobName, index)}`,
    });
  }

  private async cancelAll(): Promise<void> {
    this.wake.abort();
    // An sbatch under way must return its job id first.
    await this.loop;
    const { doubtful } = this.submitter;
    try {
      await cancelJobs(this.elements.alive);
      if (doubtful.size > 0)
        await cancelJobs(
          (await listQueue(this.submissions.prefix, this.elements.clusters)).filter(
            ({ jobName, hasEnded }) => doubtful.has(jobName) && !hasEnded,
          ),
        );
      for (const jobName of [...this.elements.jobNames, ...doubtful])
        if (!this.logsToKeep.has(jobName)) this.submissions.remove(jobName);
    } catch (error) {
      this.notify(describeError(error));
    }
    for (const task of this.tasks) this.finish(task, { status: 'cancelled' });
  }

  private finish(task: Tracked, outcome: TaskEnd): void {
    this.tasks.delete(task);
    task.settle(outcome);
  }

  private notify(message: string): void {
    this.emit({ type: 'notice', message });
  }
}
