// Makes the figures in table.json, from a library of works and from cases that scholars have settled.
import { type Calibrator, fitCalibrator } from '../../metrics/logistic.js';
import { median, sum } from '../../numeric/elementary.js';
import { dot } from '../../numeric/matrix.js';
import { COLUMNS, type Shares, type Spread } from './scores.js';

const LEAST_VARIANCE = 0.02;
/** Keeps the longest works from outweighing all others. */
const FLOOR = 0.1;

export interface Work {
  shares: Shares;
  /** Works with the same key are by one author, and in one form. */
  key: string;
}

export function fitSpread(works: Work[]): Spread {
  const pairs = works.flatMap((first, at) =>
    works.slice(0, at).flatMap((second) => (first.key === second.key ? [[first.shares, second.shares]] : [])),
  );
  const weighted = (values: number[], weights: number[]): number => dot(values, weights) / sum(weights);
  const squared = (value: number): number => value * value;
  const columns = COLUMNS.map((_, column) => {
    const [angles, noises] = (['angles', 'variances'] as const).map((key) =>
      works.map(({ shares }) => shares[key][column]),
    );
    const weights = noises.map((noise) => 1 / (noise + FLOOR));
    const centre = weighted(angles, weights);
    const beyond = angles.map((angle, work) => squared(angle - centre) - noises[work]);
    const pairNoises = pairs.map(([x, y]) => x.variances[column] + y.variances[column]);
    const excess = pairs.map(
      ([x, y], pair) => squared(x.angles[column] - y.angles[column]) - pairNoises[pair],
    );
    return {
      centre,
      total: Math.max(LEAST_VARIANCE, weighted(beyond, weights.map(squared))),
      own: Math.max(
        0,
        weighted(
          excess,
          pairNoises.map((noise) => 1 / squared(noise + FLOOR)),
        ) / 2,
      ),
    };
  });
  // Few authors have two works, so each column leans on the share that is usual in all.
  const usual = median(columns.map(({ own, total }) => own / total));
  const within = columns.map(({ own, total }) => (own + usual * total) / 2);
  return {
    mean: columns.map(({ centre }) => centre),
    within,
    between: columns.map(({ total }, column) => Math.max(total - within[column], total / 10)),
  };
}

/** A case may have several scores, which then share its weight. The bounds count cases. */
export function fitClose(cases: { scores: number[]; isGenuine: boolean }[]): Calibrator {
  const genuine = cases.filter(({ isGenuine }) => isGenuine).length;
  const rows = cases.flatMap(({ scores, isGenuine }) =>
    scores.map((score) => ({ score, isGenuine, weight: 1 / scores.length })),
  );
  const examples = {
    features: [Float64Array.from(rows, ({ score }) => score)],
    truth: Uint8Array.from(rows, ({ isGenuine }) => Number(isGenuine)),
    weights: Float64Array.from(rows, ({ weight }) => weight),
  };
  return fitCalibrator(examples, [genuine, cases.length - genuine]);
}
