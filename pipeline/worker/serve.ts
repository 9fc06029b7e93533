import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../lib/errors.js';
import { Fingerprint } from '../../schemas/source/bookkeeping.js';
import { describeError, errorCode } from '../errors.js';
import { hashOf } from '../files/hash.js';
import { bundleHash, bundlePath } from '../files/installation.js';
import { stepBundle } from '../files/step-bundle.js';
import { Store } from '../store/store.js';
import { firstViolation } from '../store/validation.js';
import type { Job } from '../tasks/task.js';
import type { WorkerMessage } from './messages.js';
import { perform } from './perform.js';

/** The main function of every stage: reads jobs as lines of JSON, from --tasks FILE or standard input, and answers each. */
export async function serve(): Promise<void> {
  const name = path.basename(import.meta.url, '.js');
  const text = { type: 'string' } as const;
  const options = {
    dir: text,
    lender: text,
    tasks: text,
    parent: text,
    shared: { type: 'boolean' },
  } as const;
  const { dir = '.', lender, tasks, parent, shared } = parseArgs({ options }).values;
  // For the runner a message starts a new line, whatever else has been printed.
  const send = (message: WorkerMessage): void =>
    void process.stdout.write(`${tasks ? '' : '\n'}${JSON.stringify(message)}\n`);
  bundleHash(`stages/${name}`);
  if (parent) dieWithParent(Number(parent));
  // A reader such as `head` may stop early; the work is in the store all the same.
  process.stdout.on('error', (error) => errorCode(error) === 'EPIPE' || (process.exitCode = 1));
  const store = new Store(dir, lender);
  for await (const line of tasks
    ? fs.readFileSync(tasks, 'utf8').split('\n')
    : createInterface({ input: process.stdin })) {
    if (line.trim() === '') continue;
    let job: Job | undefined;
    try {
      job = parseJob(line, name, tasks ?? 'standard input', shared);
      // A batch that a cluster starts again goes on where it was stopped.
      const finished = tasks ? store.finished(hashOf(job.fingerprint)) : undefined;
      send({
        id: job.id,
        outputs: finished?.outputs ?? (await perform(job, name, store, (notice) => send({ notice }))),
      });
    } catch (error) {
      send({ id: job?.id ?? '', key: job && hashOf(job.fingerprint), error: describeError(error) });
      process.exitCode = 1;
    }
  }
}

function parseJob(line: string, stage: string, source: string, isShared?: boolean): Job {
  try {
    const job = JSON.parse(line) as Job;
    const { fingerprint } = job;
    const isOwn = !firstViolation(Fingerprint, fingerprint) && (isShared || fingerprint.stage === stage);
    if (
      isOwn &&
      /^[a-z-]+$/.test(fingerprint.step ?? '') &&
      fs.existsSync(bundlePath(stepBundle(fingerprint)))
    )
      return job;
  } catch {
    // Reported below, like any other line that is no job.
  }
  throw new InputError(
    `${source}: a line is not a task of this stage, or is from an earlier release. Make the file with \`medlatin ${stage} --list\`.`,
  );
}

/** In a thread of its own, because a computing stage would not see its input close until the task ends. */
function dieWithParent(parent: number): void {
  const watch = `setInterval(() => process.ppid === ${parent} || process.kill(process.pid, 'SIGKILL'), 200)`;
  new Worker(watch, { eval: true }).unref();
}
