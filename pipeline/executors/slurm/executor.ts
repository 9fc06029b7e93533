import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Submission } from '../../../schemas/source/bookkeeping.js';
import type { SlurmSettings } from '../../../schemas/source/slurm-settings.js';
import { describeError } from '../../errors.js';
import type { Emit } from '../../tasks/events.js';
import type { Store } from '../../store/store.js';
import type { Assignment, Executor, Outcome, Pending } from '../executor.js';
import {
  assertSlurmAnswers,
  cancelJobs,
  largestArray,
  listQueue,
  type QueueEntry,
  SlurmError,
  submitArray,
} from './commands.js';
import { packElements } from './packing.js';
import { Submissions } from './submissions.js';

const DEFAULTS = { maxJobs: 1000, retries: 2, elementSeconds: 60, pollSeconds: 30, latencySeconds: 60 };
const TICK_MS = 500;
const FIRST_POLL_SECONDS = 2;
const POLL_BACKOFF = 1.5;
/** The share of maxJobs that must be free before more is submitted, so that arrays stay large and few. */
const REFILL_SHARE = 0.1;
const MAX_FAILED_POLLS = 20;

interface Element {
  jobName: string;
  index: number;
  keys: string[];
  state: string;
  endedAt?: number;
}

interface Tracked extends Pending {
  losses: number;
  element?: Element;
  isStarted?: boolean;
}

const now = (): number => performance.now() / 1000;

/** Sends tasks to Slurm as job arrays. A task is done when its record is in the store; squeue only tells when to stop waiting. */
export class SlurmExecutor implements Executor {
  private readonly tasks = new Set<Tracked>();
  private elements: Element[] = [];
  /** The job id of each array that this run submitted or took over, by name. */
  private readonly jobIds = new Map<string, string>();
  private readonly logsToKeep = new Set<string>();
  private readonly wake = new AbortController();
  private loop?: Promise<void>;
  private stopping?: Promise<void>;
  private poll = { at: 0, pause: FIRST_POLL_SECONDS, failures: 0 };

  private constructor(
    private readonly store: Store,
    private readonly settings: SlurmSettings & typeof DEFAULTS,
    private readonly emit: Emit,
    private readonly submissions: Submissions,
    private readonly maxArraySize: number,
  ) {}

  static async open(store: Store, settings: SlurmSettings, emit: Emit): Promise<SlurmExecutor> {
    await assertSlurmAnswers();
    const submissions = new Submissions(store);
    const queue = await listQueue(submissions.prefix);
    const executor = new SlurmExecutor(
      store,
      { ...DEFAULTS, ...settings },
      emit,
      submissions,
      await largestArray(),
    );
    executor.takeOver(queue.filter(({ hasEnded }) => !hasEnded));
    return executor;
  }

  run(assignment: Assignment): Promise<Outcome> {
    if (this.stopping) return Promise.resolve({ status: 'cancelled' });
    return new Promise((settle) => {
      const element = this.elements.find(
        ({ keys, endedAt }) => endedAt === undefined && keys.includes(assignment.key),
      );
      this.tasks.add({ ...assignment, settle, losses: 0, element });
      this.loop ??= this.watch();
    });
  }

  stop(): Promise<void> {
    return (this.stopping ??= this.cancelAll());
  }

  private takeOver(queue: QueueEntry[]): void {
    const known = new Map<string, Submission | undefined>();
    for (const { jobId, jobName, element: index, state } of queue) {
      if (!known.has(jobName)) known.set(jobName, this.submissions.read(jobName));
      this.jobIds.set(jobName, jobId);
      this.elements.push({ jobName, index, state, keys: known.get(jobName)?.elements[index] ?? [] });
    }
    if (queue.length > 0) this.notify(`Taking over ${queue.length} Slurm jobs of an earlier run.`);
  }

