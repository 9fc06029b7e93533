import type { Scheduler } from '../pipeline/runner/scheduler.js';
import type { Store } from '../pipeline/store/store.js';
import type { Task } from '../pipeline/tasks/task.js';
import { SKIPPING } from './corpus/documents.js';
import { snapshots } from './corpus/source-files.js';
import { type Plan, type PlanOptions, planStudy } from './plan-study.js';
import type { Study } from './study/load.js';
import { Readings } from './tasks/readings.js';

interface Options extends Omit<PlanOptions, 'snapshot' | 'readings' | 'workFolder'> {
  store: Store;
  /** Without one, no task is run, and a file whose facts are needed is read on the spot. */
  scheduler?: Scheduler;
}

/** Plans a study, having cleaned the new files of its corpora. All that cannot be read fail together. */
export async function readAndPlan(
  study: Study,
  { store, scheduler, ...options }: Options,
): Promise<Plan | undefined> {
  const { workFolder } = store;
  const snapshot = snapshots();
  const readings = new Readings(store, { study, snapshot, workFolder }, scheduler !== undefined);
  const notices: string[] = [];
  let isPlanning = true;
  const plan = (): Plan => {
    notices.length = 0;
    const planned = planStudy(study, {
      ...options,
      workFolder,
      snapshot,
      readings,
      // A plan may go on to say things while it runs.
      notify: (notice) => (isPlanning ? void notices.push(notice) : options.notify(notice)),
    });
    snapshot.keepIn(store.objects);
    return planned;
  };
  let failed: Task[] = [];
  let final: Plan | undefined;
  try {
    const first = plan();
    if (!scheduler || readings.unread.size === 0) return first;
    const others = first.tasks.filter(({ stage, step }) => stage === 'clean' && step === 'text');
    const unread = [...new Set([...readings.unread, ...others])];
    failed = await scheduler.tryAll(unread);
    if (scheduler.isStopped) return undefined;
    readings.isProvisional = false;
    return (final = plan());
  } finally {
    isPlanning = false;
    for (const notice of notices) options.notify(notice);
    const fatal = failed.filter((task) => final?.tasks.includes(task) ?? !study.skipUnreadable);
    await scheduler?.fail(fatal);
    if (final && fatal.some((task) => readings.unread.has(task))) options.notify(SKIPPING);
  }
}
