import type { Emit } from '../tasks/events.js';
import type { Task } from '../tasks/task.js';
import type { Assignment, Executor, Outcome, Pending } from './executor.js';
import { type StageProcess, startStage } from './stage-process.js';

interface Slot {
  process?: StageProcess;
  /** What the process holds. */
  holds?: string;
  current?: Pending;
}

/** Runs tasks on this machine. A slot holds one process at a time, which bounds the memory. */
export class LocalExecutor implements Executor {
  private readonly slots: Slot[];
  private readonly queue: Pending[] = [];
  private readonly dying: Promise<void>[] = [];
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
    await Promise.all([...this.dying, ...this.slots.map(async ({ process }) => process?.kill())]);
  }

  /** Waits until all the tasks that became ready together are in the queue. */
  private dispatchSoon(): void {
    setImmediate(() => {
      if (!this.isSorted) this.queue.sort((a, b) => b.rank - a.rank);
      this.isSorted = true;
      while (this.queue.length > 0) {
        const slot = this.idleSlotFor(this.queue.at(-1)!.task.stage);
        if (!slot) return;
        void this.work(slot, this.queue.pop()!);
      }
      this.warmUp();
    });
  }

  private idleSlotFor(stage: string): Slot | undefined {
    const idle = this.slots.filter(({ current }) => !current);
    return (
      idle.find(({ process }) => process?.stage === stage) ?? idle.find(({ process }) => !process) ?? idle[0]
    );
  }

  /** In a short run, loading a stage takes as long as its work. So an idle slot loads the next one meanwhile. */
  private warmUp(): void {
    const next = this.slots.find(({ current }) => current?.next)?.current!.next;
    const slot = next && !this.isStopped && this.idleSlotFor(next.stage);
    if (slot) this.load(slot, next);
  }

  private load(slot: Slot, { stage, step }: Task, holds?: string): StageProcess {
    // Memory that a process has once used is slow to come back, and WebAssembly's never does.
    const isFit = slot.process?.stage === stage && (!holds || !slot.holds || holds === slot.holds);
    slot.holds = isFit ? (holds ?? slot.holds) : holds;
    if (isFit) return slot.process!;
    if (slot.process) this.dying.push(slot.process.kill());
    return (slot.process = startStage(stage, step, this.workFolder, (message) =>
      this.emit({ type: 'notice', message }),
    ));
  }

  private async work(slot: Slot, pending: Pending): Promise<void> {
    const { task, job } = pending;
    slot.current = pending;
    const process = this.load(slot, task, task.holds && `${task.step} ${task.holds}`);
    this.emit({ type: 'started', task });
    const outcome = await process.run(job);
    if (outcome.status !== 'done') {
      await process.kill();
      slot.process = undefined;
    }
    slot.current = undefined;
    pending.settle(outcome);
    this.dispatchSoon();
  }
}
