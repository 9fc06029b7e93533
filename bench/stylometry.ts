// The distances and the general impostors against NumPy and SciPy, on one thread and the same arrays.
import { execa } from 'execa';
import { fs, path } from 'zx';
import { distancesOf } from '../lib/frequencies/distances.js';
import { frequencyTable } from '../lib/frequencies/frequencies.js';
import { countTokens, textsOf, tokenise } from '../lib/frequencies/tokens.js';
import { groupBy } from '../lib/general/groups.js';
import type { TypedArray } from '../lib/general/packing.js';
import { unit } from '../lib/methods/shared/profile-space.js';
import { allColumns, halfTheColumns, nearestShares, ProfileMeter } from '../lib/methods/shared/profiles.js';
import { mean, range } from '../lib/numeric/elementary.js';
import { total } from '../lib/numeric/matrix.js';
import { sparseMatrixOf } from '../lib/numeric/sparse.js';
import { letterRuns } from '../lib/text/words.js';
import { walk } from '../pipeline/files/walk.js';
import { encodeNpy } from '../pipeline/store/npy.js';
import { ONE_THREAD, PYTHON } from './baseline.js';
import { check, printTable } from './measure.js';

const REPEATS = 5;
const WORDS = 500;
const DISTANCES = ['burrows', 'wurzburg', 'minmax', 'bray-curtis', 'euclidean'] as const;

interface Timing {
  seconds: number;
  /** Of the result, to show that both sides computed the same. */
  mean: number;
}

function timed<Result>(work: () => Result, meanOf: (result: Result) => number): Timing {
  const runs = range(REPEATS).map(() => {
    const start = process.cpuUsage();
    const result = work();
    const { user, system } = process.cpuUsage(start);
    return { seconds: (user + system) / 1e6, mean: meanOf(result) };
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[0];
}

export async function againstNumpy(scratch: string, corpora: string): Promise<void> {
  const folder = path.join(corpora, 'ruzicka/dev');
  const names = walk(folder, Infinity).files.map(({ name }) => name);
  // Not kept, or collecting their millions of strings would be charged to the work.
  const wordsOf = (name: string): string[] => letterRuns(fs.readFileSync(path.join(folder, name), 'utf8'));
  const { frequencies } = frequencyTable(names.map(wordsOf), WORDS);
  const corpus = tokenise(names, wordsOf);
  const width = corpus.terms.length;
  const rows = textsOf(corpus).map(countTokens).map(unit);
  const [known, questioned] = [0, 1].map((half) => range(rows.length).filter((row) => row % 2 === half));
  const authors = [...groupBy(known, (row) => path.dirname(names[row])).values()].map((own) =>
    own.map((row) => rows[row]),
  );

  const impostors = (): number[][] => {
    const meter = new ProfileMeter(halfTheColumns(width), 'minmax');
    const distancesTo = meter.against(authors.map((own) => meter.profileOf(own)));
    return questioned.map((row) => nearestShares(distancesTo(rows[row])));
  };
  const ours: [string, Timing][] = [
    ...DISTANCES.map((name): [string, Timing] => [
      name,
      timed(
        () => distancesOf(frequencies, name),
        ({ values }) => total(values) / values.length,
      ),
    ]),
    ['impostors', timed(impostors, (shares) => mean(shares.map((own) => Math.max(...own))))],
  ];

  const plain = new ProfileMeter(allColumns(width), 'minmax');
  const { rowStart, columns, values } = sparseMatrixOf(
    questioned.map((row) => rows[row]),
    width,
  );
  const profiles = new Float32Array(authors.length * width);
  authors
    .map((own) => plain.profileOf(own))
    .forEach((profile, author) =>
      profile.columns.forEach((column, at) => (profiles[author * width + column] = profile.values[at])),
    );
  const arrays: Record<string, TypedArray> = {
    table: frequencies.values,
    profiles,
    starts: rowStart,
    columns,
    values,
  };
  for (const [name, array] of Object.entries(arrays))
    fs.outputFileSync(
      path.join(scratch, 'arrays', `${name}.npy`),
      Buffer.concat(encodeNpy(array).map((part) => Buffer.from(part))),
    );
  const { stdout } = await execa(
    PYTHON,
    ['bench/stylometry.py', path.join(scratch, 'arrays'), JSON.stringify([rows.length, authors.length])],
    {
      env: ONE_THREAD,
    },
  );
  const theirs = JSON.parse(stdout) as Record<string, Timing>;
  printTable(
    `All distances of ${rows.length} samples on ${WORDS} words; impostors for ${questioned.length} of them and ${authors.length} authors`,
    [
      ['CPU seconds', 'NumPy, SciPy', 'medlatin', 'ratio'],
      ...ours.map(([name, { seconds }]) => [
        name,
        theirs[name].seconds,
        seconds,
        theirs[name].seconds / seconds,
      ]),
    ],
  );
  check(
    ours.every(
      ([name, own]) => Math.abs(own.mean - theirs[name].mean) < (name === 'impostors' ? 0.02 : 1e-9),
    ),
    'both sides agree',
  );
}
