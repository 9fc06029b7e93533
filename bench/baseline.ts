import { $, fs, path } from 'zx';
import { range, sum } from '../lib/numeric/elementary.js';
import { seededRandom, shuffle } from '../lib/numeric/random.js';
import { assignFolds } from '../lib/verifier/folds.js';
import { PACKAGE_FOLDER } from '../pipeline/files/installation.js';
import { Store } from '../pipeline/store/store.js';
import type { TaskRecord } from '../schemas/source/bookkeeping.js';
import { FEATURES } from '../schemas/source/verifier/features.js';
import type { Decision, Results } from '../schemas/source/verifier/results.js';
import type { CycleParams } from '../stages/shared/experiment.js';
import { check, printTable } from './measure.js';
import type { PaperRun } from './paper.js';

/** Debian's, which sees python3-sklearn. */
export const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';
/** The baseline stops at its default tolerances, and is that much less exact than the reference values. */
const SCORE_TOLERANCE = 0.05;
export const ONE_THREAD = { OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };

interface Sample {
  group: string;
  author: string;
  learner: string;
  heldOut: number;
  ours: Decision;
  /** The cycles of the paper that this one stands for. */
  weight: number;
  /** The task of the cold run that computed this cycle. */
  record: TaskRecord;
}

interface Answer {
  cpuSeconds: number;
  chosen: number;
  score: number;
}

export async function compareWithBaseline(run: PaperRun, samplesEach: number): Promise<void> {
  const store = new Store(run.dir);
  const samples = drawSamples(store, samplesEach);
  const answers = new Map<Sample, Answer>();
  const queue = samples.toReversed();
  // Two at a time, as the product ran, so that both sides share the caches alike.
  await Promise.all(
    range(2).map(async () => {
      for (let sample; (sample = queue.shift());) {
        answers.set(sample, await runBaseline(store, sample));
        console.error(`scikit-learn: ${answers.size} of ${samples.length} cycles`);
      }
    }),
  );

  const total = (own: Sample[], seconds: (sample: Sample) => number): number =>
    sum(own.map((sample) => sample.weight * seconds(sample)));
  const theirs = (sample: Sample): number => answers.get(sample)!.cpuSeconds;
  const ours = ({ record }: Sample): number => {
    const { from, to } = record.fingerprint.params as CycleParams;
    return record.cpuSeconds / (to - from);
  };
  const rows = [...new Set(samples.map(({ group }) => group))].map((group) => {
    const own = samples.filter((sample) => sample.group === group);
    const cycles = total(own, () => 1);
    return [
      group,
      own.length,
      Math.round(cycles),
      total(own, theirs) / cycles,
      total(own, ours) / cycles,
      total(own, theirs) / total(own, ours),
    ];
  });
  printTable("CPU seconds per sampled cycle (medlatin's is the mean of the task that holds it)", [
    ['corpus and learner', 'sampled', 'cycles', 'scikit-learn', 'medlatin', 'ratio'],
    ...rows,
  ]);
  const baseline = total(samples, theirs);
  console.log(
    `\nscikit-learn, extrapolated from ${samples.length} cycles: ${baseline.toFixed(0)} CPU seconds.` +
      `\nmedlatin, measured over all nine stages: ${run.cpuSeconds.toFixed(0)} CPU seconds.\nRatio: ${(baseline / run.cpuSeconds).toFixed(1)}`,
  );

  const gaps = [...answers].map(
    ([sample, { chosen, score }]) =>
      Math.abs(sample.ours.scores[chosen] - score) / Math.max(1, Math.abs(score)),
  );
  const agreeing = (test: (decision: Decision, answer: Answer) => boolean): number =>
    [...answers].filter(([sample, answer]) => test(sample.ours, answer)).length;
  console.log(
    `The same grid value is chosen in ${agreeing(({ grid, parameter }, { chosen }) => grid[chosen] === parameter)} of ${samples.length} cycles.`,
  );
  check(
    Math.max(...gaps) <= SCORE_TOLERANCE,
    `the scores at the baseline's grid value agree to ${Math.max(...gaps).toFixed(4)} (relative, above 1)`,
  );
  check(
    agreeing(({ decision }, { score }) => decision === score > 0) === samples.length,
    'both sides make the same decisions',
  );
}

/** Seeded, from every corpus, learner and author. Untuned cycles cost far less, so they are sampled apart. */
function drawSamples(store: Store, each: number): Sample[] {
  const results = fs.readJsonSync(path.join(store.workFolder, 'reports/paper/results.json')) as Results;
  const tasks = Object.entries(store.readLog('paper').finished);
  const random = seededRandom(1);
  return results.arms[0].validations.flatMap(({ corpus, learner, verifiers }) =>
    verifiers.flatMap(({ author, decisions }) => {
      const records = tasks
        .filter(([id]) => id.startsWith(`cross-validate as-run ${corpus} ${author} ${learner} `))
        .map(([, key]) => store.records.get(key)!);
      return [true, false].flatMap((isTuned) => {
        const stratum = range(decisions.length).filter(
          (document) => decisions[document].grid.length > 1 === isTuned,
        );
        const drawn = shuffle([...stratum], random).slice(0, each);
        return drawn.map((heldOut) => {
          const holds = ({ from, to }: CycleParams): boolean => from <= heldOut && heldOut < to;
          const record = records.find(({ fingerprint }) => holds(fingerprint.params as CycleParams))!;
          return {
            group: `${corpus} ${learner}`,
            author,
            learner,
            heldOut,
            ours: decisions[heldOut],
            weight: stratum.length / drawn.length,
            record,
          };
        });
      });
    }),
  );
}

async function runBaseline(
  store: Store,
  { author, learner, heldOut, ours, record }: Sample,
): Promise<Answer> {
  const features = store.objects.artifact(FEATURES, record.fingerprint.inputs.features);
  const { rules } = record.fingerprint.params as CycleParams;
  const foldOfDocument = assignFolds(features, rules, heldOut).ofDocument;
  const input = JSON.stringify({
    objects: store.objects.folder,
    features,
    author,
    learner,
    heldOut,
    grid: ours.grid,
    foldOfDocument,
  });
  return $({
    input,
    env: { ...process.env, ...ONE_THREAD },
  })`${PYTHON} ${path.join(PACKAGE_FOLDER, 'bench/baseline.py')}`.json<Answer>();
}
