import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fs, path } from 'zx';
import { median, sum } from '../lib/numeric/elementary.js';
import { walk } from '../pipeline/files/walk.js';
import { Store } from '../pipeline/store/store.js';
import type { Results } from '../schemas/source/verifier/results.js';
import { STAGES } from '../stages/names.js';
import { check, measure, type Measurement, medlatin, printTable } from './measure.js';

const REPEATS = 5;
const DISPUTED = 3;
const LETTER = 'Dante_epistola1.txt';
const PLAIN_LOOP = 'let x = 1; for (let i = 0; i < 2e9; i++) x = (Math.imul(x, 31) + i) | 0;';

/** A finished cold run of the paper study with two workers. */
export interface PaperRun extends Measurement {
  dir: string;
  source: string;
}

export async function coldRun(dir: string, source: string): Promise<PaperRun> {
  const run = await medlatin('run', 'paper', '--dir', dir, '--source', source, '--jobs', '2');
  const store = new Store(dir);
  const records = Object.values(store.readLog('paper').finished).map((key) => store.records.get(key)!);
  const stages = STAGES.map((stage) => {
    const own = records.filter(({ fingerprint }) => fingerprint.stage === stage);
    const cpu = sum(own.map(({ cpuSeconds }) => cpuSeconds));
    return [stage, own.length, sum(own.map(({ seconds }) => seconds)), cpu, (100 * cpu) / run.cpuSeconds];
  });
  printTable('The cold paper study, by stage', [
    ['stage', 'tasks', 'seconds', 'CPU seconds', '% of all'],
    ...stages,
  ]);
  const megabytes = storeMegabytes(dir);
  printTable('All processes together', [
    ['workers', 'seconds', 'CPU seconds', 'peak MiB', 'store MB'],
    ['2', run.seconds, run.cpuSeconds, run.peakMebibytes, megabytes],
  ]);
  const { comparison } = fs.readJsonSync(path.join(dir, 'reports/paper/results.json')) as Results;
  check(
    comparison?.answer === 'reproduces',
    `the paper reproduces, with ${comparison?.decisionsEqual} of ${comparison?.decisionsCompared} decisions equal to the authors'`,
  );
  return { ...run, dir, source };
}

export async function reruns({ dir, source }: PaperRun): Promise<void> {
  const timed = async (edit: (round: number) => void): Promise<number> => {
    const seconds: number[] = [];
    for (let round = 0; round < REPEATS; round++) {
      edit(round);
      seconds.push((await medlatin('run', 'paper', '--dir', dir, '--source', source)).seconds);
    }
    return median(seconds);
  };
  const edited = async (name: string, change: (text: string, round: number) => string): Promise<number> => {
    const file = path.join(dir, 'data/MedLatin', name);
    const original = fs.readFileSync(file, 'utf8');
    const seconds = await timed((round) => fs.writeFileSync(file, change(original, round)));
    fs.writeFileSync(file, original);
    return seconds;
  };
  const citation = await edited('Corpora/MedLatinLit/Dante_Monarchia.txt', (text, round) =>
    text.replace('*', `*${'item '.repeat(round + 1)}`),
  );
  const disputed = await edited(
    'Epistle/EpistolaXIII_2.txt',
    (text, round) => `${text} ${'Item '.repeat(round + 1)}.`,
  );
  const nothing = await timed(() => undefined);
  printTable(`Reruns (median of ${REPEATS})`, [
    ['change', 'seconds'],
    ['none', nothing],
    ['inside a citation', citation],
    ['a disputed text', disputed],
  ]);
}

/** Corrects one letter, and stops the run once it has shown its verdicts. */
export async function firstVerdicts({ dir, source }: PaperRun): Promise<void> {
  const file = path.join(dir, 'data/MedLatin/Corpora/MedLatinEpi', LETTER);
  const original = fs.readFileSync(file, 'utf8');
  fs.writeFileSync(file, `${original} Valete in perpetuum.`);
  const start = performance.now();
  const run = spawn(process.execPath, [
    'bin/medlatin.js',
    'run',
    'paper',
    '--dir',
    dir,
    '--source',
    source,
    '--jobs',
    '2',
  ]);
  const ended = once(run, 'close');
  const shown: [string, number][] = [];
  for await (const line of createInterface(run.stderr)) {
    const label = /^Verdict on ([^:]+)/.exec(line)?.[1];
    if (label && shown.push([label, (performance.now() - start) / 1000]) === DISPUTED) run.kill('SIGINT');
  }
  await ended;
  fs.writeFileSync(file, original);
  printTable('Verdicts after a letter is corrected', [['text', 'seconds'], ...shown]);
  check(shown.length === DISPUTED, 'every verdict was shown');
}

export async function oneWorker(two: PaperRun): Promise<void> {
  const dir = `${two.dir}-one-worker`;
  const one = await medlatin('run', 'paper', '--dir', dir, '--source', two.source, '--jobs', '1');
  const loop = (): Promise<Measurement> => measure(process.execPath, ['-e', PLAIN_LOOP]);
  const alone = (await loop()).seconds;
  const together = Math.max(...(await Promise.all([loop(), loop()])).map(({ seconds }) => seconds));
  printTable('Two workers against one', [
    ['work', 'one, seconds', 'two, seconds', 'speed-up'],
    ['the paper study', one.seconds, two.seconds, one.seconds / two.seconds],
    ['two plain loops', 2 * alone, together, (2 * alone) / together],
  ]);
  console.log(
    `One worker took ${one.cpuSeconds.toFixed(0)} CPU seconds and ${one.peakMebibytes.toFixed(0)} MiB.`,
  );
  const read = (folder: string, name: string): Buffer =>
    fs.readFileSync(path.join(folder, 'reports/paper', name));
  const files = walk(path.join(dir, 'reports/paper'), Infinity).files.filter(
    ({ name }) => name === 'results.json' || name.endsWith('.csv'),
  );
  check(
    files.every(({ name }) => read(dir, name).equals(read(two.dir, name))),
    `results.json and the ${files.length - 1} CSV files are the same bytes`,
  );
}

export async function afterThePaper(study: string, { dir, source, cpuSeconds }: PaperRun): Promise<void> {
  const run = await medlatin('run', study, '--dir', dir, '--source', source, '--jobs', '2');
  const megabytes = storeMegabytes(dir);
  printTable(`The ${study} study, after the paper study`, [
    ['workers', 'seconds', 'CPU seconds', 'times the paper', 'peak MiB', 'store MB'],
    ['2', run.seconds, run.cpuSeconds, run.cpuSeconds / cpuSeconds, run.peakMebibytes, megabytes],
  ]);
}

const storeMegabytes = (dir: string): number =>
  sum(walk(new Store(dir).folder, Infinity).files.map(({ bytes }) => bytes)) / 1e6;
