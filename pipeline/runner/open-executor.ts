import type { SlurmSettings } from '../../schemas/source/slurm-settings.js';
import type { Executor } from '../executors/executor.js';
import type { Store } from '../store/store.js';
import type { Emit } from '../tasks/events.js';

export interface ExecutorChoice {
  /** Local workers. */
  jobs: number;
  /** If given, the heavy tasks go to Slurm. */
  slurm?: SlurmSettings;
}

export async function openExecutor(
  { jobs, slurm }: ExecutorChoice,
  store: Store,
  emit: Emit,
): Promise<Executor> {
  // Loaded with its first task, since a run in which all is fresh starts no process.
  let opened: Promise<Executor> | undefined;
  const open = async (): Promise<Executor> =>
    new (await import('../executors/local.js')).LocalExecutor(store.workFolder, jobs, emit);
  const local: Executor = {
    run: async (assignment) => (await (opened ??= open())).run(assignment),
    stop: async () => (await opened)?.stop(),
  };
  if (!slurm) return local;
  const { SlurmExecutor } = await import('../executors/slurm/executor.js');
  const cluster = await SlurmExecutor.open(store, slurm, emit);
  return {
    run: (assignment) => (assignment.task.isHeavy ? cluster : local).run(assignment),
    stop: async () => void (await Promise.all([local.stop(), cluster.stop()])),
  };
}
