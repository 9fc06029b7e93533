import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SUBMISSION, type Submission } from '../../../schemas/source/bookkeeping.js';
import { readIfPresent, writeAtomically } from '../../files/atomic.js';
import { sha256 } from '../../files/hash.js';
import { stageArguments } from '../../files/installation.js';
import { decode, encode } from '../../store/formats.js';
import type { Store } from '../../store/store.js';
import { parseMessage } from '../../worker/messages.js';
import type { Assignment } from '../executor.js';

const LOG_LINES_SHOWN = 15;

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

/**
 * One folder under artifacts/slurm for each job array, named like the job. It is written before sbatch is called,
 * so a later run can recognise every job of a runner that died.
 */
export class Submissions {
  /** Starts the name of every job from this work folder, and of no other. */
  readonly prefix: string;
  private readonly root: string;

  constructor(private readonly store: Store) {
    this.root = path.join(store.folder, 'slurm');
    this.prefix = `medlatin-${sha256(`${os.userInfo().uid} ${fs.realpathSync(store.folder)}`).slice(0, 10)}-`;
  }

  folder(jobName: string): string {
    return path.join(this.root, jobName);
  }

  /** All the tasks must be of one stage. */
  create(elements: Assignment[][]): Submission {
    const { stage } = elements[0][0].task;
    const jobName = `${this.prefix}${stage}-${randomBytes(4).toString('hex')}`;
    const folder = this.folder(jobName);
    elements.forEach((tasks, index) =>
      writeAtomically(
        path.join(folder, `${index}.tasks`),
        tasks.map(({ job }) => JSON.stringify(job)).join('\n'),
      ),
    );
    const command = [process.execPath, ...stageArguments(stage, this.store.workFolder)].map(quoted).join(' ');
    const script = `#!/bin/sh\nexec ${command} --tasks "$SLURM_ARRAY_TASK_ID.tasks" >"$SLURM_ARRAY_TASK_ID.log" 2>&1\n`;
    writeAtomically(path.join(folder, 'job.sh'), script);
    const submission = { jobName, elements: elements.map((tasks) => tasks.map(({ key }) => key)) };
    writeAtomically(path.join(folder, 'submission.json'), encode(SUBMISSION, submission));
    return submission;
  }

  read(jobName: string): Submission | undefined {
    const file = path.join(this.folder(jobName), 'submission.json');
    const bytes = readIfPresent(file);
    return bytes && decode(SUBMISSION, bytes, file, `Cancel the job ${jobName}, and delete its folder.`);
  }

  /** The error with which the stage answered a task, if it did. */
  errorOf(jobName: string, element: number, key: string): string | undefined {
    const answers = this.log(jobName, `${element}.log`).map(parseMessage);
    return answers.flatMap((answer) =>
      answer && 'error' in answer && answer.key === key ? answer.error : [],
    )[0];
  }

  describeLog(jobName: string, element: number): string {
    const lines = [
      ...this.log(jobName, `${element}.log`),
      ...this.log(jobName, `${element}.slurm.log`),
    ].slice(-LOG_LINES_SHOWN);
    return `Its log is ${path.join(this.folder(jobName), `${element}.log`)}, and Slurm's is beside it:\n${lines.join('\n') || '(both are empty)'}`;
  }

  /** So that a later run finds the job, whichever cluster it is told to use. */
  noteCluster(jobName: string, cluster: string): void {
    writeAtomically(path.join(this.folder(jobName), 'cluster'), cluster);
  }

  clusters(): string[] {
    const names = fs.existsSync(this.root)
      ? fs.readdirSync(this.root).filter((name) => name.startsWith(this.prefix))
      : [];
    return names.flatMap((name) => this.log(name, 'cluster'));
  }

  remove(jobName: string): void {
    fs.rmSync(this.folder(jobName), { recursive: true, force: true });
  }

  private log(jobName: string, file: string): string[] {
    return (readIfPresent(path.join(this.folder(jobName), file))?.toString() ?? '')
      .split('\n')
      .filter(Boolean);
  }
}
