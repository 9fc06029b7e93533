import { seededRandom, shuffle } from '../../numeric/random.js';
import { hasBothClasses, type TrainingSet, trainingRows } from '../learner.js';
import { Arena } from '../../numeric/arena.js';
import * as at from './layout.js';

const SAMPLED_ROWS_PER_CLASS = 256;
/** A column in fewer of the sampled rows is rare. */
const FREQUENT = 3;

interface Kernel {
  profile(row: number, table: number, weight: number): void;
  pack(row: number, table: number): void;
  sweep(order: number, end: number, negligible: number): void;
  extrapolate(end: number, previous: number, factor: number): void;
}

/**
 * A kernel's memory, filled with one problem at a time. Lane 0 fits all rows, and lane f + 1 leaves out fold f.
 * The rows are stored in a shuffled order, so that a sweep can read neighbours together; a slot is a place in it.
 */
export class Workspace extends Arena<Kernel> {
  rowInSlot = new Uint32Array();
  /** The squared length of the mean row. */
  meanNorm = 0;
  private width = 0;
  private alphaAt = 0;
  private regions = { solution: 0, previous: 0, columns: 0, rows: 0, order: 0, entries: 0 };

  get rows(): number {
    return this.rowInSlot.length;
  }

  load(problem: TrainingSet): void {
    const { rows, width, rowStart } = problem.matrix;
    this.width = width;
    // One more column, always zero, pads the rows of odd length.
    this.alphaAt = at.WEIGHTS + (width + 1) * at.LANE_BYTES;
    const solution = this.alphaAt + rows * at.LANE_BYTES;
    const entries = (rowStart[rows] + rows) * at.ENTRY_BYTES;
    this.regions = this.layOut({
      solution,
      previous: solution,
      columns: 8 * (width + 1),
      rows: rows * at.ROW_BYTES,
      order: 4 * rows,
      entries,
    });
    this.clear(0, this.regions.entries);
    this.lanes(at.LANE_FOLD).set(Array.from({ length: at.LANES }, (_, lane) => (lane === 0 ? -2 : lane - 1)));
    this.rowInSlot = shuffle(
      new Uint32Array(rows).map((_, row) => row),
      seededRandom(0),
    );
    this.copyRows(problem);
    this.profileColumns(problem);
    this.placeColumns();
    for (let slot = 0; slot < rows; slot++) this.kernel.pack(this.rowAt(slot), this.regions.columns);
  }

  /** A lane that is unused, or lacks a class, keeps cost 0 and never moves. */
  setCosts(problem: TrainingSet, cost: number): void {
    trainingRows(problem).forEach((rows, fold) => {
      if (!hasBothClasses(rows)) return;
      const lane = fold === problem.folds ? 0 : fold + 1;
      const half = (rows.positive + rows.negative) / 2;
      this.lanes(at.POSITIVE_COST)[lane] = problem.balanceClasses ? (cost * half) / rows.positive : cost;
      this.lanes(at.NEGATIVE_COST)[lane] = problem.balanceClasses ? (cost * half) / rows.negative : cost;
    });
  }

  /** Where a field of a row's record lies in `floats`. */
  index(slot: number, field: number): number {
    return (this.rowAt(slot) + field) >>> 2;
  }

  lanes(address: number): Float32Array {
    return this.floatsAt(address, at.LANES);
  }

  /** Visits the slots in this order, and returns the largest scaled gain of any lane. */
  sweep(order: Uint32Array, negligible: number): number {
    const addresses = this.wordsAt(this.regions.order, order.length);
    for (let place = 0; place < order.length; place++) addresses[place] = this.rowAt(order[place]);
    this.lanes(at.SWEEP_GAIN).fill(0);
    this.kernel.sweep(this.regions.order, this.regions.order + 4 * order.length, negligible);
    return Math.max(...this.lanes(at.SWEEP_GAIN));
  }

