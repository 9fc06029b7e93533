// Measures whole commands through /proc, so the benchmarks need Linux.
import { execa } from 'execa';
import { fs, path } from 'zx';
import { PACKAGE_FOLDER } from '../pipeline/files/installation.js';

const TICKS_PER_SECOND = 100;
const SAMPLE_MS = 250;

export interface Measurement {
  seconds: number;
  /** Of the command and all its descendants. */
  cpuSeconds: number;
  peakMebibytes: number;
  stdout: string;
}

export async function measure(command: string, args: string[], input?: string): Promise<Measurement> {
  const started = performance.now();
  const cpuBefore = childrenCpuSeconds();
  const child = execa(command, args, { input: input ?? '' });
  let peakMebibytes = 0;
  const sampler = setInterval(
    () => (peakMebibytes = Math.max(peakMebibytes, residentMebibytes(String(child.pid)))),
    SAMPLE_MS,
  );
  const { stdout } = await child.finally(() => clearInterval(sampler));
  return {
    seconds: (performance.now() - started) / 1000,
    cpuSeconds: childrenCpuSeconds() - cpuBefore,
    peakMebibytes,
    stdout,
  };
}

export const medlatin = (...args: string[]): Promise<Measurement> =>
  measure(process.execPath, [path.join(PACKAGE_FOLDER, 'bin/medlatin.js'), ...args]);

export function printTable(title: string, rows: (string | number)[][]): void {
  const cells = rows.map((row) =>
    row.map((cell) =>
      typeof cell === 'string'
        ? cell
        : Math.abs(cell) >= 1000 || Number.isInteger(cell)
          ? cell.toFixed(0)
          : cell.toPrecision(3),
    ),
  );
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column].length)));
  console.log(`\n${title}`);
  for (const row of cells)
    console.log(
      row
        .map((cell, column) => (column === 0 ? cell.padEnd(widths[0]) : cell.padStart(widths[column])))
        .join('  '),
    );
}

/** A benchmark whose two sides disagree has measured nothing. */
export function check(holds: boolean, claim: string): void {
  console.log(`${holds ? 'ok' : 'FAILED'}: ${claim}`);
  if (!holds) process.exitCode = 1;
}

function childrenCpuSeconds(): number {
  const fields = fs
    .readFileSync('/proc/self/stat', 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[13]) + Number(fields[14])) / TICKS_PER_SECOND;
}

function residentMebibytes(pid: string): number {
  try {
    const own =
      Number(/VmRSS:\s+(\d+)/.exec(fs.readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    const children = fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return Array.from(children).reduce((total, child) => total + residentMebibytes(child), own);
  } catch {
    return 0;
  }
}
