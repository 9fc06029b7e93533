// Kestemont et al. 2016: their benchmark, and who wrote the Alexandrian War.
import fs from 'node:fs';
import * as assert from 'uvu/assert';
import { leavesOf, wardTree } from '../../lib/explore/trees.js';
import { countTokens, rowsWithEach, textsOf, tokenise } from '../../lib/frequencies/tokens.js';
import { chooseThresholds, distancesOf, panMetrics, rescaled, shiftScores } from '../../lib/index.js';
import { method as impostors } from '../../lib/methods/impostors/index.js';
import { fitSpace, unit } from '../../lib/methods/shared/profile-space.js';
import {
  allColumns,
  halfTheColumns,
  nearestShares,
  ProfileMeter,
} from '../../lib/methods/shared/profiles.js';
import { aucOf } from '../../lib/metrics/ratios.js';
import { mean, range } from '../../lib/numeric/elementary.js';
import { matrixOf } from '../../lib/numeric/matrix.js';
import { corpusPath, readCorpus, reference, spacedWords } from '../support/earlier-methods.js';
import { suiteNeeding } from '../support/needs.js';
import { close, Rig } from '../support/rig.js';

const test = suiteNeeding('dataset');
const authorOf = (name) => name.split('/')[0];
const ALEXANDRIAN = range(10).map((sample) => `alex_${sample + 1}`);

/** The `count` groups that a tree falls into when its last merges are undone. */
function groupsOf(tree, count) {
  const first = tree.length - count + 1;
  const leaves = leavesOf(tree);
  return tree
    .slice(first)
    .flatMap(({ children }) => children.filter((node) => node < first).map((node) => leaves[node]));
}

function halfOf(texts, { authors, known, problems }) {
  const names = [...texts.keys()].filter((name) => authors.includes(authorOf(name)));
  const corpus = tokenise(names, (name) => spacedWords(texts.get(name)));
  const counts = textsOf(corpus).map(countTokens);
  const width = corpus.terms.length;
  const rounds = { o1: allColumns(width), o2: halfTheColumns(width) };
  const scoresOf = ({ method, space, distance }) => {
    const rows = counts.map(fitSpace(counts, width, space.replace('_', '-')));
    const rowOf = (name) => rows[names.indexOf(name)];
    const meter = new ProfileMeter(rounds[method], distance);
    const profiles = authors.map((author) =>
      meter.profileOf(known.filter((name) => authorOf(name) === author).map(rowOf)),
    );
    const distancesOf = meter.against(profiles);
    if (method === 'o2')
      return problems.map(
        ([name, candidate]) => nearestShares(distancesOf(rowOf(name)))[authors.indexOf(candidate)],
      );
    const distances = problems.map(
      ([name, candidate]) => distancesOf(rowOf(name))[authors.indexOf(candidate)][0],
    );
    return rescaled(distances).map((share) => 1 - share);
  };
  return { scoresOf, truth: problems.map(([, , truth]) => truth === 1) };
}

test('the benchmark, in all 18 settings', () => {
  const texts = readCorpus('ruzicka/dev');
  const split = JSON.parse(fs.readFileSync(corpusPath('ruzicka/problems.json'), 'utf8'));
  const [calibration, evaluation] = [split.calibration, split.evaluation].map((half) => halfOf(texts, half));
  for (const expected of reference('ruzicka-benchmark').results) {
    const what = `${expected.method} ${expected.space} ${expected.distance}`;
    const isExact = expected.method === 'o1';
    // O2's reference has other draws, and with them thresholds of its own.
    const thresholds = isExact
      ? chooseThresholds(calibration.scoresOf(expected), calibration.truth)
      : [expected.p1, expected.p2];
    assert.equal(thresholds, [expected.p1, expected.p2], what);
    const scores = evaluation.scoresOf(expected);
    const { auc, cAt1 } = panMetrics(shiftScores(scores, thresholds), evaluation.truth);
    const tolerance = isExact ? 1e-4 : 0.04;
    close(aucOf(scores, evaluation.truth)(), expected.rawAuc, tolerance, `${what} raw AUC`);
    close(auc, expected.auc, tolerance, `${what} AUC`);
    close(cAt1, expected.cAt1, tolerance, `${what} c@1`);
  }
});

