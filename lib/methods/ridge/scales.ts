// A verifier that has lost one of two works scores on half the scale, so the scale of z must come from that very verifier.
import { Arena } from '../../numeric/arena.js';
import compiled from '../../numeric/compiled/moments.js';
import { type Matrix, matrixOf, rowOf } from '../../numeric/matrix.js';
import type { KnownWindow } from '../method.js';

const LEAST_WINDOWS = 3;
/** The kernel takes so many authors at once. */
const RUN = 8;

interface Kernel {
  addDifference(
    sums: number,
    sumsBytes: number,
    row: number,
    others: number,
    rowBytes: number,
    weights: number,
    weightsEnd: number,
  ): void;
}

/** The scores that models without some documents give to other people's windows, left out too. */
export class Scales {
  /** To be filled before `add`: what each of the lost rows gave to the window. */
  readonly weights: Float64Array;
  private readonly arena = new Arena<Kernel>(compiled);
  private readonly at: Record<'moments' | 'weights' | 'scores' | 'coefficients', number>;
  /** The authors and a spare column, rounded up for the kernel. */
  private readonly width: number;
  /** Length class × model, each with the authors' sums and then their sums of squares. */
  private readonly moments: Float64Array;
  /** Length class × model: all windows, and those of each author. */
  private readonly counts: Uint32Array;
  private readonly ownCounts: Uint32Array;

  /** `rows` are those of the whole regression. */
  constructor(
    private readonly models: number,
    private readonly authors: number,
    private readonly windows: KnownWindow[],
    rows: number,
  ) {
    const cells = models * windows.reduce((most, { lengthClass }) => Math.max(most, lengthClass + 1), 0);
    const width = (this.width = RUN * Math.ceil((authors + 1) / RUN));
    this.at = this.arena.layOut({
      moments: 16 * cells * width,
      weights: 8 * rows,
      scores: 8 * windows.length * width,
      coefficients: 8 * rows * width,
    });
    this.moments = this.arena.doublesAt(this.at.moments, 2 * cells * width);
    this.weights = this.arena.doublesAt(this.at.weights, rows);
    [this.counts, this.ownCounts] = [new Uint32Array(cells), new Uint32Array(cells * width)];
  }

  /** The scores (window × author) that the next calls of `add` speak of. */
  takeScores(scores: Float64Array): void {
    this.arena.doublesAt(this.at.scores, scores.length).set(scores);
  }

  /** The same for coefficients (row × author), from the row `first` on. */
  takeCoefficients(coefficients: Float64Array, first = 0): void {
    this.arena
      .doublesAt(this.at.coefficients + 8 * first * this.authors, coefficients.length)
      .set(coefficients);
  }

  /** Adds a window's scores less `size` weighed rows from `first` on. `own` is the column of its author, for whom it is no stranger. */
  add(lengthClass: number, model: number, window: number, first: number, size: number, own: number): void {
    const { at, authors, moments, width } = this;
    const cell = lengthClass * this.models + model;
    const skipped = own < 0 ? authors : own;
    const place = 2 * cell * width + skipped;
    const sum = moments[place];
    const squares = moments[place + width];
    this.arena.kernel.addDifference(
      at.moments + 16 * cell * width,
      8 * width,
      at.scores + 8 * window * authors,
      at.coefficients + 8 * first * authors,
      8 * authors,
      at.weights,
      at.weights + 8 * size,
    );
    moments[place] = sum;
    moments[place + width] = squares;
    this.counts[cell]++;
    this.ownCounts[cell * width + skipped]++;
  }

  /** NaN where too few windows give a scale. */
  standardise(scores: Matrix, modelOf: (document: number) => number): Matrix {
    const { moments, width } = this;
    return matrixOf(
      this.windows.map(({ lengthClass, document }, row) => {
        const cell = lengthClass * this.models + modelOf(document);
        return rowOf(scores, row).map((score, author) => {
          const count = this.counts[cell] - this.ownCounts[cell * width + author];
          const place = 2 * cell * width + author;
          const mean = moments[place] / count;
          const variance = moments[place + width] / count - mean * mean;
          return count >= LEAST_WINDOWS ? (score - mean) / Math.sqrt(variance) : NaN;
        });
      }),
    );
  }
}
