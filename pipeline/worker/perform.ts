import { stepBundle } from '../files/step-bundle.js';
import type { Store } from '../store/store.js';
import type { Job } from '../tasks/task.js';
import { type Step, TaskIo } from './task-io.js';

/** Runs a job's step, records it in the store, and returns its outputs. `stage` is the program that is running. */
export async function perform(
  job: Job,
  stage: string,
  store: Store,
  notify: (notice: string) => void,
): Promise<Record<string, string>> {
  const { fingerprint, context } = job;
  const io = new TaskIo(store.objects, job, notify);
  // The stages' programs have the same bytes, so any may do another's task, unless it is damaged.
  io.assertCode(`stages/${stage}`, `stages/${fingerprint.stage}`);
  const { run } = await io.load<{ run: Step<object, object, Record<string, unknown>, object | undefined> }>(
    stepBundle(fingerprint),
  );
  const started = performance.now();
  const cpuBefore = process.cpuUsage();
  const outputs = await run(fingerprint.params, io, context);
  const { user, system } = process.cpuUsage(cpuBefore);
  const seconds = Math.round(performance.now() - started) / 1000;
  store.records.put({
    fingerprint,
    outputs,
    files: [...io.written],
    seconds,
    cpuSeconds: (user + system) / 1e6,
  });
  return outputs;
}
