// The only file that talks to Slurm. It needs no accounting: sacct is never called.
import os from 'node:os';
import { execa } from 'execa';
import { InputError, reworded } from '../../../lib/errors.js';
import { groupBy } from '../../../lib/general/groups.js';
import type { SlurmSettings } from '../../../schemas/source/slurm-settings.js';

/** Slurm's own default, for a cluster that hides its settings. */
const DEFAULT_MAX_ARRAY_SIZE = 1001;
const ENDED =
  /^(?:BOOT_FAIL|CANCELLED|COMPLETED|DEADLINE|FAILED|NODE_FAIL|OUT_OF_MEMORY|PREEMPTED|REVOKED|TIMEOUT)/;

/** These would silently narrow what squeue lists and what scancel cancels. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(?:SQUEUE|SCANCEL)_/.test(name)),
);
const TIMEOUT_MS = 120_000;

export class SlurmError extends InputError {}

/** A cluster's name, or undefined for the one that Slurm would take by itself. */
export type Cluster = string | undefined;

interface Output {
  ok: boolean;
  isMissing: boolean;
  stdout: string;
  stderr: string;
}

/** Detached, so that Ctrl-C does not kill an sbatch whose job would then be missed. */
async function call(command: string, args: string[], cluster?: Cluster): Promise<Output> {
  const options = {
    reject: false,
    env,
    extendEnv: false,
    detached: true,
    timeout: TIMEOUT_MS,
    stdin: 'ignore',
  } as const;
  const { failed, code, stdout, stderr } = await execa(
    command,
    [...(cluster ? [`--clusters=${cluster}`] : []), ...args],
    options,
  );
  return { ok: !failed, isMissing: code === 'ENOENT', stdout: stdout ?? '', stderr: stderr ?? '' };
}

export interface QueueEntry {
  cluster: Cluster;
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
  for (const command of ['sbatch', 'squeue', 'scancel']) {
    const { ok, isMissing, stderr } = await call(command, ['--version']);
    if (ok) continue;
    const cause = isMissing
      ? 'Slurm was not found: sbatch, squeue and scancel must be on the PATH.'
      : `Slurm is installed but not set up here (${stderr.trim().split('\n').at(-1)}).`;
    throw new InputError(`${cause} Run on the cluster's login node, or leave out --executor slurm.`);
  }
}

/** The clusters that sbatch will choose among. squeue and scancel read neither its options nor SBATCH_CLUSTERS. */
export function clustersFor({ sbatchOptions = [] }: SlurmSettings): Cluster[] {
  const named = sbatchOptions.flatMap((option, index) => {
    const match = /^(?:--clusters?(?:[= ](.*))?|-M ?(.*))$/.exec(option);
    return match ? match[1] || match[2] || sbatchOptions[index + 1] : [];
  });
  return (
    (named.at(-1) ?? (process.env.SBATCH_CLUSTERS || process.env.SLURM_CLUSTERS || undefined))?.split(
      ',',
    ) ?? [undefined]
  );
}

export async function largestArray(cluster: Cluster): Promise<number> {
  const { stdout } = await call('scontrol', ['show', 'config'], cluster);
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
): Promise<{ jobId: string; cluster: Cluster }> {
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
  const output = await call('sbatch', [
    '--ntasks=1',
    '--cpus-per-task=1',
    ...chosen,
    ...sbatchOptions,
    ...own,
    `${folder}/job.sh`,
  ]);
  // A site's plugin may print a line of its own first.
  const [, jobId, cluster] = /^(\d+)(?:;(\S+))?\s*$/m.exec(checked('sbatch', output)) ?? [];
  if (!jobId)
    throw new SlurmError(`sbatch failed: it gave no answer that holds a job id (${output.stdout.trim()})`);
  return { jobId, cluster };
}

/** This user's array elements whose job name has the prefix. Slurm forgets ended ones after a few minutes. */
export async function listQueue(prefix: string, clusters: Cluster[]): Promise<QueueEntry[]> {
  const entries: QueueEntry[] = [];
  for (const asked of new Set(clusters)) {
    const args = [
      '--noheader',
      '--all',
      '--array',
      '--states=all',
      `--user=${os.userInfo().uid}`,
      '--format=%F|%K|%T|%j',
    ];
    let cluster = asked;
    for (const line of checked('squeue', await call('squeue', args, asked)).split('\n')) {
      cluster = /^CLUSTER: (\S+)/.exec(line)?.[1] ?? cluster;
      const [jobId, element, state, jobName] = line.trim().split('|');
      if (jobName?.startsWith(prefix))
        entries.push({
          cluster,
          jobId,
          jobName,
          element: Number(element),
          state,
          hasEnded: ENDED.test(state),
        });
    }
  }
  return entries;
}

/** A job's id means another job on another cluster. */
export async function cancelJobs(jobs: { jobId: string; cluster: Cluster }[]): Promise<void> {
  for (const [cluster, own] of groupBy(jobs, (job) => job.cluster)) {
    const ids = [...new Set(own.map(({ jobId }) => jobId))];
    const command = `scancel ${cluster ? `--clusters=${cluster} ` : ''}${ids.join(' ')}`;
    const output = await call('scancel', ['--quiet', ...ids], cluster);
    reworded(
      (message) => `${message}\nCancel these jobs yourself: ${command}`,
      () => checked('scancel', output),
    );
  }
}

function checked(command: string, { ok, stdout, stderr }: Output): string {
  if (!ok) throw new SlurmError(`${command} failed: ${stderr.trim() || 'it gave no answer'}`);
  return stdout;
}
