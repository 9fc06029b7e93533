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
    const { counts } = this;
    const columns = new Uint32Array(features.length);
    const values = new Float32Array(features.length);
    let entries = 0;
    ends.forEach((end, block) => {
      const start = ends[block - 1] ?? 0;
      const first = entries;
      for (let at = start; at < end; at++)
        if (counts[features[at]]++ === 0) columns[entries++] = features[at];
      for (let entry = first; entry < entries; entry++) {
        values[entry] = Math.sqrt(counts[columns[entry]] / ((end - start) * ends.length));
        counts[columns[entry]] = 0;
      }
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
    const used: number[] = [];
    for (const { columns, values } of rows)
      for (let entry = 0; entry < columns.length; entry++) {
        if (sums[columns[entry]] === 0) used.push(columns[entry]);
        sums[columns[entry]] += values[entry];
      }
    const means = new Float32Array(used.map((column) => sums[column] / rows.length));
    for (const column of used) sums[column] = 0;
    return { columns: new Uint32Array(used), values: means };
  }

  occurrences(words: readonly string[]): Occurrences {
    const { found, ends } = featuresIn(words);
    const features = found.hashes.subarray(0, found.size);
    this.vocabulary.number(features);
    return { features, places: found.places, ends };
  }
}
