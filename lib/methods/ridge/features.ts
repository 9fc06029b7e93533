import { type SparseMatrix, type SparseRow, sparseRows } from '../../numeric/sparse.js';
import { hashWord } from '../../text/hashing.js';
import { passagesOf } from '../../text/passages.js';
import { letterRuns } from '../../text/words.js';
import { Vocabulary } from '../../features/vocabulary.js';

const SHORT_WORD = 5;
const STEM = 4;
const PARTICLE = 4;
const GRAM = 4;

/** `word` is the place of the word that the feature comes from. */
type Visit = (hash: number, word: number) => void;
type Block = (words: readonly string[], visit: Visit) => void;

const eachWord =
  (featureOf: (word: string) => string | undefined): Block =>
  (words, visit) =>
    words.forEach((word, place) => {
      const feature = featureOf(word);
      if (feature) visit(hashWord(feature), place);
    });

/** Neighbours in which a longer word keeps only its last letter: the syntax without the subject. */
const skeletonPairs: Block = (words, visit) => {
  const hashes = words.map((word) =>
    word.length <= PARTICLE ? hashWord(word) : word.charCodeAt(word.length - 1),
  );
  for (let place = 1; place < words.length; place++)
    visit(mixed(hashes[place - 1], hashes[place]), words[place].length <= PARTICLE ? place : place - 1);
};

const characterGrams: Block = (words, visit) => {
  const joined = `_${words.join('_')}_`;
  for (let start = 0, place = 0; start + GRAM <= joined.length; start++) {
    let hash = 0;
    for (let at = start; at < start + GRAM; at++) hash = mixed(hash, joined.charCodeAt(at));
    if (joined[start + 1] === '_') place++;
    visit(hash, place);
  }
};

const BLOCKS = [
  eachWord((word) => (word.length <= SHORT_WORD ? word : undefined)),
  eachWord((word) => word),
  eachWord((word) => word.slice(0, STEM)),
  skeletonPairs,
  characterGrams,
];

function mixed(hash: number, value: number): number {
  const product = Math.imul(hash + 1, 0x2c1b3c6d);
  return ((product ^ (product >>> 15)) + value) | 0;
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
    const { vocabulary } = this;
    // A block has at most a feature for each word, or for each character.
    const most = words.reduce((all, word) => all + word.length + 1, 0);
    const room = most + BLOCKS.length * words.length;
    const [found, columns, values] = [new Int32Array(most), new Uint32Array(room), new Float32Array(room)];
    let entries = 0;
    BLOCKS.forEach((block, index) => {
      // In short loops of their own, the look-ups in a large vocabulary wait for the memory side by side.
      let total = 0;
      block(words, (hash) => void (found[total++] = mixed(hash, index)));
      for (let at = 0; at < total; at++) found[at] = vocabulary.columnOf(found[at]);
      if (vocabulary.size > this.counts.length) this.counts = new Uint32Array(2 * vocabulary.size);
      const { counts } = this;
      const first = entries;
      for (let at = 0; at < total; at++) {
        columns[entries] = found[at];
        entries += +(counts[found[at]]++ === 0);
      }
      for (let entry = first; entry < entries; entry++) {
        values[entry] = Math.sqrt(counts[columns[entry]] / (total * BLOCKS.length));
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
    const used = new Uint32Array(rows.reduce((all, { columns }) => all + columns.length, 0));
    let entries = 0;
    for (const { columns, values } of rows) {
      for (let entry = 0; entry < columns.length; entry++) {
        used[entries] = columns[entry];
        entries += +(sums[columns[entry]] === 0);
        sums[columns[entry]] += values[entry];
      }
    }
    const values = new Float32Array(entries);
    for (let entry = 0; entry < entries; entry++) {
      values[entry] = sums[used[entry]] / rows.length;
      sums[used[entry]] = 0;
    }
    return { columns: used.slice(0, entries), values };
  }

  /** The column of each feature, as often as it occurs. */
  eachOccurrence(words: readonly string[], visit: (column: number, word: number) => void): void {
    BLOCKS.forEach((block, index) =>
      block(words, (hash, word) => visit(this.vocabulary.columnOf(mixed(hash, index)), word)),
    );
  }
}
