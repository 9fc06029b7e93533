// The closed form of leave-out.ts, with B the rows of a whole author. Only hiding an author's score would leave them in
// the model, where they explain their own style away, and a stranger would seem far easier to tell than they are.
import { groupBy } from '../../general/groups.js';
import { invert, timesTransposed } from '../../numeric/dense.js';
import { range } from '../../numeric/elementary.js';
import { dot, invertSmall, type Matrix, rowOf, submatrix, transposed, zeros } from '../../numeric/matrix.js';
import type { KnownWindow, Problem, Scored } from '../method.js';
import { less, type RidgeFeatures, rowsOfDocument } from './regression.js';
import { Scales } from './scales.js';

interface Author {
  rows: number[];
  /** G_BB⁻¹, and that times α_B as scored author × row. */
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
    private readonly problem: Problem<RidgeFeatures>,
    private readonly inverse: Matrix,
    private readonly coefficients: Matrix,
    windows: KnownWindow[],
  ) {
    const { authorOf, scored } = problem;
    for (const [author, documents] of groupBy(range(authorOf.length), (document) => authorOf[document])) {
      const rows = documents.flatMap((document) => this.rowsOf(document));
      const block = invert(submatrix(inverse, rows, rows));
      const own = transposed(submatrix(coefficients, rows, range(scored.length)));
      this.authors[author] = { rows, block, solved: timesTransposed(own, block) };
    }
    this.scores = zeros(windows.length, scored.length);
    this.scales = new Scales(this.authors.length, scored.length, windows, inverse.rows);
  }

  /** Takes the next windows by document, with their g and their scores in the whole model. */
  take(batch: KnownWindow[][], lifted: Matrix, whole: Matrix): void {
    const { authorOf, scored } = this.problem;
    const batchRows = batch.flatMap(([{ document }]) => this.rowsOf(document));
    this.authors.forEach(({ rows, block, solved }, author) => {
      const cross = submatrix(this.inverse, batchRows, rows);
      const ownLifted = submatrix(lifted, range(lifted.rows), rows);
      const model = {
        cross,
        ownLifted,
        factors: timesTransposed(cross, block),
        lost: timesTransposed(cross, solved),
        scores: less(whole, timesTransposed(ownLifted, solved)),
      };
      let [firstWindow, firstRow] = [0, 0];
      for (const own of batch) {
        const [{ document }] = own;
        if (authorOf[document] === author) {
          const scores = model.scores.values.subarray(
            firstWindow * scored.length,
            (firstWindow + own.length) * scored.length,
          );
          this.scores.values.set(scores, (this.done + firstWindow) * scored.length);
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

  /** Takes the windows' own document out of the model too. */
  private tally(
    author: number,
    {
      cross,
      ownLifted,
      factors,
      lost,
      scores,
    }: Record<'cross' | 'ownLifted' | 'factors' | 'lost' | 'scores', Matrix>,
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
    const [width, ownColumn] = [scores.columns, problem.scored.indexOf(problem.authorOf[document])];
    const [size, depth] = [rows.length, ownLifted.columns];
    const [removed, shares] = [ownLifted.values, factors.values];
    const left = new Float64Array(size * width);
    for (let at = 0; at < left.length; at++)
      left[at] = coefficients.values[rows[0] * width + at] - lost.values[firstRow * width + at];
    scales.take(scores.values.subarray(firstWindow * width, (firstWindow + windows.length) * width), left);
    const reduced = new Float64Array(size);
    // This runs for every window and author, and so makes next to nothing new.
    for (let window = firstWindow; window < firstWindow + windows.length; window++) {
      for (let place = 0; place < size; place++) {
        let explained = 0;
        for (let at = 0; at < depth; at++)
          explained += shares[(firstRow + place) * depth + at] * removed[window * depth + at];
        reduced[place] = lifted.values[window * lifted.columns + rows[place]] - explained;
      }
      for (let place = 0; place < size; place++) {
        let weight = 0;
        for (let other = 0; other < size; other++) weight += reduced[other] * block[place * size + other];
        scales.weights[place] = weight;
      }
      const own = window - firstWindow;
      scales.add(windows[own].lengthClass, author, own, 0, size, ownColumn);
    }
  }

  private rowsOf(document: number): number[] {
    return rowsOfDocument(this.problem.features.starts, document);
  }
}
