import { openDisplay } from '../progress/display.js';
import { withLock } from '../store/lock.js';
import type { Host, Signal } from './host.js';
import { type ExecutorChoice, openExecutor } from './open-executor.js';

const SIGNALS: Signal[] = ['SIGINT', 'SIGTERM'];

export const terminalHost = (choice: ExecutorChoice): Host => ({
  openDisplay,
  openExecutor: (store, emit) => openExecutor(choice, store, emit),
  withLock,
  onInterrupt(interrupt) {
    let isFirst = true;
    const listener = (signal: Signal): void => {
      // A second signal must not wait for a cluster that does not answer.
      if (!isFirst) process.exit(1);
      isFirst = false;
      interrupt(signal);
    };
    for (const signal of SIGNALS) process.on(signal, listener);
    return () => SIGNALS.forEach((signal) => process.off(signal, listener));
  },
});