test("each sample's scores by impostors, among the benchmark's authors", () => {
  const texts = readCorpus('ruzicka/test');
  const { candidates, scores: expected } = reference('caesar');
  const background = readCorpus('ruzicka/dev');
  const names = [...texts.keys(), ...background.keys()];
  const all = [...texts.values(), ...background.values()];
  const authors = [...new Set([...candidates, ...names.map(authorOf)])];
  const features = tokenise(all, spacedWords);
  for (const [setting, byName] of Object.entries(expected)) {
    const [space, profileDistance] = setting.replace('_', '-').split('+');
    const problem = {
      features,
      authorOf: names.map((name) => authors.indexOf(authorOf(name))),
      scored: range(5),
      options: { space, profileDistance },
    };
    const { scores } = impostors.leaveOut(
      problem,
      range(texts.size).map((document) => ({ document, rung: 0, text: all[document] })),
    );
    const gaps = [...texts.keys()].flatMap((name, row) =>
      byName[name].map((score, column) => Math.abs(scores.values[5 * row + column] - score)),
    );
    // Four combined standard errors at most, and about one on average.
    assert.ok(
      Math.max(...gaps) <= 4 * Math.SQRT2 * 0.05 && mean(gaps) < 0.03,
      `${setting}: ${Math.max(...gaps)}, ${mean(gaps)}`,
    );
  }
});

test('five clusters in the authors’ own space', () => {
  const texts = readCorpus('ruzicka/test');
  const corpus = tokenise([...texts.values()], spacedWords);
  const counts = textsOf(corpus).map(countTokens);
  const found = rowsWithEach(counts, corpus.terms.length);
  const rows = counts.map(({ columns, values }) => {
    const row = new Float64Array(found.length);
    unit({ columns, values: values.map((count, at) => (found[columns[at]] > 1 ? count : 0)) }).values.forEach(
      (value, at) => (row[columns[at]] = value),
    );
    return row;
  });
  const names = [...texts.keys()].map((name) => name.split('/')[1]);
  const works = groupsOf(wardTree(distancesOf(matrixOf(rows), 'minmax'), 'ward.D2'), 5).map((group) =>
    [...new Set(group.map((row) => names[row].replace(/(?<!alex)_\d+/, '').replace(/gall[1-7]/, 'gall')))]
      .sort()
      .join(' '),
  );
  assert.equal(works.sort(), [
    'afric',
    'alex_1 alex_2 alex_3 civ2 gall',
    'alex_10 alex_4 alex_5 alex_6 alex_7 alex_8 alex_9 gall8',
    'civ1 civ2 civ3',
    'hispa',
  ]);
});

test('explore puts the start of the Alexandrian War with Caesar, and the rest with Hirtius', async () => {
  const rig = new Rig();
  const disputed = ALEXANDRIAN.map((name) => corpusPath('ruzicka/test/x', `${name}.txt`));
  await rig.ok(
    'explore',
    corpusPath('ruzicka/test'),
    ...disputed,
    '--words',
    '5000',
    '--distance',
    'minmax',
    '--linkage',
    'ward.D2',
  );
  const { tree, rows } = rig.json('reports/explore/results.json');
  const groups = groupsOf(tree, 5).map((group) => group.map((row) => rows[row]));
  const companyOf = (name) =>
    [
      ...new Set(
        groups.find((group) => group.some((row) => row.name === name)).flatMap(({ author }) => author ?? []),
      ),
    ].join();
  assert.equal(ALEXANDRIAN.map(companyOf), [...Array(3).fill('caesar'), ...Array(7).fill('hirtius')]);
});

test.run();
