// The paper study: for Dante alone, which is a fifth of the work.
import fs from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { deadLinks } from '../support/links.js';
import { QUICK_PAPER, SHARED, suiteNeeding, ZIP } from '../support/needs.js';
import { close, letter, once, Rig } from '../support/rig.js';

const test = suiteNeeding('dataset');
const rig = new Rig();
const run = () => rig.run('paper', '--source', ZIP, '--author', 'Dante');
const results = once(async () => {
  await run();
  return rig.json('reports/paper/results.json');
});

test('the disputed texts match the reference at every C', async () => {
  const expected = JSON.parse(fs.readFileSync(path.join(SHARED, 'reference', 'disputed.json'), 'utf8'));
  const { verdicts } = (await results()).arms[0];
  assert.is(verdicts.length, 3);
  for (const { text, decision, parameter, curve, orders } of verdicts) {
    const own = expected[text.replace('.txt', '')];
    assert.equal([decision, parameter, orders.agreeing], [false, own.chosen_C, 50], text);
    own.posterior_by_C.forEach((posterior, step) => close(curve[step].posterior, posterior, 0.003, text));
    own.mean_cv_f1_by_C.forEach((f1, step) => close(curve[step].meanFoldF1, f1, 0.005, text));
  }
  assert.equal(
    verdicts.slice(0, 2).map(({ passages }) => passages.length),
    [13, 77],
  );
});

test("the decisions are the authors', and the archive's format is written alike", async () => {
  const { comparison } = await results();
  assert.is(comparison.decisionsCompared, 3 * (294 + 30));
  const differing = rig
    .csv('reports/paper/decisions.csv')
    .filter((row) => row.decision !== row.authors_decision);
  assert.ok(
    differing.length <= 5 && differing.every(({ corpus }) => corpus === 'MedLatinEpi'),
    JSON.stringify(differing),
  );
  const ours = rig
    .read('reports/paper/Results/resultsLOO_MedLatinLit_lr.txt')
    .split('\n')
    .slice(0, 5)
    .join('\n');
  assert.match(rig.read('data/MedLatin/Results/resultsLOO_MedLatinLit_lr.txt'), ours);
});

test('what a partial run did not compute is not called reproduced', async () => {
  const { comparison } = await results();
  const status = (id) => comparison.claims.find((claim) => claim.id === id).status;
  assert.equal([comparison.answer, comparison.changedCorpora], ['incomplete', []]);
  for (const id of ['MedLatinLit/lr/macroF1', 'MedLatinEpi/GuidoFaba/f1', 'errors', 'no-systematic-mistakes'])
    assert.is(status(id), 'not-computed', id);
  for (const id of [
    'MedLatinEpi/rows',
    'MedLatinLit/rows',
    'MedLatinEpi/features',
    'MedLatinLit/features',
    'MedLatinLit/Dante/f1',
  ])
    assert.is(status(id), 'reproduced', id);
});

test('the report finds the published posteriors at C = 10, and the thin margin', async () => {
  await results();
  const page = rig.read('reports/paper/index.html').replaceAll('&#x3D;', '=');
  for (const published of ['0.367', '0.026'])
    assert.match(page, `The published ${published} is, to within 0.001, the value at C = 10.`);
  assert.match(page, /Ep13\(II\)\.<\/strong>[^<]*The margin is thin/);
});

test('the first screen has four cautions with their evidence, and then come the tables, with names', async () => {
  await results();
  const read = (name) => rig.read(`reports/paper/${name}`);
  const page = read('index.html');
  const [firstScreen] = page.split('<nav');
  assert.match(
    firstScreen,
    /Ep13\(II\) is fragile[^]*60,000 words are lost[^]*make robustness[^]*in 10 steps[^]*make audit[^]*Spelling goes with the author/,
  );
  assert.is(firstScreen.match(/href="#(?!term-)/g).length, 4);
  assert.is(/<h2 id="section-([^"]*)/.exec(page)[1], 'tables');
  assert.match(
    firstScreen,
    /other than word counts, [^.]* 0 differ unexplained[^]*Of 39 word counts, 32 differ/,
  );
  assert.equal(deadLinks(rig.path('reports/paper')), []);
  assert.match(read('tables/summary.csv'), /between two counts[^]*\nWord counts,\d+,0,[1-9]/);
  for (const name of rig
    .list('reports/paper')
    .filter((file) => /^(?:tables|figures).*(?:tex|md|svg)$/.test(file)))
    assert.not.match(read(name), /(?:GiovanniBoccaccio|PierDellaVigna)(?![\\_])/, name);
  assert.match(read('tables/spelling.csv'), 'PierDellaVigna');
});

test('the slipped asterisks are found, and the padded ones are not', async () => {
  const slips = (await results()).warnings.filter(({ code }) => code === 'citations-out-of-step');
  const { line, message } = slips.find(({ file }) => file.includes('PietroAlighieri'));
  assert.is(line, 57);
  assert.match(message, /at least [56]\d,\d{3} words/);
  assert.not(slips.some(({ file }) => file.includes('ArsDictaminis')));
});

test('a second run computes nothing, and small edits little', async () => {
  await results();
  assert.equal(await run(), {});
  rig.edit('data/MedLatin/Corpora/MedLatinLit/Dante_Monarchia.txt', (text) =>
    text.replace(/\*(\w)/, '*additum $1'),
  );
  assert.equal(await run(), { clean: 1, evaluate: 1, report: 1 });
  rig.edit('data/MedLatin/Epistle/EpistolaXIII_2.txt', (text) => `${text} Hec sententia noua est.`);
  assert.equal(await run(), { clean: 1, segment: 1, featurise: 1, evaluate: 1, report: 1 });
});

test('an added document has no decision of the authors, and is shown as added', async () => {
  const added = new Rig();
  await added.ok('fetch', 'paper', '--source', ZIP);
  added.write('data/MedLatin/Corpora/MedLatinEpi/Nouus_Epistola.txt', letter('Fictus', 1));
  await added.run(...QUICK_PAPER);
  const { decisionsCompared, changedCorpora, answer } = added.json('reports/paper/results.json').comparison;
  assert.equal([decisionsCompared, changedCorpora, answer], [294, ['MedLatinEpi'], 'differs']);
  assert.match(
    added.read('reports/paper/index.html'),
    /Not in the paper[^]*added:<\/strong> Corpora\/MedLatinEpi\/Nouus/,
  );
});

test.run();
