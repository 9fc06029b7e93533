// Runs each test file in a process of its own. Arguments narrow the files to those whose path holds one of them.
// uvu can exit 0 without having run its tests, so its counts are checked too.
import os from 'node:os';
import { stripVTControlCharacters } from 'node:util';
import { execa } from 'execa';
import { glob } from 'zx';

const SLOW_FIRST = ['dataset/paper', 'slurm/', 'package/', 'plan/', 'pipeline/'];

const filters = process.argv.slice(2);
const slowness = (file: string): number => [...SLOW_FIRST, ''].findIndex((part) => file.includes(part));
const files = (await glob('tests/**/*.test.ts'))
  .filter((file) => filters.length === 0 || filters.some((part) => file.includes(part)))
  .sort()
  .sort((a, b) => slowness(a) - slowness(b));
const totals = { passed: 0, failed: 0, skipped: 0 };

async function runFile(file: string): Promise<void> {
  const result = await execa(process.execPath, ['--import', 'tsx', file], {
    reject: false,
    all: true,
    timeout: 900_000,
  });
  const output = stripVTControlCharacters(result.all);
  const [total, passed, skipped] = ['Total', 'Passed', 'Skipped'].map((name) =>
    Number(new RegExp(`^ +${name}: +(\\d+)`, 'm').exec(output)?.[1] ?? NaN),
  );
  const reasons = [...new Set(output.match(/(?<=^SKIPPED ).*/gm))];
  const skipsAreAllowed = skipped === 0 || (reasons.length > 0 && !process.env.MEDLATIN_NO_SKIPS);
  const isSound = !result.failed && passed === total && total + skipped > 0 && skipsAreAllowed;
  totals.passed += passed || 0;
  totals.skipped += skipped || 0;
  if (!isSound) totals.failed += total - passed || 1;
  const skipNote = skipped > 0 ? `, ${skipped} skipped: ${reasons.join('; ')}` : '';
  console.log(
    `${isSound ? 'ok  ' : 'FAIL'} ${file} (${passed || 0} passed in ${(result.durationMs / 1000).toFixed(0)} s${skipNote})`,
  );
  if (!isSound) console.log(output);
}

const lanes = Math.min(4, os.availableParallelism() + 1);
await Promise.all(
  Array.from({ length: lanes }, async () => {
    for (let file; (file = files.shift());) await runFile(file);
  }),
);
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
if (totals.failed > 0 || totals.passed + totals.skipped === 0) process.exitCode = 1;
