import type { SlurmSettings } from '../../../schemas/source/slurm-settings.js';
import type { Assignment } from '../executor.js';
import { SlurmError, submitArray } from './commands.js';
import type { Element, Elements } from './elements.js';
import { packElements } from './packing.js';
import type { Submissions } from './submissions.js';

/** The share of maxJobs that must be free before more is submitted, so that arrays stay large and few. */
const REFILL_SHARE = 0.1;

export interface Placed extends Assignment {
  element?: Element;
}

/** Turns waiting tasks into job arrays, within the cluster's limits. */
export class Submitter {
  constructor(
    private readonly submissions: Submissions,
    private readonly elements: Elements,
    private readonly settings: SlurmSettings & { maxJobs: number; elementSeconds: number },
    private readonly maxArraySize: number,
  ) {}

  /** Gives each task its element, as far as there is room. */
  async place(tasks: Placed[], stop: AbortSignal): Promise<void> {
    const { maxJobs, elementSeconds } = this.settings;
    const waiting = tasks.filter(({ element }) => !element).sort((a, b) => a.rank - b.rank);
    for (const stage of new Set(waiting.map(({ task }) => task.stage))) {
      const packed = packElements(
        waiting.filter(({ task }) => task.stage === stage),
        elementSeconds,
      );
      while (packed.length > 0 && !stop.aborted) {
        const room = maxJobs - this.elements.alive.length;
        if (room < Math.min(packed.length, REFILL_SHARE * maxJobs)) return;
        await this.submit(packed.splice(0, Math.min(room, this.maxArraySize)));
      }
    }
  }

  private async submit(packed: Placed[][]): Promise<void> {
    const { jobName, elements } = this.submissions.create(packed);
    let jobId: string;
    try {
      jobId = await submitArray(
        { jobName, folder: this.submissions.folder(jobName), elements: packed.length },
        this.settings,
      );
    } catch (error) {
      throw error instanceof SlurmError
        ? new SlurmError(
            `${error.message}\nCheck --partition, --account, --time and --memory; if there are too many jobs, set --max-jobs.`,
          )
        : error;
    }
    packed.forEach((tasks, index) => {
      const element = this.elements.add({ jobName, jobId, index, keys: elements[index], state: 'PENDING' });
      for (const task of tasks) task.element = element;
    });
  }
}
