// A verifier that has lost one of two works scores on half the scale, so the scale of z must come from that very verifier.
import { type Matrix, matrixOf, rowOf } from '../../numeric/matrix.js';
import type { KnownWindow } from '../method.js';

const LEAST_WINDOWS = 3;

/** The scores that models without some documents give to other people's windows, left out too. */
export class Scales {
  /** Length class × model, each with the count, sum and sum of squares for every author. */
  private readonly moments: Float64Array[] = [];

  constructor(
    private readonly models: number,
    private readonly authors: number,
  ) {}

  /** `own` is the column of the window's author, for whom it is no stranger. */
  add(lengthClass: number, model: number, scores: Float64Array, own: number): void {
    const moments = (this.moments[lengthClass] ??= new Float64Array(3 * this.models * this.authors));
    for (let author = 0, at = 3 * model * this.authors; author < this.authors; author++, at += 3) {
      if (author === own) continue;
      moments[at]++;
      moments[at + 1] += scores[author];
      moments[at + 2] += scores[author] * scores[author];
    }
  }

  /** NaN where too few windows give a scale. */
  standardise(scores: Matrix, windows: KnownWindow[], modelOf: (document: number) => number): Matrix {
    return matrixOf(
      windows.map(({ lengthClass, document }, row) =>
        rowOf(scores, row).map((score, author) => {
          const at = 3 * (modelOf(document) * this.authors + author);
          const [count, total, squares] = this.moments[lengthClass]?.subarray(at, at + 3) ?? [];
          const mean = total / count;
          return count >= LEAST_WINDOWS ? (score - mean) / Math.sqrt(squares / count - mean * mean) : NaN;
        }),
      ),
    );
  }
}
