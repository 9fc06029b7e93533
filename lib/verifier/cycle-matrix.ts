import type { CountedBlock } from '../features/count.js';
import { countWeight, inverseFrequencies, rowFrequencies } from '../features/weighting.js';
import compiled from '../learners/kernels/compiled/weigh.js';
import type { SparseRows } from '../learners/learner.js';
import { Arena } from '../numeric/arena.js';
import { type Corpus, documentStarts, type HeldOutIndex, isLeaky } from './corpus.js';
import { type Selection, toggledFor } from './selection.js';

export interface CycleMatrix {
  training: SparseRows;
  /** One row, the whole held-out document; no rows if there is none. */
  heldOut: SparseRows;
  /** For each kept column, its number in the corpus and its idf (1 outside the n-gram blocks). */
  corpusColumns: Uint32Array;
  idf: Float64Array;
}

interface Kernel {
  weigh(bounds: number, parts: number, source: number, table: number, target: number): number;
}

/**
 * Builds the weighted rows for the cycles of one author at a time. Most columns are kept by none of these cycles,
 * so it first gathers those that are: the candidates. A part is a row's entries in one block.
 */
export class CycleMatrices {
  private readonly arena = new Arena<Kernel>(compiled);
  private at = { bounds: 0, table: 0, source: 0, target: 0 };
  private loaded?: { corpus: Corpus; selection: Selection };
  /** For each column of the corpus, its number among the candidates, or -1. */
  private candidateOf = new Int32Array();
  private candidates: { corpusColumn: number; isNgram: boolean; rows: number }[] = [];

  /** The matrix is overwritten by the next call. */
  build(corpus: Corpus, selection: Selection, heldOut: HeldOutIndex): CycleMatrix {
    if (this.loaded?.corpus !== corpus || this.loaded.selection !== selection) this.gather(corpus, selection);
    const starts = documentStarts(corpus.documents);
    const allRows = starts[corpus.documents.length];
    const [from, to] = heldOut === undefined ? [0, 0] : [starts[heldOut], starts[heldOut + 1]];
    const parts = corpus.blocks.length;
    const isUnseen = !isLeaky(corpus);
    const heldOutRows = this.rowsWithEach(from * parts, (isUnseen ? to : from) * parts);
    const byRows = inverseFrequencies(corpus.protocol, isUnseen ? allRows - (to - from) : allRows);
    const { corpusColumns, idf } = this.fillTable(selection, heldOut, (candidate) => {
      const { isNgram, rows } = this.candidates[candidate];
      return isNgram ? byRows[rows - heldOutRows[candidate]] : 1;
    });

    let target = this.at.target;
    const weigh = (rows: number, sourceRow: (row: number) => number): SparseRows => {
      const rowStart = new Uint32Array(rows + 1);
      for (let row = 0; row < rows; row++) {
        const bounds = this.at.bounds + 4 * parts * sourceRow(row);
        rowStart[row + 1] =
          rowStart[row] +
          this.arena.kernel.weigh(bounds, parts, this.at.source, this.at.table, target + 8 * rowStart[row]);
      }
      const entries = this.arena.wordsAt(target, 2 * rowStart[rows]);
      target += entries.byteLength;
      return { rows, width: idf.length, rowStart, entries };
    };
    const training = weigh(allRows - (to - from), (row) => (row < from ? row : row + to - from));
    return { training, heldOut: weigh(Math.min(1, to - from), () => from), corpusColumns, idf };
  }

  private fillTable(
    selection: Selection,
    heldOut: HeldOutIndex,
    idfOf: (candidate: number) => number,
  ): Pick<CycleMatrix, 'corpusColumns' | 'idf'> {
    const { candidates, candidateOf } = this;
    const kept = new Uint8Array(candidates.length);
    for (const columns of [selection.whole, toggledFor(selection, heldOut)]) {
      for (let at = 0; at < columns.length; at++) kept[candidateOf[columns[at]]] ^= 1;
    }
    const numbers = this.arena.wordsAt(this.at.table, 2 * kept.length).fill(0);
    const factors = this.arena.floatsAt(this.at.table, 2 * kept.length);
    const corpusColumns = new Uint32Array(kept.length);
    const idf = new Float64Array(kept.length);
    let width = 0;
    for (let candidate = 0; candidate < kept.length; candidate++) {
      if (!kept[candidate]) continue;
      factors[2 * candidate + 1] = idf[width] = idfOf(candidate);
      corpusColumns[width] = candidates[candidate].corpusColumn;
      numbers[2 * candidate] = width++;
    }
    return { corpusColumns: corpusColumns.subarray(0, width), idf: idf.subarray(0, width) };
  }

  private rowsWithEach(fromPart: number, toPart: number): Uint32Array {
    const rows = new Uint32Array(this.candidates.length);
    const [first, end] = [fromPart, toPart].map((part) => this.arena.words[this.at.bounds / 4 + part]);
    const entries = this.arena.wordsAt(this.at.source + 8 * first, 2 * (end - first));
    for (let at = 0; at < entries.length; at += 2) rows[entries[at]]++;
    return rows;
  }

  private gather(corpus: Corpus, selection: Selection): void {
    const { blocks } = corpus;
    this.loaded = undefined;
    this.candidateOf = new Int32Array(blocks.reduce((width, block) => width + block.width, 0)).fill(-1);
    for (const columns of [selection.whole, selection.toggled])
      for (const column of columns) this.candidateOf[column] = 0;
    this.candidates = [];
    let offset = 0;
    const candidatesByBlock = blocks.map((block) => {
      const own = this.candidateOf.subarray(offset, offset + block.width);
      const frequencies = rowFrequencies(block);
      for (let column = 0; column < own.length; column++) {
        if (own[column] < 0) continue;
        own[column] =
          this.candidates.push({
            corpusColumn: offset + column,
            isNgram: block.isNgram,
            rows: frequencies[column],
          }) - 1;
      }
      offset += block.width;
      return own;
    });

    const entries = this.candidates.reduce((total, { rows }) => total + rows, 0);
    const parts = (blocks[0].rowStart.length - 1) * blocks.length;
    this.at = this.arena.layOut({
      bounds: 4 * (parts + 1),
      table: 8 * this.candidates.length,
      source: 8 * entries,
      target: 8 * (entries + 1),
    });
    const bounds = this.arena.wordsAt(this.at.bounds, parts + 1);
    const words = this.arena.wordsAt(this.at.source, 2 * entries);
    const floats = this.arena.floatsAt(this.at.source, 2 * entries);
    bounds[0] = 0;
    for (let part = 0; part < parts; part++) {
      const block = part % blocks.length;
      const row = (part - block) / blocks.length;
      bounds[part + 1] =
        gatherPart(blocks[block], row, candidatesByBlock[block], words, floats, 2 * bounds[part]) / 2;
    }
    this.loaded = { corpus, selection };
  }
}

function gatherPart(
  block: CountedBlock,
  row: number,
  candidateOf: Int32Array,
  words: Uint32Array,
  floats: Float32Array,
  filled: number,
): number {
  const { rowStart, columns, counts, isNgram } = block;
  for (let entry = rowStart[row], end = rowStart[row + 1]; entry < end; entry++) {
    const candidate = candidateOf[columns[entry]];
    if (candidate < 0) continue;
    words[filled++] = candidate;
    floats[filled++] = countWeight(counts[entry], isNgram);
  }
  return filled;
}
