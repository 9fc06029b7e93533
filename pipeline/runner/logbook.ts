import type { RunLog } from '../../schemas/source/bookkeeping.js';
import type { Store } from '../store/store.js';
import type { RunEvent } from '../tasks/events.js';
import type { Task } from '../tasks/task.js';

const SAVE_EVERY_MS = 2000;

/** Keeps a run log up to date during a run. `status` explains changes against it, and `gc` keeps what it names. */
export class Logbook {
  readonly log: RunLog;
  private readonly started: Set<string>;
  private readonly timer = setInterval(() => this.isDirty && this.trySave(), SAVE_EVERY_MS);
  private isDirty = false;

  constructor(
    private readonly store: Store,
    private readonly name: string,
    owner: string,
  ) {
    this.log = { ...store.readLog(name), owner };
    this.started = new Set(this.log.started);
  }

  record(event: RunEvent): void {
    if (!('key' in event)) return;
    this.isDirty = true;
    if (event.type === 'queued') this.started.add(event.key);
    else {
      this.started.delete(event.key);
      const { finished } = this.log;
      const { id } = event.task;
      // Until a whole run has ended, the last one's results are still the ones to go back to.
      if (Object.hasOwn(finished, id) && finished[id] !== event.key)
        (this.log.superseded ??= {})[id] ??= finished[id];
      finished[id] = event.key;
    }
  }

  forgetAllBut(tasks: Task[]): void {
    this.log.finished = Object.fromEntries(tasks.map(({ id }) => [id, this.log.finished[id]]));
    this.log.superseded = undefined;
    this.started.clear();
  }

  save(): void {
    const finished = Object.fromEntries(
      Object.entries(this.log.finished).sort(([a], [b]) => (a < b ? -1 : 1)),
    );
    this.store.writeLog(this.name, { ...this.log, finished, started: [...this.started] });
    this.isDirty = false;
  }

  close(): void {
    clearInterval(this.timer);
    if (this.isDirty) this.trySave();
  }

  private trySave(): void {
    try {
      this.save();
    } catch {
      // On a full disk the failing task says so; a log that is behind costs only an explanation.
    }
  }
}
