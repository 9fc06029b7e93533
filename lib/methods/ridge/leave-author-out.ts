// The closed form of leave-out.ts, with B the rows of a whole author. Only hiding an author's score would leave them in
// the model, where they explain their own style away, and a stranger would seem far easier to tell than they are.
import { groupBy } from '../../general/groups.js';
import { invert, lessProduct, timesTransposed } from '../../numeric/dense.js';
import { range } from '../../numeric/elementary.js';
import {
  dot,
  invertSmall,
  type Matrix,
  rowOf,
  rowsIn,
  submatrix,
  transposed,
  zeros,
} from '../../numeric/matrix.js';
import type { KnownWindow, Scored } from '../method.js';
import { type RidgeProblem, rowsOfDocument } from './regression.js';
import { Scales } from './scales.js';

interface Author {
  rows: number[];
  /** G_BB⁻¹, and that times α_B as row × scored author. */
  block: Matrix;
  solved: Matrix;
}

/** Scores each window without its author, on the scale that the same model gives to the other authors' windows. */
export class AuthorsLeftOut {
  private readonly authors: Author[] = [];
  private readonly scores: Matrix;
  private readonly scales: Scales;
  private done = 0;

  constructor(
    private readonly problem: RidgeProblem,
    private readonly inverse: Matrix,
    private readonly coefficients: Matrix,
    windows: KnownWindow[],
  ) {
    const { authorOf, scored } = problem;
    for (const [author, documents] of groupBy(range(authorOf.length), (document) => authorOf[document])) {
      const rows = documents.flatMap((document) => this.rowsOf(document));
      const block = invert(submatrix(inverse, rows, rows));
      const own = transposed(submatrix(coefficients, rows, range(scored.length)));
      this.authors[author] = { rows, block, solved: timesTransposed(block, own) };
    }
    this.scores = zeros(windows.length, scored.length);
    this.scales = new Scales(this.authors.length, scored.length, windows, inverse.rows);
  }

  /** Takes the next windows by document, with their g and their scores in the whole model. */
  take(batch: KnownWindow[][], lifted: Matrix, whole: Matrix): void {
    const { authorOf } = this.problem;
    this.scales.takeScores(whole.values);
    const batchRows = batch.flatMap(([{ document }]) => this.rowsOf(document));
    this.authors.forEach(({ rows, block, solved }, author) => {
      const cross = submatrix(this.inverse, batchRows, rows);
      const ownLifted = submatrix(lifted, range(lifted.rows), rows);
      const model = { cross, ownLifted, factors: timesTransposed(cross, block) };
      this.scales.takeCoefficients(solved.values);
      let firstWindow = 0;
      let firstRow = 0;
      for (const own of batch) {
        const [{ document }] = own;
        if (authorOf[document] === author) {
          const part = (matrix: Matrix): Matrix => rowsIn(matrix, firstWindow, own.length);
          const scores = lessProduct(part(whole), part(ownLifted), transposed(solved));
          this.scores.values.set(scores.values, (this.done + firstWindow) * scores.columns);
        } else this.tally(author, model, own, lifted, firstWindow, firstRow);
        firstWindow += own.length;
        firstRow += this.rowsOf(document).length;
      }
    });
    this.done += lifted.rows;
  }

  result(): Scored {
    const { scores, problem } = this;
    return {
      scores,
      standardised: this.scales.standardise(scores, (document) => problem.authorOf[document]),
    };
  }

  /** Takes the windows' own document out of the model too: they lose the author's rows, and then the document's. */
  private tally(
    author: number,
    { cross, ownLifted, factors }: Record<'cross' | 'ownLifted' | 'factors', Matrix>,
    windows: KnownWindow[],
    lifted: Matrix,
    firstWindow: number,
    firstRow: number,
  ): void {
    const { inverse, coefficients, problem, scales } = this;
    const [{ document }] = windows;
    const rows = this.rowsOf(document);
    const ownFactors = rows.map((_, at) => rowOf(factors, firstRow + at));
    const block = submatrix(inverse, rows, rows).values;
    rows.forEach((_, column) => {
      const other = rowOf(cross, firstRow + column);
      for (let row = 0; row < rows.length; row++)
        block[row * rows.length + column] -= dot(ownFactors[row], other);
    });
    invertSmall(block, rows.length);
    const ownColumn = problem.scored.indexOf(problem.authorOf[document]);
    const size = rows.length;
    const depth = ownLifted.columns;
    const removed = ownLifted.values;
    const shares = factors.values;
    const { weights } = scales;
    scales.takeCoefficients(rowsIn(coefficients, rows[0], size).values, depth);
    const reduced = new Float64Array(size);
    // This runs for every window and author, and so makes next to nothing new.
    for (let window = firstWindow; window < firstWindow + windows.length; window++) {
      for (let place = 0; place < size; place++) {
        let explained = 0;
        for (let at = 0; at < depth; at++)
          explained += shares[(firstRow + place) * depth + at] * removed[window * depth + at];
        reduced[place] = lifted.values[window * lifted.columns + rows[place]] - explained;
      }
      for (let at = 0; at < depth; at++) weights[at] = removed[window * depth + at];
      for (let place = 0; place < size; place++) {
        let weight = 0;
        for (let other = 0; other < size; other++) weight += reduced[other] * block[place * size + other];
        weights[depth + place] = weight;
        // Without the author, the document's coefficients are less by G·B times the author's solved rows.
        for (let at = 0; at < depth; at++)
          weights[at] -= weight * cross.values[(firstRow + place) * depth + at];
      }
      scales.add(windows[window - firstWindow].lengthClass, author, window, 0, depth + size, ownColumn);
    }
  }

  private rowsOf(document: number): number[] {
    return rowsOfDocument(this.problem.features.starts, document);
  }
}
