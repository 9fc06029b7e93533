import type { Emit } from '../tasks/events.js';
import type { Task } from '../tasks/task.js';
import { memoryFor } from './capacity.js';
import type { Assignment, Executor, TaskEnd, Pending } from './executor.js';
import { canTake, type Past, pastAfter } from './reuse.js';
import { type StageProcess, startStage } from './stage-process.js';

/** Light tasks that are all done within this time are not worth a second process, which must load and warm up too. */
const PATIENCE_MS = 750;

interface Slot {
  worker?: { process: StageProcess; past: Past };
  current?: Pending;
}

const keptFor = ({ worker }: Slot, task: Task): Slot['worker'] =>
  worker && canTake(worker.past, task) ? worker : undefined;

/** Runs tasks on this machine. A slot holds one process at a time, and stays empty while large tasks need its memory. */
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
    /** In bytes, for all workers together. */
    private readonly memory = memoryFor(jobs),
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
        const { task } = this.queue.at(-1)!;
        const slot = this.idleSlotFor(task);
        if (!slot) return this.waitPatiently();
        if (!this.makeRoom(slot, task)) return;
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

  /** Ends idle processes if the task needs their memory. Returns whether it can start, which alone it always can. */
  private makeRoom(slot: Slot, task: Task): boolean {
    const needed = pastAfter(task, keptFor(slot, task)?.past).memory;
    const fitsBeside = (slots: Slot[]): boolean =>
      slots.reduce((all, { worker }) => all + (worker?.past.memory ?? 0), needed) <= this.memory;
    const others = this.slots.filter((other) => other !== slot);
    const busy = others.filter(({ current }) => current);
    if (busy.length > 0 && !fitsBeside(busy)) return false;
    for (const other of others)
      if (other.worker && !other.current && !fitsBeside(others)) {
        this.dying.push(other.worker.process.kill());
        other.worker = undefined;
      }
    return true;
  }

  private async work(slot: Slot, pending: Pending): Promise<void> {
    const { task, job } = pending;
    slot.current = pending;
    const kept = keptFor(slot, task);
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
