import type { Emit } from '../tasks/events.js';
import type { Assignment, Executor, Outcome, Pending } from './executor.js';
import { type StageProcess, startStage } from './stage-process.js';

interface Slot {
  process?: StageProcess;
  current?: Pending;
}

/** Runs tasks on this machine. A slot holds one process at a time, which bounds the memory. */
export class LocalExecutor implements Executor {
  private readonly slots: Slot[];
  private readonly queue: Pending[] = [];
  private isSorted = true;
  private isStopped = false;

  constructor(
    private readonly workFolder: string,
    jobs: number,
    private readonly emit: Emit,
  ) {
    this.slots = Array.from({ length: jobs }, () => ({}));
  }

  run(assignment: Assignment): Promise<Outcome> {
    if (this.isStopped) return Promise.resolve({ status: 'cancelled' });
    return new Promise((settle) => {
      this.queue.push({ ...assignment, settle });
      this.isSorted = false;
      this.dispatchSoon();
    });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    for (const pending of [...this.queue.splice(0), ...this.slots.map(({ current }) => current)]) {
      pending?.settle({ status: 'cancelled' });
    }
    await Promise.all(this.slots.map(async ({ process }) => process?.kill()));
  }

  /** Waits until all the tasks that became ready together are in the queue. */
  private dispatchSoon(): void {
    setImmediate(() => {
      if (!this.isSorted) this.queue.sort((a, b) => b.rank - a.rank);
      this.isSorted = true;
      while (this.queue.length > 0) {
        const idle = this.slots.filter(({ current }) => !current);
        if (idle.length === 0) return;
        const next = this.queue.pop()!;
        void this.work(idle.find(({ process }) => process?.stage === next.task.stage) ?? idle[0], next);
      }
    });
  }

  private async work(slot: Slot, pending: Pending): Promise<void> {
    const { task, job } = pending;
    slot.current = pending;
    if (slot.process?.stage !== task.stage) {
      await slot.process?.kill();
      if (this.isStopped) return;
      slot.process = startStage(task.stage, this.workFolder, (message) =>
        this.emit({ type: 'notice', message }),
      );
    }
    this.emit({ type: 'started', task });
    const outcome = await slot.process.run(job);
    if (outcome.status !== 'done') {
      await slot.process.kill();
      slot.process = undefined;
    }
    slot.current = undefined;
    pending.settle(outcome);
    this.dispatchSoon();
  }
}
