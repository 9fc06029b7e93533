import type { CountedBlock } from '../features/count.js';
import {
  countWeight,
  idfOfColumns,
  inverseFrequencies,
  rowFrequencies,
  unitScale,
} from '../features/weighting.js';
import { range } from '../numeric/elementary.js';
import { type Corpus, documentStarts, type HeldOutIndex } from './corpus.js';

/** The score of a column that is not in the training vocabulary. */
export const ABSENT = -1;

interface ClassSums {
  positive: Float64Array;
  negative: Float64Array;
  /** As-run only: sums of values cannot tell exactly when a column has left the training rows. */
  rowsWith: Int32Array;
  positiveRows: number;
  negativeRows: number;
}

/**
 * Scores a block's columns for one author. The class sums are taken once, and each call subtracts its
 * held-out document. The returned array is overwritten by the next call.
 */
export function chiSquareScorer(
  { protocol, documents }: Corpus,
  block: CountedBlock,
  author: string,
): (heldOut: HeldOutIndex) => Float64Array {
  const starts = documentStarts(documents);
  const allRows = starts[documents.length];
  const idf =
    protocol === 'as-run'
      ? idfOfColumns(rowFrequencies(block), inverseFrequencies(protocol, allRows))
      : undefined;

  function add(sums: ClassSums, document: number, sign: 1 | -1): void {
    const isPositive = documents[document].author === author;
    sums[isPositive ? 'positiveRows' : 'negativeRows'] += sign * documents[document].rows;
    const target = isPositive ? sums.positive : sums.negative;
    for (let row = starts[document]; row < starts[document + 1]; row++) {
      if (idf) addValues(block, row, idf, sign, target, sums.rowsWith);
      else addPresence(block, row, sign, target);
    }
  }

  const whole = emptySums(block.width);
  documents.forEach((_, document) => add(whole, document, 1));
  const training = emptySums(block.width);
  const scores = new Float64Array(block.width);
  return (heldOut) => {
    training.positive.set(whole.positive);
    training.negative.set(whole.negative);
    training.rowsWith.set(whole.rowsWith);
    training.positiveRows = whole.positiveRows;
    training.negativeRows = whole.negativeRows;
    if (heldOut !== undefined) add(training, heldOut, -1);
    if (idf) scoreValues(training, scores);
    else scorePresence(training, block.minRows, scores);
    return scores;
  };
}

/** As-run's scores with the vocabulary and idf of the training rows. Every value then moves, so no sum can be kept. */
export function retrainingScorer(
  { protocol, documents }: Corpus,
  block: CountedBlock,
  author: string,
): (heldOut: HeldOutIndex) => Float64Array {
  const starts = documentStarts(documents);
  const frequencies = rowFrequencies(block);
  const weights = new Float32Array(block.counts).map((count) => countWeight(count, true));
  const [values, scores] = range(2).map(() => new Float64Array(block.width));
  const sums = emptySums(block.width);
  return (heldOut) => {
    const [from, to] = heldOut === undefined ? [0, 0] : [starts[heldOut], starts[heldOut + 1]];
    const rowsWith = frequencies.slice();
    for (let entry = block.rowStart[from]; entry < block.rowStart[to]; entry++)
      rowsWith[block.columns[entry]]--;
    const rows = starts[documents.length] - (to - from);
    const idf = idfOfColumns(rowsWith, inverseFrequencies(protocol, rows).fill(0, 0, block.minRows));
    sums.positive.fill(0);
    sums.negative.fill(0);
    sums.positiveRows = sums.negativeRows = 0;
    documents.forEach((document, index) => {
      if (index === heldOut) return;
      const isPositive = document.author === author;
      sums[isPositive ? 'positiveRows' : 'negativeRows'] += document.rows;
      for (let row = starts[index]; row < starts[index + 1]; row++)
        addUnitRow(block, weights, row, idf, values, isPositive ? sums.positive : sums.negative);
    });
    for (let column = 0; column < idf.length; column++)
      sums.rowsWith[column] = idf[column] === 0 ? 0 : rowsWith[column];
    scoreValues(sums, scores);
    return scores;
  };
}

const emptySums = (width: number): ClassSums => ({
  positive: new Float64Array(width),
  negative: new Float64Array(width),
  rowsWith: new Int32Array(width),
  positiveRows: 0,
  negativeRows: 0,
});

function addValues(
  { rowStart, columns, counts }: CountedBlock,
  row: number,
  idf: Float64Array,
  sign: number,
  target: Float64Array,
  rowsWith: Int32Array,
): void {
  const end = rowStart[row + 1];
  let squaredNorm = 0;
  for (let entry = rowStart[row]; entry < end; entry++) {
    const value = countWeight(counts[entry], true) * idf[columns[entry]];
    squaredNorm += value * value;
  }
  const scale = sign * unitScale(squaredNorm);
  for (let entry = rowStart[row]; entry < end; entry++) {
    const column = columns[entry];
    target[column] += countWeight(counts[entry], true) * idf[column] * scale;
    rowsWith[column] += sign;
  }
}

/** As `addValues`, for the one caller that passes over every row in every cycle. `values` is scratch. */
function addUnitRow(
  { rowStart, columns }: CountedBlock,
  weights: Float32Array,
  row: number,
  idf: Float64Array,
  values: Float64Array,
  target: Float64Array,
): void {
  const start = rowStart[row] | 0;
  const length = (rowStart[row + 1] - start) | 0;
  let squaredNorm = 0;
  for (let at = 0; at < length; at++) {
    const value = weights[start + at] * idf[columns[start + at]];
    values[at] = value;
    squaredNorm += value * value;
  }
  const scale = unitScale(squaredNorm);
  for (let at = 0; at < length; at++) target[columns[start + at]] += values[at] * scale;
}

function addPresence(
  { rowStart, columns }: CountedBlock,
  row: number,
  sign: number,
  target: Float64Array,
): void {
  for (let entry = rowStart[row]; entry < rowStart[row + 1]; entry++) target[columns[entry]] += sign;
}

function scoreValues(
  { positive, negative, rowsWith, positiveRows, negativeRows }: ClassSums,
  scores: Float64Array,
): void {
  const share = positiveRows / (positiveRows + negativeRows);
  for (let column = 0; column < scores.length; column++) {
    const total = positive[column] + negative[column];
    const excess = positive[column] - share * total;
    scores[column] = rowsWith[column] === 0 ? ABSENT : (excess * excess) / (total * share * (1 - share));
  }
}

/** The 2 × 2 table of presence against class. */
function scorePresence(sums: ClassSums, minRows: number, scores: Float64Array): void {
  const { positive, negative, positiveRows, negativeRows } = sums;
  const rows = positiveRows + negativeRows;
  for (let column = 0; column < scores.length; column++) {
    const present = positive[column] + negative[column];
    const cross = positive[column] * negativeRows - negative[column] * positiveRows;
    const score = present === rows ? 0 : (cross * cross) / (present * (rows - present));
    scores[column] = present < minRows ? ABSENT : (score * rows) / (positiveRows * negativeRows);
  }
}
