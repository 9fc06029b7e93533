// What a deposit's artifacts claim, held against what its own study calls for. Its list of tasks is not taken on trust.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { without } from '../../lib/general/groups.js';
import { PAGE_DIGESTS } from '../../lib/library/built-in.js';
import { canonical } from '../../pipeline/files/hash.js';
import { unlessDamaged } from '../../pipeline/history/history.js';
import { type Claimed, type Finding, isOwnCode } from '../../pipeline/history/recheck.js';
import { Store } from '../../pipeline/store/store.js';
import { fingerprintOf } from '../../pipeline/tasks/fingerprint.js';
import { dependenciesOf, type Task } from '../../pipeline/tasks/task.js';
import type { Fingerprint, TaskRecord } from '../../schemas/source/bookkeeping.js';
import { LIBRARY_PAGES } from '../../schemas/source/methods/library.js';
import { REPORT } from '../../schemas/source/report.js';
import { whyNotPublished } from '../../stages/report/shared/publishing/published.js';
import { snapshots } from '../corpus/source-files.js';
import { planStudy } from '../plan-study.js';
import { Readings } from '../tasks/readings.js';
import type { Deposit } from './open.js';
import { PARTS } from './parts.js';
import { unpackDeposit } from './unpack.js';

export interface Claims {
  store: Store;
  /** Only these may be computed. */
  tasks: Claimed[];
  /** What is wrong before anything is. */
  differ: Finding[];
}

/** A report also tells where its author's texts were fetched from, and in how many tasks, which a deposit's study does not. */
const withoutOrigin = ({ params, inputs, ...rest }: Fingerprint): string =>
  canonical([rest, without(params, 'changes', 'diagram'), without(inputs, 'listing')]);

/** The library is all that a deposit's study fetches. That is not done again, but its pages have known digests. */
function hasTruePages(store: Store, { outputs }: TaskRecord): boolean {
  const pages = unlessDamaged(() => store.objects.artifact(LIBRARY_PAGES, outputs.main).pages);
  return [...PAGE_DIGESTS].every(([file, digest]) => pages?.[file]?.startsWith(digest));
}

/** Unpacks the deposit into an empty `folder`, with a store of its own. */
export function claimsOf(deposit: Deposit, folder: string): Claims {
  const { shownAs, artifacts, run } = deposit;
  if (artifacts.length === 0 || !run?.record)
    throw new InputError(
      `${shownAs}: it holds no artifacts to recheck. \`medlatin run ${shownAs}\` computes its results anew; \`medlatin pack --artifacts\` adds them.`,
    );
  const { study, choice, folder: unpacked } = unpackDeposit(deposit, folder);
  for (const { name, read } of artifacts) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), read());
  }
  const store = new Store(folder);
  const snapshot = snapshots();
  const readings = new Readings(store, { study, snapshot, workFolder: folder }, false);
  const plan = planStudy(study, { workFolder: folder, choice, snapshot, readings, notify: () => undefined });
  const listed = new Map(run.record.tasks.map((task) => [task.name, task]));
  const records = new Map(
    plan.tasks.map((task) => [
      task,
      listed.has(task.id) ? store.records.get(listed.get(task.id)!.key) : undefined,
    ]),
  );
  const hasOtherCode = [...records].some(
    ([task, record]) => record && task.stage !== 'fetch' && !isOwnCode(record),
  );

  const whyFalse = (task: Task, record?: TaskRecord): string | undefined => {
    if (!record) return 'the study calls for it, and the deposit has no sound record of it';
    if (task.stage === 'fetch')
      return hasTruePages(store, record) ? undefined : 'its pages are not those of the built-in library';
    if (!isOwnCode(record) || dependenciesOf(task).some((other) => !records.get(other))) return undefined;
    const expected = fingerprintOf(task, (other) => records.get(other)!);
    const [claimed, planned] = [record.fingerprint, expected].map(
      task === plan.report ? withoutOrigin : canonical,
    );
    if (claimed !== planned) return 'its record is of other texts or settings than the deposit holds';
    return store.finished(listed.get(task.id)!.key)
      ? undefined
      : 'its artifact is missing, or is not what its hash says';
  };
  const differ: Finding[] = [];
  const tasks = plan.tasks.flatMap((task): Claimed[] => {
    const record = records.get(task);
    // Other code may plan other tasks.
    const reason = record || !hasOtherCode ? whyFalse(task, record) : undefined;
    if (reason) differ.push({ stage: task.stage, name: task.id, reason });
    const isChecked =
      record && !reason && (!isOwnCode(record) || dependenciesOf(task).every((other) => records.get(other)));
    // A key that no record has counts as missing.
    return [
      {
        name: task.id,
        stage: task.stage,
        key: isChecked ? listed.get(task.id)!.key : `unsound ${task.id}`,
        outputs: listed.get(task.id)?.outputs,
      },
    ];
  });
  const report = records.get(plan.report);
  const isSound = report && store.finished(listed.get(plan.report.id)!.key);
  const reason =
    isSound &&
    whyNotPublished(
      path.join(unpacked, PARTS.report),
      store.objects.artifact(REPORT, report.outputs.main),
      store.objects,
    );
  if (reason)
    differ.push({
      stage: 'report',
      name: plan.report.id,
      reason: `the deposit's report is not the one that its artifacts hold: ${reason.slice(reason.lastIndexOf(PARTS.report))}`,
    });
  return { store, tasks, differ };
}
