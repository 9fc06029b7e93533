import path from 'node:path';
import { execa } from 'execa';
import { parseHTML } from 'linkedom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { STUDY } from '../../schemas/source/study.js';
import { corpusFiles, letter, Rig, smallStudy } from '../support/rig.js';

const authors = ['Fictus', 'Simulata', 'Umbraticus', 'Imaginarius'];
const texts = (folder = 'corpus') => ({
  ...corpusFiles(folder, { authors }),
  'dubia.txt': letter('Fictus', 999, 20),
});

function reportOf(rig, name) {
  const { document } = parseHTML(rig.read(`reports/${name}/index.html`));
  const section = document.querySelector('#section-method').parentElement;
  return {
    settings: rig.json(`reports/${name}/results.json`).settings,
    listed: [...section.querySelectorAll('li')].map((item) => item.textContent),
    paragraph: section.querySelector('p:not(.terms)').textContent,
    command: document.querySelector('.command').textContent,
  };
}

/** As a reader would type it. */
async function retype(rig, command) {
  const script = `medlatin() { "$NODE" "$BIN" "$@"; }; ${command}`;
  await execa('sh', ['-c', script], { cwd: rig.dir, env: { NODE: process.execPath, BIN: rig.bin } });
}

test('explore states its settings in results.json, in the report and in a paragraph', async () => {
  const rig = new Rig(texts());
  await rig.ok('explore', 'corpus', '--function-words', '--citations', 'keep', '--exclude', 'Umbra*');
  const { settings, listed, paragraph } = reportOf(rig, 'explore');
  assert.equal(
    [settings.functionWords, settings.citations, settings.exclude, settings.normalise, settings.distance],
    [true, 'keep', ['Umbra*'], 'levelled', 'burrows'],
  );
  assert.ok(listed.includes('functionWords: yes') && listed.includes('citations: keep'), String(listed));
  for (const part of [
    /9 texts by 3 authors/,
    /“Umbra\*” were left out/,
    /Quotations were kept/,
    /function words/,
  ])
    assert.match(paragraph, part);
  assert.is(rig.read('reports/explore/method.txt'), `${paragraph}\n`);
  assert.not.ok('selectionRatio' in settings, 'the verifier’s settings play no part here');
});

test('a method states its defaults too, and only its own', async () => {
  const rig = new Rig(texts());
  await rig.ok(
    'attribute',
    'corpus',
    'dubia.txt',
    '--method',
    'delta',
    '--distance',
    'eder',
    '--without',
    'Simulata',
  );
  const { settings, paragraph } = reportOf(rig, 'attribute');
  assert.equal(
    [settings.distance, settings.words, settings.space, settings.citations],
    ['eder', 100, undefined, 'remove'],
  );
  assert.equal(settings.corpora, [{ name: 'corpus', without: ['Simulata'] }]);
  assert.match(paragraph, /eder distance on the commonest 100 words/);
  assert.match(paragraph, /works by Simulata were left out/);
});

test('every key of the verifier that a study sets is stated, and the part that flags chose', async () => {
  const keys = {
    protocol: 'as-described',
    normalise: 'levelled',
    citations: 'marks-off',
    abbreviations: ['cfr'],
    minSentenceWords: 5,
    segmentSentences: 2,
    features: ['function_words', 'word_ngrams'],
    functionWords: ['et', 'in'],
    verbalEndings: ['it'],
    selectionRatio: 0.07,
    classWeights: 'none',
    grids: { lr: [1, 10] },
    folds: 3,
    seed: 4,
    leaveOneOut: false,
    validationOrders: 0,
  };
  assert.ok(Object.keys(keys).every((key) => key in STUDY.properties));
  const rig = new Rig(smallStudy(keys));
  await rig.ok('report', 'study.json', '--author', 'Fictus', '--jobs', '1');
  const { settings, paragraph, command } = reportOf(rig, 'study');
  assert.equal(Object.fromEntries(Object.keys(keys).map((key) => [key, settings[key]])), keys);
  assert.equal(settings.chosen, { author: ['Fictus'] });
  assert.match(
    paragraph,
    /segments of 2 sentences.*best 7 % .*logistic regression, tuned on 3 folds of documents \(seed 4\)\./,
  );
  assert.is(command, 'medlatin run study.json --author Fictus');
});

test("verify's results state a setting as soon as one is changed", async () => {
  const rig = new Rig(texts());
  const stated = async (...flags) => {
    await rig.ok('verify', 'corpus', 'Fictus', 'dubia.txt', '--seeds', '1', ...flags);
    return reportOf(rig, 'verify').settings;
  };
  assert.is(await stated(), undefined);
  assert.is((await stated('--citations', 'keep')).citations, 'keep');
  assert.equal((await stated('--exclude', 'Simulata')).exclude, ['Simulata']);
});

test('the command in a report makes the same results again, whatever the names hold', async () => {
  const folder = `-it's $(touch made) "odd" <b>`;
  const rig = new Rig(texts(folder));
  const flags = [
    '--consensus',
    '10,30,10',
    '--zeta',
    'Fictus',
    'Simulata',
    '--exclude',
    'Umbra*',
    '--exclude=-x',
  ];
  await rig.ok('explore', '--json', ...flags, '--', folder, rig.path('dubia.txt'));
  const { command } = reportOf(rig, 'explore');
  const before = rig.results('explore');
  assert.not.match(rig.read('reports/explore/index.html'), path.dirname(rig.dir));
  for (const made of ['reports', 'artifacts']) rig.remove(made);
  await retype(rig, command);
  assert.equal(rig.results('explore'), before);
  assert.not.ok(rig.has('made'));
});

test('a report tells no password or token of a source', async () => {
  const rig = new Rig(texts());
  const source = 'http://me:s3cret@127.0.0.1:9/texts.zip?token=s3cret';
  await rig.ok('attribute', 'corpus', 'dubia.txt', '--method', 'delta', '--library-source', source);
  assert.match(reportOf(rig, 'attribute').command, '--library-source http://127.0.0.1:9/texts.zip');
  assert.not.match(rig.read('reports/attribute/index.html'), 's3cret');
});

test.run();
