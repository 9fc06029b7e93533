import type { Fingerprint, RunLog, TaskRecord } from '../../schemas/source/bookkeeping.js';
import { hashOf } from '../files/hash.js';
import type { Store } from '../store/store.js';
import { describeChanges, fingerprintOf } from '../tasks/fingerprint.js';
import { dependenciesOf, type Task } from '../tasks/task.js';

export interface Prospect {
  task: Task;
  /** A waiting task runs only if a stale one before it changes its output. */
  state: 'fresh' | 'stale' | 'waiting';
  reasons: string[];
  /** Of a fresh task. */
  record?: TaskRecord;
}

/** What a run would do, and why. It changes nothing. */
export function forecast(tasks: Task[], store: Store, log: RunLog): Prospect[] {
  const fresh = new Map<Task, TaskRecord>();
  return tasks.map((task) => {
    const unsettled = dependenciesOf(task).filter((dependency) => !fresh.has(dependency));
    if (unsettled.length > 0) {
      const others = unsettled.length > 1 ? ` and ${unsettled.length - 1} more` : '';
      return { task, state: 'waiting', reasons: [`depends on ${unsettled[0].id}${others}`] };
    }
    if (task.mustRun) return { task, state: 'stale', reasons: [task.mustRun] };
    const fingerprint = fingerprintOf(task, (dependency) => fresh.get(dependency)!);
    const record = store.finished(hashOf(fingerprint));
    if (!record)
      return { task, state: 'stale', reasons: whyStale(fingerprint, log.finished[task.id], store) };
    fresh.set(task, record);
    return { task, state: 'fresh', reasons: [], record };
  });
}

function whyStale(fingerprint: Fingerprint, lastKey: string | undefined, store: Store): string[] {
  const damaged = store.records.get(hashOf(fingerprint))?.files.find((name) => !store.objects.isIntact(name));
  if (damaged) return [`its output ${damaged} was changed or deleted`];
  if (lastKey === undefined) return ['it has not run before'];
  const last = store.records.get(lastKey);
  return last ? describeChanges(last.fingerprint, fingerprint) : ['its record was changed or deleted'];
}
