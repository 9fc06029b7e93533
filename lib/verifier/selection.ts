import { range } from '../numeric/elementary.js';
import { joined } from '../numeric/joined.js';
import { ABSENT, chiSquareScorer, retrainingScorer } from './chi-square.js';
import { type Corpus, type HeldOutIndex, isLeaky } from './corpus.js';

/**
 * The kept columns for every cycle of one author, numbered through all blocks. Holding a document out
 * changes few of them, so each cycle stores only how it differs from the whole corpus.
 */
export interface Selection {
  whole: Uint32Array;
  /** The columns to add or remove for document d are `toggled[toggledStart[d] .. toggledStart[d + 1]]`. */
  toggledStart: Uint32Array;
  toggled: Uint32Array;
}

export interface SelectionRules {
  author: string;
  ratio: number;
  /** Whether to select for each held-out document too. */
  leaveOneOut: boolean;
  /** Or else for this one alone. */
  only?: HeldOutIndex;
}

export function selectFeatures(
  corpus: Corpus,
  { author, ratio, leaveOneOut, only }: SelectionRules,
): Selection {
  const whole: number[] = [];
  const toggles: number[][] = corpus.documents.map(() => []);
  let offset = 0;
  for (const block of corpus.blocks) {
    const kept = new Uint8Array(block.width).fill(1);
    if (block.isNgram) {
      const score = (corpus.hidesHeldOut ? retrainingScorer : chiSquareScorer)(corpus, block, author);
      const keepBest = bestColumns(block.width, ratio, isLeaky(corpus));
      kept.set(keepBest(score(undefined)));
      for (const heldOut of leaveOneOut ? range(toggles.length) : only === undefined ? [] : [only]) {
        addDifferences(keepBest(score(heldOut)), kept, offset, toggles[heldOut]);
      }
    }
    addDifferences(kept, new Uint8Array(block.width), offset, whole);
    offset += block.width;
  }
  const { starts: toggledStart, values: toggled } = joined(toggles, Uint32Array);
  return { whole: Uint32Array.from(whole), toggledStart, toggled };
}

export function toggledFor({ toggled, toggledStart }: Selection, heldOut: HeldOutIndex): Uint32Array {
  return heldOut === undefined
    ? new Uint32Array()
    : toggled.subarray(toggledStart[heldOut], toggledStart[heldOut + 1]);
}

function addDifferences(a: Uint8Array, b: Uint8Array, offset: number, target: number[]): void {
  for (let column = 0; column < a.length; column++) if (a[column] !== b[column]) target.push(offset + column);
}

/** Marks the best share of the columns; on a tie the later column wins. The marks are overwritten by the next call. */
function bestColumns(
  width: number,
  ratio: number,
  countsAbsent: boolean,
): (scores: Float64Array) => Uint8Array {
  const kept = new Uint8Array(width);
  const scratch = new Float64Array(width);
  let lastThreshold = -Infinity;
  return (scores) => {
    let vocabulary = width;
    if (!countsAbsent)
      for (let column = 0; column < width; column++) if (scores[column] === ABSENT) vocabulary--;
    // The nudge keeps 0.29 · 100 from falling to 28.
    let room = Math.floor(ratio * vocabulary + 1e-7);
    if (room === 0) return kept.fill(0);
    // The threshold moves little from call to call, so most columns need not be ranked.
    let contenders = collectFrom(scores, lastThreshold * 0.8, scratch);
    if (contenders < room) contenders = collectFrom(scores, -Infinity, scratch);
    const threshold = (lastThreshold = nthSmallest(scratch.subarray(0, contenders), contenders - room));
    room -= markAbove(scores, threshold, kept);
    for (let column = width; room > 0; room--) kept[(column = scores.lastIndexOf(threshold, column - 1))] = 1;
    return kept;
  };
}

function collectFrom(scores: Float64Array, least: number, target: Float64Array): number {
  let count = 0;
  for (let column = 0; column < scores.length; column++)
    if (scores[column] >= least) target[count++] = scores[column];
  return count;
}

function markAbove(scores: Float64Array, threshold: number, marks: Uint8Array): number {
  let count = 0;
  marks.fill(0);
  for (let column = 0; column < scores.length; column++)
    if (scores[column] > threshold) count += marks[column] = 1;
  return count;
}

/** Quickselect; reorders `values`. */
function nthSmallest(values: Float64Array, rank: number): number {
  let low = 0;
  let high = values.length - 1;
  while (low < high) {
    const pivot = values[rank];
    let left = low;
    let right = high;
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const value = values[left];
      values[left++] = values[right];
      values[right--] = value;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}
