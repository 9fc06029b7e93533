import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy } from '../../../lib/general/groups.js';
import { type Cluster, listQueue, type QueueEntry, SlurmError } from './commands.js';
import type { Submissions } from './submissions.js';

const FIRST_POLL_SECONDS = 2;
const POLL_BACKOFF = 1.5;
const MAX_FAILED_POLLS = 20;
const FIRST_POLL_RETRIES = 4;

/** One job of an array. */
export interface ArrayJob {
  jobName: string;
  jobId: string;
  cluster: Cluster;
  index: number;
  keys: string[];
  state: string;
  endedAt?: number;
}

export const now = (): number => performance.now() / 1000;

/** What is known of this work folder's jobs, from submitting them and from squeue. */
export class Elements {
  /** Of every array that this run submitted or took over. */
  readonly jobNames = new Set<string>();
  private known: ArrayJob[] = [];
  private poll = { at: 0, pause: FIRST_POLL_SECONDS, failures: 0 };

  constructor(
    private readonly submissions: Submissions,
    private readonly pollSeconds: number,
    /** Where a job may have gone. */
    readonly clusters: Cluster[],
  ) {}

  get alive(): ArrayJob[] {
    return this.known.filter(({ endedAt }) => endedAt === undefined);
  }

  add(element: ArrayJob): ArrayJob {
    this.jobNames.add(element.jobName);
    this.known.push(element);
    return element;
  }

  keepOnly(isNeeded: (element: ArrayJob) => boolean): void {
    this.known = this.known.filter(isNeeded);
  }

  /** Finds the jobs of a runner that died. */
  async takeOver(retries = FIRST_POLL_RETRIES): Promise<void> {
    let queue: QueueEntry[];
    try {
      queue = await listQueue(this.submissions.prefix, [...this.clusters, ...this.submissions.clusters()]);
    } catch (error) {
      if (retries === 0 || !(error instanceof SlurmError)) throw error;
      await sleep(1000 * Math.min(FIRST_POLL_SECONDS, this.pollSeconds));
      return this.takeOver(retries - 1);
    }
    for (const [jobName, own] of groupBy(
      queue.filter(({ hasEnded }) => !hasEnded),
      (entry) => entry.jobName,
    )) {
      const submission = this.submissions.read(jobName);
      // A cluster may have been asked twice, once by its name.
      for (const [index, [{ jobId, cluster, state }]] of groupBy(own, ({ element }) => element))
        this.add({ jobName, jobId, cluster, index, state, keys: submission?.elements[index] ?? [] });
    }
  }

  /** Asks squeue, unless it was asked too lately. */
  async refresh(): Promise<void> {
    const { poll } = this;
    if (this.known.length === 0 || now() < poll.at) return;
    poll.at = now() + Math.min(poll.pause, this.pollSeconds);
    poll.pause *= POLL_BACKOFF;
    try {
      this.update(
        await listQueue(
          this.submissions.prefix,
          this.known.map(({ cluster }) => cluster),
        ),
      );
      poll.failures = 0;
    } catch (error) {
      // A busy controller does not mean that the jobs are gone.
      if (!(error instanceof SlurmError) || ++poll.failures >= MAX_FAILED_POLLS) throw error;
    }
  }

  private update(entries: QueueEntry[]): void {
    const queue = new Map(entries.map((entry) => [`${entry.jobName} ${entry.element}`, entry]));
    for (const element of this.known) {
      const entry = queue.get(`${element.jobName} ${element.index}`);
      // An array that is cancelled while pending loses its elements' own entries.
      element.state =
        entry?.state ??
        (element.state === 'PENDING' ? 'CANCELLED' : element.endedAt === undefined ? 'GONE' : element.state);
      element.endedAt = !entry || entry.hasEnded ? (element.endedAt ?? now()) : undefined;
    }
  }
}
