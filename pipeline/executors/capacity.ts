import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** A worker peaks below this, unless its task says otherwise. */
export const BYTES_PER_WORKER = 640 * 1024 * 1024;
const BYTES_FOR_THE_RUNNER = 256 * 1024 * 1024;

export interface Capacity {
  cores: number;
  memory: number;
}

export function defaultJobs({ cores, memory }: Capacity = machineCapacity()): number {
  return Math.max(
    1,
    Math.min(Math.ceil(cores), Math.floor((memory - BYTES_FOR_THE_RUNNER) / BYTES_PER_WORKER)),
  );
}

/** What all workers together may take. A user who asks for more workers than that holds has them for the usual tasks. */
export const memoryFor = (jobs: number, { memory }: Capacity = machineCapacity()): number =>
  Math.max(memory - BYTES_FOR_THE_RUNNER, jobs * BYTES_PER_WORKER);

function machineCapacity(): Capacity {
  return {
    cores: Math.min(
      os.availableParallelism(),
      containerCores('/sys/fs/cgroup', readOrEmpty('/proc/self/cgroup')),
    ),
    memory: Math.min(os.totalmem(), process.constrainedMemory() || Infinity),
  };
}

/** The tightest CPU quota of this process's control group and those above it, which Node 20 does not look at. */
export function containerCores(root: string, membership: string): number {
  const groups = [...membership.matchAll(/^\d+:(?:|[^:\n]*\bcpu\b[^:\n]*):(\/.*)$/gm)].map(
    (match) => match[1],
  );
  const folders = ['/', ...groups].flatMap((group) =>
    group.split('/').map((_, depth, parts) => parts.slice(0, depth + 1).join('/')),
  );
  const quotas = folders.flatMap((folder) => {
    const [quota, period] = readOrEmpty(path.join(root, folder, 'cpu.max'))
      .split(' ')
      .map(Number);
    const version1 = (name: string): number =>
      Number(readOrEmpty(path.join(root, 'cpu', folder, `cpu.cfs_${name}_us`)));
    return [quota / period, version1('quota') / version1('period')];
  });
  return Math.min(...quotas.filter((cores) => cores > 0));
}

function readOrEmpty(file: string): string {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