  private async watch(): Promise<void> {
    for (let pause = TICK_MS; await sleep(pause, true, { signal: this.wake.signal }).catch(() => false);) {
      try {
        if (this.tasks.size > 0 && this.elements.length > 0 && now() >= this.poll.at) await this.readQueue();
        const before = performance.now();
        this.collect();
        // A large store on a slow file server is looked at less often.
        pause = Math.max(TICK_MS, 10 * (performance.now() - before));
        await this.submitWaiting();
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

  private async readQueue(): Promise<void> {
    const { poll } = this;
    poll.at = now() + Math.min(poll.pause, this.settings.pollSeconds);
    poll.pause *= POLL_BACKOFF;
    let queue: Map<string, QueueEntry>;
    try {
      queue = new Map(
        (await listQueue(this.submissions.prefix)).map((entry) => [
          `${entry.jobName} ${entry.element}`,
          entry,
        ]),
      );
      poll.failures = 0;
    } catch (error) {
      // A busy controller does not mean that the jobs are gone.
      if (error instanceof SlurmError && ++poll.failures < MAX_FAILED_POLLS) return;
      throw error;
    }
    for (const element of this.elements) {
      const entry = queue.get(`${element.jobName} ${element.index}`);
      // An array that is cancelled while pending loses its elements' own entries.
      element.state =
        entry?.state ??
        (element.state === 'PENDING' ? 'CANCELLED' : element.endedAt === undefined ? 'GONE' : element.state);
      element.endedAt = !entry || entry.hasEnded ? (element.endedAt ?? now()) : undefined;
    }
  }

  private collect(): void {
    if (this.tasks.size === 0) return;
    // Listing the folder makes an NFS client look again, where asking for one file may get a cached "no".
    const records = new Set(fs.readdirSync(this.store.records.folder));
    const busy = new Set<Element>();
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
    const hasWorkLeft = ({ keys, endedAt }: Element): boolean =>
      endedAt === undefined && keys.some((key) => !records.has(`${key}.json`));
    this.elements = this.elements.filter((element) => awaited.has(element) || hasWorkLeft(element));
  }

  private afterEnd(task: Tracked, { jobName, index, state }: Element, secondsAgo: number): void {
    const error = this.submissions.errorOf(jobName, index, task.key);
    const mayStillAppear =
      ['COMPLETED', 'FAILED', 'GONE'].includes(state) && secondsAgo < this.settings.latencySeconds;
    if (!error && mayStillAppear) return;
    const fate = `Slurm job ${this.jobIds.get(jobName)}_${index} ended (${state}) without the output of ${task.task.id}`;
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

  private async submitWaiting(): Promise<void> {
    const waiting = [...this.tasks].filter(({ element }) => !element).sort((a, b) => a.rank - b.rank);
    for (const stage of new Set(waiting.map(({ task }) => task.stage))) {
      const packed = packElements(
        waiting.filter(({ task }) => task.stage === stage),
        this.settings.elementSeconds,
      );
      while (packed.length > 0 && !this.stopping) {
        const room =
          this.settings.maxJobs - this.elements.filter(({ endedAt }) => endedAt === undefined).length;
        if (room < Math.min(packed.length, REFILL_SHARE * this.settings.maxJobs)) return;
        await this.submit(packed.splice(0, Math.min(room, this.maxArraySize)));
      }
    }
  }

  private async submit(packed: Tracked[][]): Promise<void> {
    const { jobName, elements } = this.submissions.create(packed);
    try {
      this.jobIds.set(
        jobName,
        await submitArray(
          { jobName, folder: this.submissions.folder(jobName), elements: packed.length },
          this.settings,
        ),
      );
    } catch (error) {
      throw error instanceof SlurmError
        ? new SlurmError(
            `${error.message}\nCheck --partition, --account, --time and --memory; if there are too many jobs, set --max-jobs.`,
          )
        : error;
    }
    packed.forEach((tasks, index) => {
      const element = { jobName, index, keys: elements[index], state: 'PENDING' };
      this.elements.push(element);
      for (const task of tasks) task.element = element;
    });
  }

  private async cancelAll(): Promise<void> {
    this.wake.abort();
    // An sbatch under way must return its job id first.
    await this.loop;
    const unfinished = [
      ...new Set(
        this.elements.flatMap(({ jobName, endedAt }) =>
          endedAt === undefined ? this.jobIds.get(jobName)! : [],
        ),
      ),
    ];
    try {
      await cancelJobs(unfinished);
      for (const jobName of this.jobIds.keys())
        if (!this.logsToKeep.has(jobName)) this.submissions.remove(jobName);
    } catch (error) {
      this.notify(`${describeError(error)}\nCancel these jobs yourself: scancel ${unfinished.join(' ')}`);
    }
    for (const task of this.tasks) this.finish(task, { status: 'cancelled' });
  }

  private finish(task: Tracked, outcome: Outcome): void {
    this.tasks.delete(task);
    task.settle(outcome);
  }

  private notify(message: string): void {
    this.emit({ type: 'notice', message });
  }
}
