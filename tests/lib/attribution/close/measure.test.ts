// The measure, held to docs/formulas.md. Here the space is whitened by Cholesky's way, which the product does not use.
import { test } from 'uvu';
import { measure, profileOf } from '../../../../lib/attribution/close/measure.js';
import { referenceWorks } from '../../../../lib/attribution/close/reference.js';
import { spaceWithout } from '../../../../lib/attribution/close/space.js';
import { fitSpread } from '../../../../lib/attribution/close/spread.js';
import { groupBy } from '../../../../lib/general/groups.js';
import { agreement, sharesOf, usualShares } from '../../../../lib/methods/habits/scores.js';
import { mean, median, range, sum } from '../../../../lib/numeric/elementary.js';
import { dot } from '../../../../lib/numeric/matrix.js';
import { worksBy } from '../../../support/reference.js';
import { close } from '../../../support/rig.js';

const reference = referenceWorks().filter(({ form, author }) => form === 'prose' && author !== 'Boethius');
const spread = fitSpread(reference);
const columns = range(spread.mean.length);
const meanOf = (rows) => columns.map((at) => mean(rows.map((row) => row[at])));
const less = (row, other) => row.map((value, at) => value - other[at]);
const unit = (row) => {
  const length = Math.sqrt(dot(row, row));
  return row.map((value) => value / length);
};

const vectorOf = ({ angles, variances }) =>
  columns.map((at) => {
    const total = spread.within[at] + spread.between[at];
    return ((angles[at] - spread.mean[at]) * total) / (total + variances[at]);
  });
const vectors = reference.map(({ shares }) => vectorOf(shares));
const centre = meanOf(vectors);

function choleskyFactor() {
  const deviations = [...groupBy(vectors.keys(), (at) => reference[at].author).values()].flatMap((own) => {
    const n = own.length;
    const usual = meanOf(own.map((at) => vectors[at]));
    const weight = Math.sqrt((n / (n - 1)) * Math.min(1, 4 / n));
    return n < 2 ? [] : own.map((at) => less(vectors[at], usual).map((value) => weight * value));
  });
  const byColumn = columns.map((at) => deviations.map((row) => row[at]));
  const C = (i, j) => dot(byColumn[i], byColumn[j]) / deviations.length;
  const t = columns.map((at) => mean(vectors.map((row) => (row[at] - centre[at]) ** 2)));
  const share = median(columns.map((at) => C(at, at) / t[at]));
  const rows = [];
  for (const i of columns) {
    const row = [];
    for (const j of range(i)) row.push((0.7 * C(i, j) - dot(row, rows[j])) / rows[j][j]);
    const D = 0.7 * C(i, i) + 0.3 * t[i] * share;
    rows.push([...row, Math.sqrt(0.7 * C(i, i) + 0.3 * D - dot(row, row))]);
  }
  return rows;
}

const factor = choleskyFactor();
function placeOf(vector) {
  const solved = [];
  less(vector, centre).forEach((value, i) => solved.push((value - dot(solved, factor[i])) / factor[i][i]));
  return unit(solved);
}

test('standing, cohesion, remoteness and agreement equal their formulas', () => {
  const [text, ...works] = worksBy('Boethius');
  const places = vectors.map(placeOf);
  const shares = ({ counts }) => sharesOf(counts);
  const own = (work) => placeOf(vectorOf(shares(work)));
  const together = (some) => {
    const weighted = some.map((work) =>
      own(work).map((value) => value * Math.sqrt(Math.min(work.words, 5000))),
    );
    return unit(meanOf(weighted));
  };
  const likeness = dot(own(text), together(works));
  const z = (place) => {
    const nearest = places
      .map((other) => dot(place, other))
      .sort((a, b) => b - a)
      .slice(0, 60);
    return (
      (likeness - mean(nearest)) / Math.sqrt(sum(nearest.map((value) => (value - mean(nearest)) ** 2)) / 60)
    );
  };
  const E = (work, some) => agreement(shares(work), usualShares(some.map(shares), spread), spread).neighbour;
  const eachWithOthers = (score) => mean(works.map((work, at) => score(work, works.toSpliced(at, 1))));

  const space = spaceWithout('prose', { authors: ['Boethius'], works: [] });
  const found = measure(space, profileOf(space, [text]), profileOf(space, works));
  close(found.standing, (z(own(text)) + z(together(works))) / 2, 1e-8);
  const cohesion = eachWithOthers((work, others) => dot(own(work), together(others)));
  close(found.cohesion, cohesion, 1e-8);
  close(found.remoteness, (1.01 - likeness) / (1.01 - cohesion), 1e-8);
  close(found.agreement, E(text, works) - eachWithOthers(E) / 3, 1e-6);
});

test.run();
