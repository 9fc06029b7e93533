// Distances, components, trees and metrics against stylo, R, SciPy and PAN.
import fs from 'node:fs';
import { unzipSync } from 'fflate';
import * as assert from 'uvu/assert';
import { principalComponents } from '../../lib/explore/pca.js';
import { consensusTree, leavesOf, wardTree } from '../../lib/explore/trees.js';
import { DISTANCE_NAMES } from '../../lib/frequencies/choices.js';
import { distancesOf, frequencyTable, panMetrics, shiftScores, textImpostors } from '../../lib/index.js';
import { removeCitations } from '../../lib/input/citations.js';
import { range } from '../../lib/numeric/elementary.js';
import { matrixOf, submatrix } from '../../lib/numeric/matrix.js';
import { letterRuns } from '../../lib/text/words.js';
import { reference } from '../support/earlier-methods.js';
import { suiteNeeding, ZIP } from '../support/needs.js';
import { close } from '../support/rig.js';

const test = suiteNeeding('dataset');
const table = () => matrixOf(reference('input').frequencies);

function allClose(actual, expected, what) {
  assert.is(actual.length, expected.length, what);
  expected.forEach((value, at) => close(actual[at], value, 1e-8, `${what} ${at}`));
}

test('the table of frequencies', () => {
  const { documents, words, frequencies } = reference('input');
  const files = Object.entries(
    unzipSync(fs.readFileSync(ZIP), { filter: ({ name }) => name.includes('MedLatinEpi/') }),
  );
  const texts = documents.map((name) =>
    new TextDecoder().decode(files.find(([file]) => file.endsWith(`/${name}.txt`))[1]),
  );
  const found = frequencyTable(
    texts.map((text) => letterRuns(removeCitations(text))),
    50,
  );
  assert.equal(found.words, words);
  allClose(found.frequencies.values, frequencies.flat(), 'frequency');
});

test('every distance, also from the first text alone', () => {
  const { distances, scipy } = reference('distances');
  const expected = {
    ...scipy,
    ...distances,
    'eder-simple': distances.ederSimple,
    'bray-curtis': scipy.braycurtis,
    'canberra-unscaled': scipy.canberra,
  };
  for (const name of DISTANCE_NAMES) {
    allClose(distancesOf(table(), name).values, expected[name].flat(), name);
    allClose(distancesOf(table(), name, 1).values, expected[name][0], name);
  }
});

test('both kinds of PCA, whether there are more words or more texts', () => {
  for (const kind of ['correlation', 'covariance']) {
    const expected = reference('pca')[kind];
    const components = principalComponents(table(), kind);
    allClose(
      components.map(({ variance }) => variance),
      expected.variances,
      'variance',
    );
    allClose(
      components.map(({ share }) => share),
      expected.shares,
      'share',
    );
    components.forEach(({ coordinates }, at) =>
      allClose(
        coordinates,
        expected.coordinates.map((row) => row[at]),
        'coordinate',
      ),
    );
    const repeated = principalComponents(
      matrixOf(range(5).flatMap(() => reference('input').frequencies)),
      kind,
    );
    for (const found of [components, repeated])
      expected.loadings.forEach((loadings, at) => allClose(found[at].loadings, loadings, 'loading'));
  }
});

test("Ward's trees", () => {
  for (const linkage of ['ward.D', 'ward.D2'])
    for (const [name, { merge, height }] of Object.entries(reference('clustering')[linkage])) {
      const steps = wardTree(distancesOf(table(), name), linkage).slice(12);
      assert.equal(
        steps.map(({ children }) => children.map((node) => (node < 12 ? -node - 1 : node - 11)).sort()),
        merge.map((pair) => pair.sort()),
      );
      allClose(
        steps.map((step) => step.height),
        height,
        name,
      );
    }
});

test('the consensus tree', () => {
  const { words, splits } = reference('clustering').consensus;
  const trees = words.map((count) =>
    wardTree(distancesOf(submatrix(table(), range(12), range(count)), 'burrows'), 'ward.D'),
  );
  const tree = consensusTree(trees, 12);
  const found = leavesOf(tree).flatMap((leaves, node) =>
    tree[node].support
      ? `${leaves.map((leaf) => leaf + 1).sort((a, b) => a - b)}: ${tree[node].support}`
      : [],
  );
  assert.equal(found.sort(), splits.map(({ documents, trees: count }) => `${documents}: ${count}`).sort());
});

test("stylo's impostors", () => {
  const { documents } = reference('input');
  const { cases, iterations } = reference('impostors');
  for (const { distance, test: name, candidate, score, se } of cases) {
    const text = documents.indexOf(name);
    const among = (isOwn) =>
      range(12).filter((row) => row !== text && documents[row].startsWith(`${candidate}_`) === isOwn);
    const found = textImpostors(table(), {
      text,
      candidate: among(true),
      impostors: among(false),
      distance,
      rounds: iterations,
    });
    close(found, score, 4 * Math.SQRT2 * se, `${name}, ${candidate}`);
  }
});

test("PAN's metrics, and the shift of scores", () => {
  const { scores, truth, shift, oneMinusBrier, ...expected } = reference('pan-metrics');
  const found = panMetrics(scores, truth.map(Boolean));
  for (const key of ['auc', 'cAt1', 'f05u', 'f1']) close(found[key], expected[key], 1e-12, key);
  close(1 - found.brier, oneMinusBrier, 1e-12);
  allClose(shiftScores(scores, [shift.p1, shift.p2]), shift.shifted, 'shifted');
});

test.run();
