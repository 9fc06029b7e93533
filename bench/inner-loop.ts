import compiled from '../lib/learners/kernels/compiled/svm.js';
import { shuffleRuns } from '../lib/learners/kernels/visits.js';
import { Workspace } from '../lib/learners/kernels/workspace.js';
import type { SparseRows } from '../lib/learners/learner.js';
import { median, range } from '../lib/numeric/elementary.js';
import { seededRandom } from '../lib/numeric/random.js';
import { CycleMatrices } from '../lib/verifier/cycle-matrix.js';
import { Store } from '../pipeline/store/store.js';
import { loadCorpus } from '../stages/shared/corpus.js';
import { loadSelection } from '../stages/shared/experiment.js';
import { printTable } from './measure.js';

const ENTRIES_PER_TIMING = 2e7;
const TIMINGS = 15;

/** The sweep on Dante's matrices, against the same code on a matrix so small that memory plays no part. */
export function innerLoop(dir: string): void {
  const store = new Store(dir);
  const limit = nanosecondsPerEntry(cachedMatrix());
  const rows = ['MedLatinEpi', 'MedLatinLit'].map((name) => {
    const { fingerprint, outputs } = store.records.get(
      store.readLog('paper').finished[`select as-run ${name} Dante`],
    )!;
    const { training } = new CycleMatrices().build(
      loadCorpus(store.objects, fingerprint.inputs.features),
      loadSelection(store.objects, outputs.main),
      undefined,
    );
    const time = nanosecondsPerEntry(training);
    return [name, training.rowStart[training.rows], time, (100 * limit) / time];
  });
  printTable(`The inner loop: one product and one update of 12 lanes per entry (median of ${TIMINGS})`, [
    ['matrix', 'entries', 'ns per entry', '% of the limit'],
    ['in the first-level cache', 2048, limit, 100],
    ...rows,
  ]);
}

function cachedMatrix(): SparseRows {
  const [value] = new Uint32Array(Float32Array.of(0.05).buffer);
  const entries = Uint32Array.from(range(2048).flatMap((entry) => [(entry * 37) % 256, value]));
  return { rows: 4, width: 256, rowStart: Uint32Array.of(0, 512, 1024, 1536, 2048), entries };
}

function nanosecondsPerEntry(matrix: SparseRows): number {
  const labels = range(matrix.rows);
  const problem = {
    matrix,
    isPositive: Uint8Array.from(labels, (row) => row % 2),
    foldOf: Int8Array.from(labels, (row) => row % 10),
    folds: 10,
    balanceClasses: true,
  };
  const space = new Workspace(compiled);
  space.load(problem);
  // With no costs set, every step is 0; a threshold below 0 makes the kernel apply it all the same.
  const entries = matrix.rowStart[matrix.rows];
  const order = shuffleRuns(Uint32Array.from(labels), seededRandom(1));
  const sweeps = Math.ceil(ENTRIES_PER_TIMING / entries);
  const timings = range(TIMINGS).map(() => {
    const started = performance.now();
    for (let sweep = 0; sweep < sweeps; sweep++) space.sweep(order, -1);
    return (1e6 * (performance.now() - started)) / (sweeps * entries);
  });
  return median(timings);
}
