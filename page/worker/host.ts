// A run in the worker: one task at a time, with its progress and its finished work sent to the window.
import { describeError } from '../../pipeline/errors.js';
import type { Executor, Pending } from '../../pipeline/executors/executor.js';
import type { Host } from '../../pipeline/runner/host.js';
import type { Store } from '../../pipeline/store/store.js';
import type { Emit } from '../../pipeline/tasks/events.js';
import { perform } from '../../pipeline/worker/perform.js';
import type { Bytes } from '../desk.js';
import { entryAt } from '../node/disk.js';
import { report, send } from './progress.js';

/** In the planner's rough seconds. */
const LONG_TASK = 0.1;

export const pageHost = (listen: Emit): Host => ({
  openDisplay: (tracker) => ({
    show(event) {
      listen(event);
      const isDue =
        event.type === 'started' && (event.task.cost >= LONG_TASK || event.task.stage === 'fetch');
      if (event.type === 'started')
        report({ stages: tracker.stages, secondsLeft: tracker.secondsLeft }, isDue);
    },
    close: () => undefined,
  }),
  openExecutor: (store, emit) => Promise.resolve(oneAtATime(store, emit)),
  withLock: (_store, _notify, work) => work(),
  // The window cancels by ending the worker.
  onInterrupt: () => () => undefined,
});

function oneAtATime(store: Store, emit: Emit): Executor {
  const waiting: Pending[] = [];
  let isWorking = false;
  let isStopped = false;
  async function work(): Promise<void> {
    for (isWorking = true; await hasNext();) {
      const { task, job, key, settle } = waiting.sort((a, b) => b.rank - a.rank).pop()!;
      emit({ type: 'started', task });
      try {
        await perform(job, task.stage, store, (message) => emit({ type: 'notice', message }));
        handOver(store, key);
        settle({ status: 'done' });
      } catch (error) {
        settle({ status: 'failed', message: describeError(error) });
      }
    }
  }
  /** Waits until the scheduler has handed in all that the last task made ready. A timer would be slowed in a hidden tab. */
  const hasNext = (): Promise<boolean> =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve((isWorking = waiting.length > 0));
      };
      port2.postMessage(undefined);
    });
  return {
    run: (assignment) =>
      new Promise((settle) => {
        if (isStopped) return settle({ status: 'cancelled' });
        waiting.push({ ...assignment, settle });
        if (!isWorking) void work();
      }),
    stop() {
      isStopped = true;
      for (const { settle } of waiting.splice(0)) settle({ status: 'cancelled' });
      return Promise.resolve();
    },
  };
}

/** So that it outlives this worker. */
function handOver({ records, objects }: Store, key: string): void {
  const files = [records.path(key), ...records.get(key)!.files.map((name) => objects.path(name))];
  send({ stored: new Map(files.map((file) => [file, entryAt(file) as Bytes])) });
}
