// A regression with a few rows more and a few less, from the inverse G that it had before. The new rows border the old
// system with their similarities E and H. With V = [G E; −I] and S = H − Eᵀ G E, the inverse is then G + V S⁻¹ Vᵀ.
// A row is taken out by a new one that is similar to it alone and has no penalty, and so takes up all of its error.
import { invert, timesTransposed } from '../../numeric/dense.js';
import { range } from '../../numeric/elementary.js';
import { type Matrix, rowOf, submatrix, transposed, zeros } from '../../numeric/matrix.js';

export interface Border {
  /** New row × old row. */
  cross: Matrix;
  /** New row × new row, with the penalties. */
  corner: Matrix;
  /** The old rows to take out. */
  gone: number[];
}

export class Bordered {
  /** V and V S⁻¹, for the old rows and then the new. */
  readonly directions: Matrix;
  readonly factors: Matrix;

  constructor(
    inverse: Matrix,
    private readonly border: Border,
  ) {
    const { corner } = border;
    const lifted = this.timesBorder(inverse);
    this.directions = zeros(inverse.rows + corner.rows, lifted.columns);
    this.directions.values.set(lifted.values);
    for (const row of range(corner.rows)) rowOf(this.directions, inverse.rows + row)[row] = -1;
    // −S is definite in either of its two blocks, with opposite signs, and so needs no pivoting.
    const negated = invert(this.along(transposed(lifted), corner));
    this.factors = timesTransposed(this.directions, negated);
    for (let at = 0; at < this.factors.values.length; at++) this.factors.values[at] *= -1;
  }

  /** Vᵀc for each of some texts, from its G c and its similarities with the new rows. */
  along(lifted: Matrix, toNew: Matrix): Matrix {
    const result = this.timesBorder(lifted);
    for (let row = 0; row < toNew.rows; row++)
      for (let column = 0; column < toNew.columns; column++)
        result.values[row * result.columns + column] -= toNew.values[row * toNew.columns + column];
    return result;
  }

  private timesBorder(matrix: Matrix): Matrix {
    const { cross, gone } = this.border;
    const ofNew = transposed(timesTransposed(cross, matrix));
    const ofGone = submatrix(matrix, range(matrix.rows), gone);
    const result = zeros(matrix.rows, cross.rows + gone.length);
    for (let row = 0; row < matrix.rows; row++) {
      result.values.set(rowOf(ofNew, row), row * result.columns);
      result.values.set(rowOf(ofGone, row), row * result.columns + cross.rows);
    }
    return result;
  }
}
