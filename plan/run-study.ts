import path from 'node:path';
import { BUILT_IN_LIBRARY } from '../lib/library/built-in.js';
import { displayPath } from '../pipeline/files/walk.js';
import { Tracker } from '../pipeline/progress/tracker.js';
import type { Host, Signal } from '../pipeline/runner/host.js';
import { Logbook } from '../pipeline/runner/logbook.js';
import { Scheduler } from '../pipeline/runner/scheduler.js';
import { Store } from '../pipeline/store/store.js';
import type { Emit } from '../pipeline/tasks/events.js';
import { type Task, withDependencies } from '../pipeline/tasks/task.js';
import type { TaskRecord } from '../schemas/source/bookkeeping.js';
import { REPORT, type Report } from '../schemas/source/report.js';
import { type StageName, STAGES, stagesUpTo } from '../stages/names.js';
import type { FetchOptions } from './corpus/choose-source.js';
import { planFetch } from './corpus/fetch.js';
import { readAndPlan, type ReadPlan } from './read-and-plan.js';
import { type Finishing, finishRun, type KeptRun } from './runs/finish.js';
import { assertChoiceIsKnown, type Choice } from './study/choice.js';
import type { Study } from './study/load.js';
import { type Place, placeOf } from './study/report-folder.js';

export interface RunOptions extends FetchOptions, Pick<Finishing, 'home' | 'earlier'> {
  workFolder: string;
  choice: Choice;
  until: StageName;
  /** `all` runs every earlier stage, `needed` only what the last one needs, and `inputs` not even the last one. */
  scope: 'all' | 'needed' | 'inputs';
  keepGoing: boolean;
  host: Host;
  /** The command that makes the report again. */
  command: string;
}

export interface Run {
  tracker: Tracker;
  store: Store;
  records: Map<Task, TaskRecord>;
  isDone: boolean;
  interruptedBy?: Signal;
  plan?: ReadPlan;
  kept?: KeptRun;
  report?: Report & { page: string };
}

/** Brings a study up to date in a work folder, and publishes its report. */
export async function runStudy(study: Study, options: RunOptions): Promise<Run> {
  assertChoiceIsKnown(study, options.choice);
  const { host } = options;
  const store = new Store(options.workFolder);
  const tracker = new Tracker(STAGES);
  const display = host.openDisplay(tracker);
  let logbook: Logbook | undefined;
  let announce: Emit | undefined;
  const emit: Emit = (event) => {
    tracker.record(event);
    display.show(event);
    logbook?.record(event);
    announce?.(event);
  };
  const notify = (message: string): void => emit({ type: 'notice', message });

  async function work(scheduler: Scheduler, run: Run, book: Logbook, place: Place): Promise<void> {
    const fetch = planFetch(study, store.workFolder, options, notify);
    if (fetch && !(await scheduler.run([fetch.task]))) return;
    const { until, scope, choice } = options;
    if (until !== 'fetch' || study.library === BUILT_IN_LIBRARY) {
      const cleans = until !== 'fetch' && !(until === 'clean' && scope === 'inputs');
      run.plan = await readAndPlan(study, {
        fetch,
        store,
        choice,
        notify,
        scheduler: cleans ? scheduler : undefined,
      });
      if (scheduler.isStopped) return;
    }
    announce = run.plan?.announcer?.(run);
    run.isDone = await scheduler.run(tasksFor(options, run.plan?.tasks ?? []));
    if (!run.isDone || !run.plan || !run.records.has(run.plan.report)) return;
    if (run.plan.isComplete) book.forgetAllBut(run.plan.tasks);
    const { plan, records } = run;
    const report = store.objects.artifact(REPORT, records.get(plan.report)!.outputs.main);
    run.kept = await finishRun({
      ...options,
      study,
      place,
      plan,
      store,
      records,
      report,
      log: book.log,
      notify,
    });
    run.report = { ...report, page: path.join(place.folder, 'index.html') };
  }

  try {
    return await host.withLock(store, notify, async () => {
      const scheduler = new Scheduler(store, await host.openExecutor(store, emit), emit, options.keepGoing);
      const run: Run = { tracker, store, records: scheduler.records, isDone: false };
      const stopListening = host.onInterrupt((signal) => {
        run.interruptedBy = signal;
        void scheduler.stop();
      });
      const place = placeOf(study, store);
      if (place.name !== study.name)
        notify(
          `Another study is called ${study.name} here, so this one's report is in ${displayPath(place.folder)}. Its "name" key can give it another.`,
        );
      logbook = new Logbook(store, place.name, place.owner);
      try {
        await work(scheduler, run, logbook, place);
        if (run.isDone) logbook.save();
        return run;
      } finally {
        await scheduler.stop();
        logbook.close();
        stopListening();
      }
    });
  } finally {
    display.close();
  }
}

export function tasksFor({ until, scope }: Pick<RunOptions, 'until' | 'scope'>, tasks: Task[]): Task[] {
  const goals = tasks.filter(({ stage }) =>
    scope === 'all' ? stagesUpTo(until).includes(stage) : stage === until,
  );
  const inputs = scope === 'inputs' && [...withDependencies(goals)].filter(({ stage }) => stage !== until);
  const needed = withDependencies(inputs || goals);
  return tasks.filter((task) => needed.has(task));
}
