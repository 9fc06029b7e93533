// The distances of stylo and of Kabala, over a table of frequencies whose commonest word comes first.
import { type Gap, gapsBetween } from '../numeric/gaps.js';
import { columnMoments, dot, mapCells, type Matrix, rowsOf, standardised, total } from '../numeric/matrix.js';
import type { DistanceName } from './choices.js';

type Distance = (frequencies: Matrix, count: number) => Matrix;

/** From each of the first `count` texts to every text. Means and deviations are taken over all. */
export const distancesOf = (frequencies: Matrix, name: DistanceName, count = frequencies.rows): Matrix =>
  DISTANCES[name](frequencies, count);

const plain =
  (gap: Gap): Distance =>
  (frequencies, count) =>
    gapsBetween(frequencies, count, gap);

const DISTANCES: Record<DistanceName, Distance> = {
  burrows(frequencies, count) {
    const { z, words } = zScores(frequencies);
    return scaled(gapsBetween(z, count, 'absolute'), 1 / words);
  },
  eder(frequencies, count) {
    const { means, deviations } = columnMoments(frequencies);
    const words = varying(deviations);
    let rank = 0;
    const weighed = deviations.map((deviation) =>
      deviation > 0 ? (deviation * words) / (words + 2 - ++rank) : 0,
    );
    return gapsBetween(standardised(frequencies, { means, deviations: weighed }), count, 'absolute');
  },
  argamon(frequencies, count) {
    const { z, words } = zScores(frequencies);
    return scaled(roots(gapsBetween(z, count, 'squared')), 1 / words);
  },
  wurzburg: (frequencies, count) => cosine(zScores(frequencies).z, count),
  cosine: (frequencies, count) => cosine(frequencies, count),
  correlation: (frequencies, count) => cosine(frequencies, count, true),
  // Σ max is half of Σx + Σy + Σ|Δ|.
  minmax: (frequencies, count) => overSums(frequencies, count, 1),
  'bray-curtis': (frequencies, count) => overSums(frequencies, count, 0),
  manhattan: plain('absolute'),
  'eder-simple': (frequencies, count) =>
    gapsBetween(roots({ ...frequencies, values: frequencies.values.slice() }), count, 'absolute'),
  euclidean: (frequencies, count) => roots(gapsBetween(frequencies, count, 'squared')),
  chebyshev: plain('largest'),
  'canberra-unscaled': plain('relative'),
  // R scales the sum up for the words that neither text has.
  canberra(frequencies, count) {
    const present = mapCells(frequencies, (value) => Number(value > 0));
    const sizes = rowsOf(present).map(total);
    const inOne = gapsBetween(present, count, 'absolute');
    return mapCells(gapsBetween(frequencies, count, 'relative'), (sum, a, b) =>
      sum === 0
        ? 0
        : (2 * sum * frequencies.columns) / (sizes[a] + sizes[b] + inOne.values[a * inOne.columns + b]),
    );
  },
};

const varying = (deviations: Float64Array): number =>
  Math.max(1, deviations.filter((deviation) => deviation > 0).length);

/** A constant column does not count. */
function zScores(frequencies: Matrix): { z: Matrix; words: number } {
  const moments = columnMoments(frequencies);
  return { z: standardised(frequencies, moments), words: varying(moments.deviations) };
}

/** Between rows of length 1, the squared gap is twice 1 − cosine. */
function cosine(matrix: Matrix, count: number, isCentred = false): Matrix {
  const unit = { ...matrix, values: matrix.values.slice() };
  const empty = rowsOf(unit).map((row) => {
    const centre = isCentred ? total(row) / row.length : 0;
    for (let at = 0; at < row.length; at++) row[at] -= centre;
    const length = Math.sqrt(dot(row, row));
    for (let at = 0, scale = length > 0 ? 1 / length : 0; at < row.length; at++) row[at] *= scale;
    return length === 0;
  });
  const distances = scaled(gapsBetween(unit, count, 'squared'), 0.5);
  return empty.includes(true)
    ? mapCells(distances, (value, a, b) => (empty[a] === empty[b] ? value : 1))
    : distances;
}

function overSums(frequencies: Matrix, count: number, gapShare: 0 | 1): Matrix {
  const sums = Float64Array.from(rowsOf(frequencies), total);
  const gaps = gapsBetween(frequencies, count, 'absolute');
  const { values } = gaps;
  for (let row = 0, at = 0; row < count; row++)
    for (let other = 0; other < sums.length; other++, at++)
      if (values[at] > 0) values[at] *= (1 + gapShare) / (sums[row] + sums[other] + gapShare * values[at]);
  return gaps;
}

// These two work in place.

function scaled(matrix: Matrix, factor: number): Matrix {
  for (let at = 0, { values } = matrix; at < values.length; at++) values[at] *= factor;
  return matrix;
}

function roots(matrix: Matrix): Matrix {
  for (let at = 0, { values } = matrix; at < values.length; at++) values[at] = Math.sqrt(values[at]);
  return matrix;
}
