import type { Emit } from '../tasks/events.js';
import type { Task } from '../tasks/task.js';
import type { Assignment, Executor, TaskEnd, Pending } from './executor.js';
import { canTake, type Past, pastAfter } from './reuse.js';
import { type StageProcess, startStage } from './stage-process.js';

/** Light tasks that are all done within this time are not worth a second process, which must load and warm up too. */
const PATIENCE_MS = 750;

interface Slot {
  worker?: { process: StageProcess; past: Past };
  current?: Pending;
}

/** Runs tasks on this machine. A slot holds one process at a time, which bounds the memory. */
export class LocalExecutor implements Executor {
  private readonly slots: Slot[];
  private readonly queue: Pending[] = [];
  private readonly dying: Promise<void>[] = [];
  private patience?: NodeJS.Timeout;
  private usesAllSlots = false;
  private isSorted = true;
  private isStopped = false;

  constructor(
    private readonly workFolder: string,
    jobs: number,
    private readonly emit: Emit,
    /** Another work folder, from which inputs are read. */
    private readonly lender?: string,
  ) {
    this.slots = Array.from({ length: jobs }, () => ({}));
  }

  run(assignment: Assignment): Promise<TaskEnd> {
    if (this.isStopped) return Promise.resolve({ status: 'cancelled' });
    return new Promise((settle) => {
      this.queue.push({ ...assignment, settle });
      this.usesAllSlots ||= Boolean(assignment.task.isHeavy);
      this.isSorted = false;
      this.dispatchSoon();
    });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    for (const pending of [...this.queue.splice(0), ...this.slots.map(({ current }) => current)]) {
      pending?.settle({ status: 'cancelled' });
    }
    await Promise.all([...this.dying, ...this.slots.map(async ({ worker }) => worker?.process.kill())]);
  }

  /** Waits until all the tasks that became ready together are in the queue. */
  private dispatchSoon(): void {
    setImmediate(() => {
      if (!this.isSorted) this.queue.sort((a, b) => b.rank - a.rank);
      this.isSorted = true;
      while (this.queue.length > 0) {
        const slot = this.idleSlotFor(this.queue.at(-1)!.task);
        if (!slot) return this.waitPatiently();
        void this.work(slot, this.queue.pop()!);
      }
      clearTimeout(this.patience);
      this.patience = undefined;
    });
  }

  private waitPatiently(): void {
    this.patience ??= setTimeout(() => {
      this.usesAllSlots = true;
      this.dispatchSoon();
    }, PATIENCE_MS).unref();
  }

  private idleSlotFor(task: Task): Slot | undefined {
    const idle = this.slots.slice(0, this.usesAllSlots ? undefined : 1).filter(({ current }) => !current);
    const fit = idle.filter(({ worker }) => worker && canTake(worker.past, task));
    if (fit.length > 0) return fit.find(({ worker }) => worker!.past.step === task.step) ?? fit[0];
    // A process that is of no use to this task gives way first, so that its memory is freed.
    return idle.find(({ worker }) => worker) ?? idle[0];
  }

  private async work(slot: Slot, pending: Pending): Promise<void> {
    const { task, job } = pending;
    slot.current = pending;
    const kept = slot.worker && canTake(slot.worker.past, task) ? slot.worker : undefined;
    if (slot.worker && !kept) this.dying.push(slot.worker.process.kill());
    const process =
      kept?.process ??
      startStage(task, this.workFolder, (message) => this.emit({ type: 'notice', message }), this.lender);
    slot.worker = { process, past: pastAfter(task, kept?.past) };
    this.emit({ type: 'started', task });
    const outcome = await process.run(job);
    if (outcome.status !== 'done') {
      await process.kill();
      slot.worker = undefined;
    }
    slot.current = undefined;
    pending.settle(outcome);
    this.dispatchSoon();
  }
}
