// One worker, which does one thing at a time, in the order in which they were asked for.
import type { Progress, Zone } from '../messages.js';
import { Cancelled, type WorkerLink } from './worker-link.js';

/** Where on the page work is shown, and its errors. */
export type PageArea = Zone | 'question' | 'answer' | 'page';

export interface Work extends Progress {
  place: PageArea;
  label: string;
  since: number;
}

export type Call = WorkerLink['call'];

export class Lane {
  work?: Work;
  private queue: Promise<unknown> = Promise.resolve();
  private queued = 0;
  private cancellations = 0;

  constructor(
    private readonly link: WorkerLink,
    private readonly onChange: () => void,
  ) {
    link.onProgress = (progress) => {
      this.work &&= { ...this.work, ...progress };
      onChange();
    };
  }

  get isIdle(): boolean {
    return this.queued === 0;
  }

  /** Throws `Cancelled` if the lane is cancelled before the job's last call has returned. */
  run<Result>(place: PageArea, label: string, job: (call: Call) => Promise<Result>): Promise<Result> {
    const { cancellations } = this;
    const goOn = (): void => {
      if (cancellations !== this.cancellations) throw new Cancelled();
    };
    const call: Call = (service, ...args) => {
      goOn();
      return this.link.call(service, ...args);
    };
    this.queued++;
    const result = this.queue.then(async () => {
      try {
        goOn();
        this.work = { place, label, since: performance.now() };
        this.onChange();
        return await job(call);
      } finally {
        this.work = undefined;
        this.queued--;
        this.onChange();
      }
    });
    this.queue = result.catch(() => undefined);
    return result;
  }

  /** Drops the jobs that wait, too. */
  cancel(): void {
    this.cancellations++;
    this.work = undefined;
    this.link.cancel();
  }
}
