// Computes stored tasks again from their stored inputs, in a folder apart, and compares the bytes.
import fs from 'node:fs';
import { groupBy } from '../../lib/general/groups.js';
import type { TaskRecord } from '../../schemas/source/bookkeeping.js';
import { LocalExecutor } from '../executors/local.js';
import { canonical } from '../files/hash.js';
import { bundleHash, bundlePath } from '../files/installation.js';
import { Tracker } from '../progress/tracker.js';
import type { Host } from '../runner/host.js';
import { Store } from '../store/store.js';
import type { Emit } from '../tasks/events.js';
import type { Task } from '../tasks/task.js';
import { type Sampled, sampleOf } from './sample.js';

/** Of the time, since a machine is seldom as fast as when it computed the task among its like. */
const PLANNED_SHARE = 0.7;
const HEAVY_SECONDS = 0.5;

/** A task as a run names it. */
export interface Claimed {
  name: string;
  stage: string;
  key: string;
  outputs?: Record<string, string>;
}

export interface Finding {
  stage: string;
  name: string;
  reason: string;
  /** The file whose removal has it computed anew. */
  record?: string;
}

export interface Recheck {
  recomputed: number;
  /** Of the time that all the run's tasks took. */
  share: number;
  differ: Finding[];
  /** Of the tasks asked about: how many other code made, and how many are no longer whole in the store. */
  otherCode: number;
  missing: number;
  stages: Record<string, { recomputed: number; tasks: number }>;
  isInterrupted?: boolean;
}

export interface RecheckOptions {
  /** An empty folder for what is computed. */
  scratch: string;
  /** Without them, all are computed. */
  sample?: { seconds: number; seed: number };
  /** Which to ask about, if not all. */
  only?: Set<string>;
  jobs: number;
  host: Pick<Host, 'openDisplay' | 'onInterrupt'>;
}

type Stored = Claimed & Sampled & { record: TaskRecord };

export const isOwnCode = ({ fingerprint: { code } }: TaskRecord): boolean =>
  Object.entries(code).every(
    ([bundle, hash]) =>
      /^[a-z]+\/[a-z.-]+$/.test(bundle) && fs.existsSync(bundlePath(bundle)) && bundleHash(bundle) === hash,
  );

/** A task of the fetch stage is left alone, since it may download, and writes outside the store. */
export async function recheck(store: Store, claimed: Claimed[], options: RecheckOptions): Promise<Recheck> {
  const { sample, only, jobs } = options;
  const all = [
    ...new Map(claimed.filter(({ stage }) => stage !== 'fetch').map((task) => [task.key, task])).values(),
  ];
  const stored = all.flatMap((task): Stored[] => {
    const record = store.records.get(task.key);
    return record ? [{ ...task, record, seconds: Math.max(record.seconds, 0.001) }] : [];
  });
  const isAsked = ({ key }: Claimed): boolean => only?.has(key) ?? true;
  const own = stored.filter((task) => isAsked(task) && isOwnCode(task.record));
  const usable = own.filter(
    ({ key, record }) =>
      store.finished(key) && Object.values(record.fingerprint.inputs).every((name) => store.isIntact(name)),
  );
  const { first, rest } = sample
    ? sampleOf(usable, PLANNED_SHARE * sample.seconds * jobs, sample.seed)
    : { first: usable, rest: [] };
  // No sample may miss a record that was changed after the run.
  const sure = new Set([
    ...first,
    ...usable.filter(({ outputs, record }) => outputs && canonical(outputs) !== canonical(record.outputs)),
  ]);
  const drawn = new Set(rest);
  const { done, isInterrupted } = await recompute(
    store,
    [...sure],
    usable.filter((task) => drawn.has(task) && !sure.has(task)),
    options,
  );

  const secondsOf = (tasks: Iterable<Stored>): number =>
    [...tasks].reduce((total, { seconds }) => total + seconds, 0);
  const covered = stored.filter((task) => done.has(task));
  const asked = stored.filter(isAsked).length;
  return {
    recomputed: done.size,
    // A task without a record counts as a usual one.
    share: covered.length === 0 ? 0 : (secondsOf(covered) / secondsOf(stored)) * (stored.length / all.length),
    differ: covered.flatMap((task) => {
      const { stage, name, key } = task;
      const reason = done.get(task);
      return reason ? [{ stage, name, reason, record: store.records.path(key) }] : [];
    }),
    otherCode: asked - own.length,
    missing: all.filter(isAsked).length - asked + own.length - usable.length,
    stages: Object.fromEntries(
      Array.from(
        groupBy(all, ({ stage }) => stage),
        ([stage, { length }]) => [
          stage,
          { recomputed: covered.filter((task) => task.stage === stage).length, tasks: length },
        ],
      ),
    ),
    isInterrupted,
  };
}

/** Gives, for each task that it got to, why it differs. When the time is up, it waits only for the `sure` ones. */
async function recompute(
  store: Store,
  sure: Stored[],
  others: Stored[],
  { scratch, sample, jobs, host }: RecheckOptions,
): Promise<{ done: Map<Stored, string | undefined>; isInterrupted?: boolean }> {
  const chosen = [...sure, ...others];
  const tracker = new Tracker([...new Set(chosen.map(({ stage }) => stage))]);
  const display = host.openDisplay(tracker);
  const emit: Emit = (event) => {
    tracker.record(event);
    display.show(event);
  };
  const executor = new LocalExecutor(scratch, jobs, emit, store.workFolder);
  const fresh = new Store(scratch).records;
  const result: Awaited<ReturnType<typeof recompute>> = { done: new Map() };
  const stopListening = host.onInterrupt(() => {
    result.isInterrupted = true;
    void executor.stop();
  });
  const tasks = chosen.map(asTask);
  emit({ type: 'planned', tasks });
  const runs = chosen.map(async (each, rank) => {
    const { name, key, record, outputs = record.outputs } = each;
    const task = tasks[rank];
    const outcome = await executor.run({
      task,
      key,
      rank,
      job: { id: name, fingerprint: record.fingerprint, context: { shownAs: name } },
    });
    emit(outcome.status === 'cancelled' ? { type: 'skipped', task } : { type: 'ran', task, key });
    if (outcome.status === 'failed') result.done.set(each, `it failed: ${outcome.message}`);
    if (outcome.status !== 'done') return;
    const now = fresh.get(key)!.outputs;
    const differing = Object.keys({ ...now, ...outputs, ...record.outputs }).filter(
      (output) => now[output] !== outputs[output] || now[output] !== record.outputs[output],
    );
    result.done.set(
      each,
      differing.length > 0
        ? `its inputs give other bytes than are stored, for ${differing.join(' and ')}`
        : undefined,
    );
  });
  const timer =
    sample &&
    setTimeout(
      () => void Promise.all(runs.slice(0, sure.length)).then(() => executor.stop()),
      1000 * sample.seconds,
    );
  try {
    await Promise.all(runs);
    return result;
  } finally {
    clearTimeout(timer);
    await executor.stop();
    stopListening();
    display.close();
  }
}

const asTask = ({ name, stage, seconds, record: { fingerprint } }: Stored): Task => ({
  id: name,
  stage,
  step: fingerprint.step!,
  params: fingerprint.params,
  inputs: {},
  cost: seconds,
  isHeavy: seconds > HEAVY_SECONDS,
  holds: fingerprint.inputs.features,
});
