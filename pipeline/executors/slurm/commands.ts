// The only file that talks to Slurm. It needs no accounting: sacct is never called.
import os from 'node:os';
import { $, type ProcessOutput, quote } from 'zx/core';
import { InputError } from '../../../lib/errors.js';
import type { SlurmSettings } from '../../../schemas/source/slurm-settings.js';

const COMMAND_NOT_FOUND = 127;
/** Slurm's own default, for a cluster that hides its settings. */
const DEFAULT_MAX_ARRAY_SIZE = 1001;
const ENDED =
  /^(?:BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT)/;

/** These would silently narrow what squeue lists and what scancel cancels. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:SQUEUE|SCANCEL)_/.test(name)),
);
/** Detached, so that Ctrl-C does not kill an sbatch whose job would then be missed. */
const shell = $({ nothrow: true, quiet: true, env, detached: true, quote, timeout: '120s' });

export class SlurmError extends InputError {}

export interface QueueEntry {
  jobId: string;
  jobName: string;
  element: number;
  state: string;
  hasEnded: boolean;
}

export interface ArrayRequest {
  jobName: string;
  /** Holds the script, and receives the logs. */
  folder: string;
  elements: number;
}

export async function assertSlurmAnswers(): Promise<void> {
  const { ok, exitCode, stderr } = await shell`sbatch --version && squeue --version && scancel --version`;
  if (ok) return;
  const cause =
    exitCode === COMMAND_NOT_FOUND
      ? 'Slurm was not found: sbatch, squeue and scancel must be on the PATH.'
      : `Slurm is installed but not set up here (${stderr.trim().split('\n').at(-1)}).`;
  throw new InputError(`${cause} Run on the cluster's login node, or leave out --executor slurm.`);
}

export async function largestArray(): Promise<number> {
  const { stdout } = await shell`scontrol show config`;
  const size = Number(/^MaxArraySize\s*=\s*(\d+)/m.exec(stdout)?.[1] ?? DEFAULT_MAX_ARRAY_SIZE);
  if (size === 0)
    throw new InputError(
      'This cluster has job arrays turned off (MaxArraySize=0). Run medlatin inside one job, without --executor slurm.',
    );
  return Math.min(size, Number(/\bmax_array_tasks=(\d+)/.exec(stdout)?.[1] ?? size));
}

export async function submitArray(
  { jobName, folder, elements }: ArrayRequest,
  settings: SlurmSettings,
): Promise<string> {
  const { partition, account, time, memory, sbatchOptions = [] } = settings;
  const chosen = Object.entries({ partition, account, time, mem: memory }).flatMap(([name, value]) =>
    value ? `--${name}=${value}` : [],
  );
  // Slurm expands % in a log's path, and cannot write to one with a backslash. The stage keeps a log of its own.
  const log = folder.includes('\\') ? '/dev/null' : `${folder.replaceAll('%', '%%')}/%a.slurm.log`;
  // Ours come last, and so win.
  const own = [
    `--job-name=${jobName}`,
    `--array=0-${elements - 1}`,
    `--chdir=${folder}`,
    `--output=${log}`,
    '--no-requeue',
    '--parsable',
  ];
  const output =
    await shell`sbatch --ntasks=1 --cpus-per-task=1 ${[...chosen, ...sbatchOptions, ...own]} ${`${folder}/job.sh`}`;
  return checked('sbatch', output).trim().split(';')[0];
}

/** This user's array elements whose job name has the prefix. Slurm forgets ended ones after a few minutes. */
export async function listQueue(prefix: string): Promise<QueueEntry[]> {
  const output =
    await shell`squeue --noheader --all --array --states=all --user=${os.userInfo().uid} --format=${'%F|%K|%T|%j'}`;
  return checked('squeue', output)
    .split('\n')
    .map((line) => line.trim().split('|'))
    .filter(([, , , jobName]) => jobName?.startsWith(prefix))
    .map(([jobId, element, state, jobName]) => ({
      jobId,
      jobName,
      element: Number(element),
      state,
      hasEnded: ENDED.test(state),
    }));
}

export async function cancelJobs(jobIds: string[]): Promise<void> {
  if (jobIds.length > 0) checked('scancel', await shell`scancel --quiet ${jobIds}`);
}

function checked(command: string, { ok, stdout, stderr }: ProcessOutput): string {
  if (!ok) throw new SlurmError(`${command} failed: ${stderr.trim() || 'it gave no answer'}`);
  return stdout;
}
