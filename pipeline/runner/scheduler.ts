import type { TaskRecord } from '../../schemas/source/bookkeeping.js';
import type { Executor } from '../executors/executor.js';
import { hashOf } from '../files/hash.js';
import type { Store } from '../store/store.js';
import type { Emit } from '../tasks/events.js';
import { fingerprintOf } from '../tasks/fingerprint.js';
import { dependenciesOf, jobOf, type Task } from '../tasks/task.js';

/** Runs each task once its dependencies are done, unless the store has a sound record of its fingerprint. */
export class Scheduler {
  /** The tasks that are done, whether they ran or not. */
  readonly records = new Map<Task, TaskRecord>();
  private readonly completions = new Map<Task, Promise<void>>();
  /** The first task to ask for each fingerprint. Its twins wait for it. */
  private readonly firstWith = new Map<string, Task>();
  /** Why each failed, of the tasks that are only being tried. */
  private readonly tried = new Map<Task, string | undefined>();
  isStopped = false;

  constructor(
    private readonly store: Store,
    private readonly executor: Executor,
    private readonly emit: Emit,
    private readonly keepGoing: boolean,
  ) {}

  /** Tasks must follow their dependencies, in this call or an earlier one. Returns whether all are done. */
  async run(tasks: Task[]): Promise<boolean> {
    const unseen = tasks.filter((task) => !this.completions.has(task));
    this.emit({ type: 'planned', tasks: unseen, isPartial: unseen.some((task) => this.tried.has(task)) });
    for (const task of unseen) this.completions.set(task, this.complete(task, this.completions.size));
    await Promise.all(this.completions.values());
    return tasks.every((task) => this.records.has(task));
  }

  /** Runs tasks that need no others, before the rest is planned. Returns those that failed, which counts only once `fail` says so. */
  async tryAll(tasks: Task[]): Promise<Task[]> {
    for (const task of tasks) this.tried.set(task, undefined);
    await this.run(tasks);
    return tasks.filter((task) => this.tried.get(task) !== undefined);
  }

  async fail(tasks: Task[]): Promise<void> {
    for (const task of tasks) this.emit({ type: 'failed', task, message: this.tried.get(task)! });
    if (tasks.length > 0 && !this.keepGoing) await this.stop();
  }

  stop(): Promise<void> {
    this.isStopped = true;
    return this.executor.stop();
  }

  private async complete(task: Task, rank: number): Promise<void> {
    const dependencies = dependenciesOf(task);
    await Promise.all(dependencies.map((dependency) => this.completions.get(dependency)!));
    if (this.isStopped || !dependencies.every((dependency) => this.records.has(dependency))) {
      return this.emit({ type: 'skipped', task });
    }

    const fingerprint = fingerprintOf(task, (dependency) => this.records.get(dependency)!);
    const key = hashOf(fingerprint);
    const twin = this.firstWith.get(key);
    if (twin) await this.completions.get(twin);
    else this.firstWith.set(key, task);
    if (this.isStopped) return this.emit({ type: 'skipped', task });
    const cached = task.mustRun ? undefined : this.store.finished(key);
    if (cached) {
      this.records.set(task, cached);
      return this.emit({ type: 'cached', task, key });
    }

    this.emit({ type: 'queued', task, key });
    const outcome = await this.executor.run({
      task,
      key,
      rank,
      job: jobOf(task, fingerprint),
    });
    if (outcome.status === 'cancelled') return this.emit({ type: 'skipped', task });
    const record = outcome.status === 'done' ? this.store.records.get(key) : undefined;
    if (record) {
      this.records.set(task, record);
      return this.emit({ type: 'ran', task, key });
    }
    const message =
      outcome.status === 'failed' ? outcome.message : 'Its record was deleted during the run. Run again.';
    if (this.tried.has(task)) {
      this.tried.set(task, message);
      return this.emit({ type: 'skipped', task });
    }
    this.emit({ type: 'failed', task, message });
    if (!this.keepGoing) await this.stop();
  }
}
