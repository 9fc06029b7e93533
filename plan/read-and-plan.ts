import { sha256 } from '../pipeline/files/hash.js';
import type { Scheduler } from '../pipeline/runner/scheduler.js';
import type { Store } from '../pipeline/store/store.js';
import type { Task } from '../pipeline/tasks/task.js';
import { SKIPPING } from './corpus/documents.js';
import { snapshots } from './corpus/source-files.js';
import { type Witness, witnessed } from './corpus/witness.js';
import { type Plan, type PlanOptions, planStudy } from './plan-study.js';
import type { Study } from './study/load.js';
import { Readings } from './tasks/readings.js';

interface Options extends Omit<PlanOptions, 'snapshot' | 'readings' | 'workFolder'> {
  store: Store;
  /** Without one, no task is run, and a file whose facts are needed is read on the spot. */
  scheduler?: Scheduler;
}

export interface ReadPlan extends Plan, Pick<Witness, 'listed'> {
  /** Of every file that was opened, by location. */
  hashes: Map<string, string>;
  /** By hash, the files that no task reads, and that are therefore not in the store. */
  others: Map<string, Buffer>;
}

/** Plans a study, having cleaned the new files of its corpora. All that cannot be read fail together. */
export async function readAndPlan(
  study: Study,
  { store, scheduler, ...options }: Options,
): Promise<ReadPlan | undefined> {
  const { workFolder } = store;
  const snapshot = snapshots();
  const readings = new Readings(store, { study, snapshot, workFolder }, scheduler !== undefined);
  const notices: string[] = [];
  let isPlanning = true;
  const plan = (): ReadPlan => {
    notices.length = 0;
    const { result: planned, witness } = witnessed(() =>
      planStudy(study, {
        ...options,
        workFolder,
        snapshot,
        readings,
        // A plan may go on to say things while it runs.
        notify: (notice) => (isPlanning ? void notices.push(notice) : options.notify(notice)),
      }),
    );
    snapshot.keepIn(store.objects);
    // Where a file was read twice, the copy that the tasks get counts.
    const hashes = new Map(snapshot.hashes);
    for (const [location, bytes] of witness.read)
      if (!hashes.has(location)) hashes.set(location, sha256(bytes));
    const others = new Map(
      [...witness.read].flatMap(([location, bytes]) =>
        snapshot.hashes.has(location) ? [] : [[hashes.get(location)!, bytes] as const],
      ),
    );
    return { ...planned, hashes, others, listed: witness.listed };
  };
  let failed: Task[] = [];
  let final: ReadPlan | undefined;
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
