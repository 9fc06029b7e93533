import { groupBy } from '../../../lib/general/groups.js';
import type { Submission } from '../../../schemas/source/bookkeeping.js';
import type { SlurmSettings } from '../../../schemas/source/slurm-settings.js';
import type { Assignment } from '../executor.js';
import { type Cluster, listQueue, SlurmError, submitArray } from './commands.js';
import { type ArrayJob, type Elements, now } from './elements.js';
import { packElements } from './packing.js';
import { Submissions } from './submissions.js';

/** The share of maxJobs that must be free before more is submitted, so that arrays stay large and few. */
const REFILL_SHARE = 0.1;
/** Of these, the job may have been accepted all the same. */
const NO_ANSWER =
  /timed out|zero bytes|unable to contact|standby|connection|gave no answer|unexpected message/i;
const LIMIT = /submit ?(?:job|limit)|MaxJobCount|temporarily|queue full|try again/i;
/** Slurm gives one message for all its limits, and names the one that was met before it. These never lift. */
const LASTING_LIMIT = /(?:QOS|Assoc)(?:Max|Min|Grp)(?!Submit)/;

export interface Placed extends Assignment {
  element?: ArrayJob;
}

interface Attempt {
  submission: Submission;
  packed: Placed[][];
}

type Settings = SlurmSettings &
  Required<Pick<SlurmSettings, 'maxJobs' | 'elementSeconds' | 'pollSeconds' | 'submitRetries'>>;

/** Turns waiting tasks into job arrays, within the cluster's limits. */
export class Submitter {
  /** The names of the jobs that sbatch did not answer for. Any of them may turn up in the queue. */
  readonly doubtful = new Set<string>();
  private unanswered?: Attempt;
  private failures = 0;
  private notBefore = 0;

  constructor(
    private readonly submissions: Submissions,
    private readonly elements: Elements,
    private readonly settings: Settings,
    private arraySize: number,
    private readonly notify: (message: string) => void,
  ) {}

  /** Gives each task its element, as far as there is room. After a passing fault it returns, and tries again in a later call. */
  async place(tasks: Placed[], stop: AbortSignal): Promise<void> {
    if (now() < this.notBefore || tasks.length === 0) return;
    try {
      await this.lookForUnanswered();
      await this.submitWaiting(tasks, stop);
    } catch (error) {
      if (!(error instanceof SlurmError)) throw error;
      this.backOff(error);
    }
  }

  private async submitWaiting(tasks: Placed[], stop: AbortSignal): Promise<void> {
    const { maxJobs, elementSeconds } = this.settings;
    const waiting = tasks.filter(({ element }) => !element).sort((a, b) => a.rank - b.rank);
    for (const own of groupBy(waiting, ({ task }) => task.stage).values()) {
      const packed = packElements(own, elementSeconds);
      while (packed.length > 0 && !stop.aborted) {
        const room = maxJobs - this.elements.alive.length;
        if (room < Math.min(packed.length, REFILL_SHARE * maxJobs)) return;
        await this.submit(packed.splice(0, Math.min(room, this.arraySize)));
      }
    }
  }

  private async submit(packed: Placed[][]): Promise<void> {
    const attempt = { submission: this.submissions.create(packed), packed };
    const { jobName } = attempt.submission;
    try {
      this.accept(
        attempt,
        await submitArray(
          { jobName, folder: this.submissions.folder(jobName), elements: packed.length },
          this.settings,
        ),
      );
    } catch (error) {
      if (NO_ANSWER.test((error as Error).message)) {
        this.unanswered = attempt;
        this.doubtful.add(jobName);
      } else {
        this.submissions.remove(jobName);
        // An array that is larger than the limit would never get in.
        this.arraySize = Math.ceil(packed.length / 2);
      }
      throw error;
    }
  }

  private async lookForUnanswered(): Promise<void> {
    if (!this.unanswered) return;
    const [job] = await listQueue(this.unanswered.submission.jobName, this.elements.clusters);
    if (job) {
      this.notify(`Slurm had accepted job ${job.jobId} after all.`);
      this.accept(this.unanswered, job);
    }
    this.unanswered = undefined;
  }

  private accept(
    { submission: { jobName, elements }, packed }: Attempt,
    job: { jobId: string; cluster: Cluster },
  ): void {
    const { clusters } = this.elements;
    const cluster = job.cluster ?? (clusters.length === 1 ? clusters[0] : undefined);
    packed.forEach((tasks, index) => {
      const element = this.elements.add({
        jobName,
        jobId: job.jobId,
        cluster,
        index,
        keys: elements[index],
        state: 'PENDING',
      });
      for (const task of tasks) task.element = element;
    });
    this.failures = 0;
    this.doubtful.delete(jobName);
    if (cluster) this.submissions.noteCluster(jobName, cluster);
  }

  private backOff({ message }: SlurmError): void {
    const isLimit = LIMIT.test(message) && !LASTING_LIMIT.test(message);
    const { submitRetries, pollSeconds } = this.settings;
    // A limit that our own jobs fill lifts when they end, however long that takes.
    const isOwnDoing = isLimit && this.elements.alive.length > 0;
    const isPassing = isLimit || this.unanswered !== undefined;
    if (!isPassing || (!isOwnDoing && this.failures >= submitRetries)) {
      const tries = isPassing
        ? `\nIt was tried ${this.failures + 1} times; submitRetries sets how often.`
        : '';
      throw new SlurmError(
        `${message}${tries}\nCheck --partition, --account, --time and --memory; if there are too many jobs, set --max-jobs.`,
      );
    }
    const pause = isOwnDoing ? pollSeconds : Math.min(pollSeconds, 2 ** ++this.failures);
    this.notBefore = now() + pause;
    this.notify(`${message.replaceAll('\n', ' ')}; trying again in ${Math.ceil(pause)} s.`);
  }
}
