// A space of habits in which what moves together within one author's works, as with a change of genre, counts for little.
// docs/formulas.md has the formulas.
import { groupBy } from '../../general/groups.js';
import type { Shares, Spread } from '../../methods/habits/scores.js';
import { invert, timesTransposed } from '../../numeric/dense.js';
import { median } from '../../numeric/elementary.js';
import { columnMoments, dot, type Matrix, matrixOf, rowsOf, transposed } from '../../numeric/matrix.js';
import { type Form, type LeftOut, type ReferenceWork, referenceWorks } from './reference.js';
import { fitSpread } from './spread.js';

const SHRINKAGE = 0.3;
/** An author with more works counts as one with so many. */
const MOST_WORKS = 4;
const SPACES_KEPT = 4;

/** A direction of length 1. `dual` is the same times the metric, so that a product of two places is one `dot`. */
export interface Place {
  vector: Float64Array;
  dual: Float64Array;
}

export const likenessOf = (a: Place, b: Place): number => dot(a.vector, b.dual);

export function sumOf(places: readonly Place[], weights: readonly number[]): Place {
  const added = (key: keyof Place): Float64Array =>
    places[0][key].map((_, column) =>
      places.reduce((total, place, at) => total + weights[at] * place[key][column], 0),
    );
  return scaled(added('vector'), added('dual'));
}

function scaled(vector: Float64Array, dual: Float64Array): Place {
  const length = Math.sqrt(dot(vector, dual));
  return { vector: vector.map((value) => value / length), dual: dual.map((value) => value / length) };
}

export class Space {
  readonly spread: Spread;
  readonly places: Place[];
  private readonly centre: ArrayLike<number>;
  private readonly metric: Matrix;

  constructor(readonly works: readonly ReferenceWork[]) {
    this.spread = fitSpread(works);
    const rows = works.map(({ shares }) => this.trusted(shares));
    const { means, deviations } = columnMoments(matrixOf(rows));
    const byAuthor = groupBy(rows.keys(), (at) => works[at].author);
    const groups = [...byAuthor.values()].map((own) => own.map((at) => rows[at]));
    this.centre = means;
    this.metric = invert(covarianceWithin(groups, deviations));
    this.places = this.placesOf(works.map(({ shares }) => shares));
  }

  placesOf(texts: readonly Shares[]): Place[] {
    const vectors = texts.map((shares) => this.trusted(shares).map((value, at) => value - this.centre[at]));
    const duals = rowsOf(timesTransposed(matrixOf(vectors), this.metric));
    return vectors.map((vector, at) => scaled(vector, duals[at]));
  }

  /** A share that rests on few instances is drawn towards the usual one. */
  private trusted({ angles, variances }: Shares): Float64Array {
    const { mean, within, between } = this.spread;
    return angles.map((angle, column) => {
      const total = within[column] + between[column];
      return ((angle - mean[column]) * total) / (total + variances[column]);
    });
  }
}

/** There are fewer deviations than columns, so it is drawn towards a diagonal. */
function covarianceWithin(authors: Float64Array[][], deviations: ArrayLike<number>): Matrix {
  const rows = authors
    .filter(({ length }) => length > 1)
    .flatMap((own) => {
      const { means } = columnMoments(matrixOf(own));
      const weight = Math.sqrt(Math.min(own.length, MOST_WORKS) / (own.length - 1));
      return own.map((row) => row.map((value, column) => weight * (value - means[column])));
    });
  const byColumn = transposed(matrixOf(rows));
  const covariance = timesTransposed(byColumn, byColumn);
  const { columns, values } = covariance;
  const totals = Array.from(deviations, (deviation) => deviation * deviation);
  const own = totals.map((_, column) => values[column * (columns + 1)] / rows.length);
  const usual = median(own.map((variance, column) => variance / totals[column]));
  for (let at = 0; at < values.length; at++) values[at] *= (1 - SHRINKAGE) / rows.length;
  own.forEach((variance, column) => {
    const diagonal = (1 - SHRINKAGE) * variance + SHRINKAGE * usual * totals[column];
    values[column * (columns + 1)] += SHRINKAGE * diagonal;
  });
  return covariance;
}

/** Most of a corpus's authors are not in the reference, and so share one space. */
const recent = new Map<string, Space>();

export function spaceWithout(form: Form, leftOut: LeftOut): Space {
  const key = JSON.stringify([form, leftOut]);
  const isKept = (work: ReferenceWork, at: number): boolean =>
    work.form === form && !leftOut.authors.includes(work.author) && !leftOut.works.includes(at);
  const space = recent.get(key) ?? new Space(referenceWorks().filter(isKept));
  recent.delete(key);
  recent.set(key, space);
  if (recent.size > SPACES_KEPT) recent.delete(recent.keys().next().value!);
  return space;
}