  /** How far α of the fit on all rows has moved since the last extrapolation. */
  distanceMoved(): number {
    const toPrevious = (this.regions.previous - at.SOLUTION) / 4;
    let squared = 0;
    for (let alpha = this.alphaAt / 4; alpha < this.alphaAt / 4 + this.rows * at.LANES; alpha += at.LANES) {
      const change = this.floats[alpha] - this.floats[alpha + toPrevious];
      squared += change * change;
    }
    return Math.sqrt(squared);
  }

  extrapolate(factor: number): void {
    this.kernel.extrapolate(this.regions.previous, this.regions.previous, factor);
  }

  /** The weights of the fit on all rows, plus a multiple of the mean row. */
  weights(timesMean: number): Float32Array {
    const { floats, words } = this;
    const weights = new Float32Array(this.width);
    for (let column = 0, cell = this.regions.columns >>> 2; column < weights.length; column++, cell += 2) {
      weights[column] = floats[words[cell] >>> 2] + timesMean * floats[cell + 1];
    }
    return weights;
  }

  private rowAt(slot: number): number {
    return this.regions.rows + slot * at.ROW_BYTES;
  }

  private copyRows({ matrix, isPositive, foldOf }: TrainingSet): void {
    const { words, floats } = this;
    let word = this.regions.entries / 4;
    this.rowInSlot.forEach((row, slot) => {
      const entries = matrix.entries.subarray(2 * matrix.rowStart[row], 2 * matrix.rowStart[row + 1]);
      words[this.index(slot, at.FIRST_ENTRY)] = 4 * word;
      words.set(entries, word);
      word += entries.length;
      if (entries.length % 4 !== 0) {
        words[word++] = this.width;
        words[word++] = 0;
      }
      words[this.index(slot, at.END_ENTRY)] = 4 * word;
      words[this.index(slot, at.ALPHA_ADDRESS)] = this.alphaAt + slot * at.LANE_BYTES;
      floats[this.index(slot, at.LABEL)] = isPositive[row] ? 1 : -1;
      floats[this.index(slot, at.FOLD)] = foldOf[row];
    });
  }

  /** A sample is enough: any centre gives the same solution, and one near the weighted mean gives it sooner. */
  private profileColumns({ isPositive, balanceClasses }: TrainingSet): void {
    for (const label of [0, 1]) {
      const slots: number[] = [];
      this.rowInSlot.forEach((row, slot) => isPositive[row] === label && slots.push(slot));
      const share = balanceClasses ? 0.5 : slots.length / this.rows;
      const sample = slots.slice(0, SAMPLED_ROWS_PER_CLASS);
      for (const slot of sample)
        this.kernel.profile(this.rowAt(slot), this.regions.columns, share / sample.length);
    }
  }

  /** Replaces each column's count by an address, with a counting sort: the frequent columns then share cache lines. */
  private placeColumns(): void {
    const cells = this.wordsAt(this.regions.columns, 2 * (this.width + 1));
    const means = this.floatsAt(this.regions.columns, cells.length);
    const next = new Uint32Array(2 * SAMPLED_ROWS_PER_CLASS + 1);
    for (let cell = 0; cell < cells.length; cell += 2) if (cells[cell] > 0) next[cells[cell] - 1]++;
    for (let count = next.length - 2; count >= 0; count--) next[count] += next[count + 1];
    this.words[at.NEXT_COLUMN / 4] = at.WEIGHTS + next[FREQUENT - 1] * at.LANE_BYTES;
    let meanNorm = 0;
    for (let cell = 0; cell < cells.length; cell += 2) {
      cells[cell] = cells[cell] < FREQUENT ? 0 : at.WEIGHTS + next[cells[cell]]++ * at.LANE_BYTES;
      meanNorm += means[cell + 1] * means[cell + 1];
    }
    this.floats[at.MEAN_NORM / 4] = this.meanNorm = meanNorm;
  }
}
