import type { Executor } from '../executors/executor.js';
import type { Display } from '../progress/display.js';
import type { Tracker } from '../progress/tracker.js';
import type { withLock } from '../store/lock.js';
import type { Store } from '../store/store.js';
import type { Emit } from '../tasks/events.js';

export type Signal = 'SIGINT' | 'SIGTERM';

/** What a run needs of the place where it happens: a terminal, or a page in a browser. */
export interface Host {
  openDisplay(tracker: Tracker): Display;
  openExecutor(store: Store, emit: Emit): Promise<Executor>;
  withLock: typeof withLock;
  /** Returns what ends the listening. */
  onInterrupt(interrupt: (signal: Signal) => void): () => void;
}
