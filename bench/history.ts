import { fs, path } from 'zx';
import { median, range, sum } from '../lib/numeric/elementary.js';
import { walk } from '../pipeline/files/walk.js';
import { check, type Measurement, medlatin, printTable } from './measure.js';
import type { PaperRun } from './paper.js';

const REPEATS = 5;
const EDITS = 100;
const NUMBER = 'F1/MedLatinEpi/lr/Dante';

/** Each edit is inside a citation of the corpus's longest text, so it keeps the most and computes little. */
export async function historyCosts({ dir, source }: PaperRun): Promise<void> {
  const inFolder = (...args: string[]): Promise<Measurement> => medlatin(...args, '--dir', dir);
  const run = (): Promise<Measurement> => inFolder('run', 'paper', '--source', source);
  const corpus = path.join(dir, 'data/MedLatin/Corpora');
  const [file] = walk(corpus, Infinity)
    .files.sort((a, b) => b.bytes - a.bytes)
    .map(({ name }) => path.join(corpus, name))
    .filter((each) => fs.readFileSync(each).includes('*'));
  const megabytes = async (): Promise<number> => {
    await inFolder('gc');
    const folders = ['data/.history', 'artifacts', 'reports'].map((folder) =>
      walk(path.join(dir, folder), Infinity),
    );
    return sum(folders.flatMap(({ files }) => files.map(({ bytes }) => bytes))) / 1e6;
  };
  const before = await megabytes();
  const original = fs.readFileSync(file, 'utf8');
  for (const edit of range(EDITS)) {
    fs.writeFileSync(file, original.replace('*', `*${'item '.repeat(edit + 1)}`));
    await run();
  }
  const added = (await megabytes()) - before;
  fs.writeFileSync(file, original);
  await run();

  const commands = [
    ['run', 'paper', '--source', source],
    ['history', 'paper'],
    ['diff', 'paper@2'],
    ['trace', 'paper', NUMBER],
  ];
  // In turns, so that a busy spell slows all alike.
  const rounds: number[][] = [];
  for (let round = 0; round < REPEATS; round++) {
    rounds.push([]);
    for (const command of commands) rounds[round].push((await inFolder(...command)).seconds);
  }
  printTable(
    `After ${EDITS} edits of ${path.basename(file)}, which added ${added.toFixed(0)} MB (median of ${REPEATS})`,
    [
      ['command', 'seconds'],
      ...commands.map(([name], at) => [
        name === 'run' ? 'run, idle' : name,
        median(rounds.map((seconds) => seconds[at])),
      ]),
    ],
  );

  const deposit = path.join(dir, 'paper.zip');
  const pack = await inFolder('pack', 'paper', deposit, '--artifacts');
  const recheck = await inFolder('recheck', deposit, '--json');
  const { share, differ } = JSON.parse(recheck.stdout) as { share: number; differ: unknown[] };
  printTable(`A deposit with artifacts, of ${(fs.statSync(deposit).size / 1e6).toFixed(0)} MB`, [
    ['command', 'seconds', 'peak MiB'],
    ['pack', pack.seconds, pack.peakMebibytes],
    [`recheck, of ${Math.floor(100 * share)} % of the work`, recheck.seconds, recheck.peakMebibytes],
  ]);
  check(differ.length === 0, 'the deposit gives the same bytes again');
}
