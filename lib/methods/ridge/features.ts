import { type SparseMatrix, type SparseRow, sparseRows } from '../../numeric/sparse.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import { Vocabulary } from '../../features/vocabulary.js';
import { featuresIn } from './blocks.js';

/** The column of each feature as often as it occurs, with the place of its word, and where each block ends. */
interface Occurrences {
  features: Int32Array;
  places: Int32Array;
  ends: number[];
}

/** Each document's passages. */
export const rowsByDocument = (passages: SparseMatrix, starts: number[]): SparseRow[][] => {
  const rows = sparseRows(passages);
  return starts.slice(1).map((end, document) => rows.slice(starts[document], end));
};

/** Turns passages into rows whose product is the mean, over the blocks, of the cosines of their counts' square roots. */
export class RowMaker {
  readonly vocabulary: Vocabulary;
  private counts = new Uint32Array();
  private sums = new Float64Array();

  constructor(known?: Uint32Array) {
    this.vocabulary = new Vocabulary(known);
  }

  row(words: readonly string[]): SparseRow {
    return this.counted(this.occurrences(words));
  }

  counted({ features, ends }: Occurrences): SparseRow {
    if (this.vocabulary.size > this.counts.length) this.counts = new Uint32Array(2 * this.vocabulary.size);
    const columns = new Uint32Array(features.length);
    const values = new Float32Array(features.length);
    let entries = 0;
    ends.forEach((end, block) => {
      const own = features.subarray(ends[block - 1] ?? 0, end);
      const distinct = tally(own, this.counts, columns.subarray(entries));
      takeRoots(
        columns.subarray(entries, entries + distinct),
        this.counts,
        own.length * ends.length,
        values.subarray(entries),
      );
      entries += distinct;
    });
    return { columns: columns.slice(0, entries), values: values.slice(0, entries) };
  }

  /** A text as a whole: the mean of its passages. */
  meanRow(text: string): SparseRow {
    return this.mean(passagesOf(letterRuns(text)).map((words) => this.row(words)));
  }

  mean(rows: readonly SparseRow[]): SparseRow {
    if (rows.length === 1) return rows[0];
    if (this.sums.length < this.vocabulary.size) this.sums = new Float64Array(2 * this.vocabulary.size);
    const { sums } = this;
    const used = new Uint32Array(rows.reduce((all, { columns }) => all + columns.length, 0));
    let entries = 0;
    for (const row of rows) entries += addValues(sums, row, used.subarray(entries));
    const columns = used.slice(0, entries);
    return { columns, values: takeMeans(columns, sums, rows.length) };
  }

  occurrences(words: readonly string[]): Occurrences {
    const { found, ends } = featuresIn(words);
    const features = found.hashes.subarray(0, found.size);
    this.vocabulary.number(features);
    return { features, places: found.places, ends };
  }
}

// Each hot loop has a function of its own, which the engine compiles quickly and only once.

/** Lists the columns that are new, and returns how many they are. */
function tally(features: Int32Array, counts: Uint32Array, columns: Uint32Array): number {
  let distinct = 0;
  for (let at = 0; at < features.length; at++) {
    columns[distinct] = features[at];
    distinct += +(counts[features[at]]++ === 0);
  }
  return distinct;
}

function takeRoots(columns: Uint32Array, counts: Uint32Array, total: number, values: Float32Array): void {
  for (let entry = 0; entry < columns.length; entry++) {
    values[entry] = Math.sqrt(counts[columns[entry]] / total);
    counts[columns[entry]] = 0;
  }
}

/** As `tally`, for values. */
function addValues(sums: Float64Array, { columns, values }: SparseRow, used: Uint32Array): number {
  let distinct = 0;
  for (let entry = 0; entry < columns.length; entry++) {
    used[distinct] = columns[entry];
    distinct += +(sums[columns[entry]] === 0);
    sums[columns[entry]] += values[entry];
  }
  return distinct;
}

function takeMeans(columns: Uint32Array, sums: Float64Array, rows: number): Float32Array {
  const values = new Float32Array(columns.length);
  for (let entry = 0; entry < columns.length; entry++) {
    values[entry] = sums[columns[entry]] / rows;
    sums[columns[entry]] = 0;
  }
  return values;
}
