import type { SlurmSettings } from '../../schemas/source/slurm-settings.js';
import type { Emit } from '../tasks/events.js';
import type { Store } from '../store/store.js';
import type { Executor } from '../executors/executor.js';
import { LocalExecutor } from '../executors/local.js';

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
  const local = new LocalExecutor(store.workFolder, jobs, emit);
  if (!slurm) return local;
  const { SlurmExecutor } = await import('../executors/slurm/executor.js');
  const cluster = await SlurmExecutor.open(store, slurm, emit);
  return {
    run: (assignment) => (assignment.task.isHeavy ? cluster : local).run(assignment),
    stop: async () => void (await Promise.all([local.stop(), cluster.stop()])),
  };
}
