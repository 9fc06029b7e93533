import { createInterface } from 'node:readline';
import { execa } from 'execa';
import { stageArguments } from '../files/installation.js';
import type { Job, Task } from '../tasks/task.js';
import { parseMessage } from '../worker/messages.js';
import type { TaskEnd } from './executor.js';

export interface StageProcess {
  run(job: Job): Promise<TaskEnd>;
  kill(): Promise<void>;
}

/** Starts a stage that takes one job after another, so that it loads its code and its matrix once. It takes other stages' jobs too. */
export function startStage(
  { stage, isOnline }: Task,
  workFolder: string,
  notify: (message: string) => void,
  lender?: string,
): StageProcess {
  const child = execa(
    process.execPath,
    [
      ...stageArguments(stage, workFolder),
      '--shared',
      '--parent',
      String(process.pid),
      ...(lender ? ['--lender', lender] : []),
    ],
    {
      // With this set, Node.js reads all certificates as it starts, which can take longer than the rest of its start.
      env: isOnline ? {} : { NODE_EXTRA_CA_CERTS: undefined },
      reject: false,
      buffer: { stdout: false },
    },
  );
  let running = stage;
  let answer: (outcome: TaskEnd) => void = () => undefined;
  createInterface({ input: child.stdout }).on('line', (line) => {
    if (line.trim() === '') return;
    const message = parseMessage(line) ?? { notice: `${running} printed: ${line}` };
    if ('notice' in message) notify(message.notice);
    else answer('error' in message ? { status: 'failed', message: message.error } : { status: 'done' });
  });
  // A write to a dead process is reported through its exit.
  child.stdin.on('error', () => undefined);
  let death: TaskEnd | undefined;
  const exited = child.then(({ signal, exitCode, stderr }) => {
    const how = signal ? `was killed by ${signal}` : `ended with status ${exitCode}`;
    const hint = signal === 'SIGKILL' || signal === 'SIGABRT' ? ' If memory ran out, lower --jobs.' : '';
    const output = signal ? '' : `\n${stderr}`.trimEnd();
    death = {
      status: 'failed',
      message: `The ${running} process ${how}. Run again to resume.${hint}${output}`,
    };
    answer(death);
  });
  return {
    run: (job) =>
      new Promise((resolve) => {
        answer = resolve;
        running = job.fingerprint.stage;
        if (death) resolve(death);
        else child.stdin.write(`${JSON.stringify(job)}\n`);
      }),
    async kill() {
      child.kill('SIGKILL');
      await exited;
    },
  };
}
