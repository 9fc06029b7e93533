import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, benchmarkMethods, compareTexts, trainAttributor } from '../../lib/index.js';
import { METHOD_NAMES } from '../../lib/methods/catalogue.js';
import { AUTHORS, documentsOf } from '../support/methods.js';
import { corpusFiles, letter, once, Rig } from '../support/rig.js';
import { TREEBANK } from '../support/treebank.js';

const CORPUS = corpusFiles('corpus', { authors: AUTHORS, each: 5 });
const blend = (seed) =>
  AUTHORS.map((author) => letter(author, seed).split(' ').slice(0, 110).join(' ')).join(' ');
const TEXTS = {
  'own.txt': letter('Fictus', 901, 30),
  'blend.txt': blend(902),
  'blend2.txt': blend(903),
};
const STUDY = { version: 1, corpora: [{ name: 'C', path: 'corpus' }], disputed: [{ path: 'own.txt' }] };

const json = async (rig, ...args) => JSON.parse((await rig.ok(...args, '--json')).stdout);
const attributed = once(async () => {
  const rig = new Rig({ ...CORPUS, ...TEXTS });
  return { rig, answers: await json(rig, 'attribute', 'corpus', 'own.txt', 'blend.txt') };
});
const warm = async () => (await attributed()).rig.copy();
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test('attribute names an author who is there, and nobody for a text that is like none', async () => {
  const { rig, answers } = await attributed();
  assert.equal(
    answers.map(({ text, best, warnings }) => [text, best, warnings]),
    [
      ['own.txt', 'Fictus', []],
      ['blend.txt', null, []],
    ],
  );
  assert.equal(
    answers[0].candidates.map(({ answer }) => answer),
    ['yes', 'no', 'no', 'no'],
  );
  assert.match(
    rig.read('reports/attribute/index.html'),
    /authors ranked[^]*Habits[^]*Passages to read[^]*Known pairs[^]*Calibration[^]*Along the text[^]*words that weigh most/,
  );
  await rig.ok('check');
});

test('a further text trains nothing, and the answer comes in plain words', async () => {
  const { stdout, stderr } = await (await warm()).ok('attribute', 'corpus', 'blend2.txt');
  assert.match(stderr, /train: 2\/2 \(2 cached\)[^]*6 ran/);
  assert.match(
    stdout,
    /^blend2.txt: [^\n]*\.\n +Ratio +\S+ +\w+, or another writer[^\n]*\n +Close ratio [^]*named rightly +nobody named +named wrongly\n +in the corpus[ \d]+\n +not in the corpus/,
  );
});

test('--author is answered, and a control that scores as high is warned of', async () => {
  const rig = await warm();
  rig.write('controls/first.txt', letter('Umbraticus', 1, 80));
  const args = ['attribute', 'corpus', 'own.txt', '--author', 'Fictus', '--controls', 'controls'];
  const [clear] = await json(rig, ...args);
  assert.equal([clear.answer, codes(clear), clear.controls[0].words], ['yes', [], clear.words]);
  rig.write('controls/imitator.txt', `${TEXTS['own.txt']} ${letter('Umbraticus', 77, 80)}`);
  const { stdout, stderr } = await rig.ok(...args);
  assert.match(stdout, /^own.txt: (resembles|the evidence is for) Fictus[^]*a stranger, who was not[ \d]+\n/);
  assert.match(stderr, 'own.txt: scores no higher for Fictus than imitator.txt');
  await rig.fails(['attribute', 'corpus', 'own.txt', '--author', 'Fiktus'], 'The nearest names are "Fictus"');
});

test('a copy of a document is warned of, however it is spelt', async () => {
  const rig = await warm();
  rig.write('copy.txt', `${CORPUS['corpus/Fictus_Epistola1.txt'].replaceAll('ae', 'e')} Finis hic est.`);
  assert.ok(codes((await json(rig, 'attribute', 'corpus', 'copy.txt'))[0]).includes('text-in-corpus'));
});

test('a corpus too small to calibrate gives a ranking, no ratio, and what to add', async () => {
  const rig = new Rig({ ...corpusFiles('corpus', { each: 2 }), ...TEXTS });
  const [{ best, candidates, warnings }] = await json(rig, 'attribute', 'corpus', 'own.txt');
  assert.equal(
    [best, candidates[0].author, candidates[0].log10Lr, candidates[0].answer],
    [null, 'Fictus', null, 'undecided'],
  );
  assert.match(warnings[0].message, /needs 9 documents .* it has 4: add works/);
  assert.is((await json(rig, 'compare', 'corpus', 'own.txt', 'blend.txt')).log10Lr, null);
  await rig.fails(['benchmark', 'corpus'], 'corpus: it is too small to measure a method on');
});

test('compare tells one hand from two, in either order, also if the hand is in the corpus', async () => {
  const rig = await warm();
  // Within twice the corpus's length, so that they are compared whole.
  rig.write('own.txt', letter('Fictus', 901, 27));
  rig.write('own2.txt', letter('Fictus', 904, 27));
  rig.write('other.txt', letter('Simulata', 905, 30));
  const compare = (...texts) => json(rig, 'compare', 'corpus', ...texts);
  const same = await compare('own.txt', 'own2.txt');
  assert.equal([same.answer, same.without], ['yes', ['Fictus']]);
  assert.type(same.closeLog10Lr, 'number');
  const different = await compare('own.txt', 'other.txt');
  assert.ok(different.answer !== 'yes' && different.score < same.score);
  assert.is((await compare('other.txt', 'own.txt')).log10Lr, different.log10Lr);
  assert.is(compareTexts(documentsOf(CORPUS), rig.read('own.txt'), rig.read('own2.txt')).score, same.score);
});

test("benchmark writes every decision, and medievalla's own rule is verify's", async () => {
  const rig = await warm();
  const [ridge, medievalla] = await json(
    rig,
    'benchmark',
    'corpus',
    '--method',
    'ridge',
    '--method',
    'medievalla',
    '--miscellany',
    'Simulata',
  );
  assert.ok(ridge.macroF1 > 0.9 && ridge.cllr < 0.3 && medievalla.differences.auc.interval.length === 2);
  assert.match(
    rig.read('reports/benchmark/methods.csv'),
    /^corpus,method,author,document,truth,decision,log10_lr\ncorpus,ridge,Fictus,Fictus_Epistola1.txt,1,1,/,
  );
  assert.is(rig.csv('reports/benchmark/methods.csv').length, 2 * 3 * 20);
  rig.write('study.json', {
    ...STUDY,
    disputed: [],
    corpora: [{ ...STUDY.corpora[0], miscellanies: ['Simulata'] }],
    learners: ['lr'],
    protocol: 'as-described',
    normalise: 'levelled',
  });
  await rig.run();
  assert.is(
    medievalla.ownRule.macroF1,
    rig.json('reports/study/results.json').arms[0].validations[0].macroF1,
  );
  assert.is(benchmarkMethods(documentsOf(CORPUS), { miscellanies: ['Simulata'] })[0].cllr, ridge.cllr);
});

test('the API gives the same ratios, and refuses a model from a newer release', async () => {
  const model = JSON.parse(JSON.stringify(trainAttributor(documentsOf(CORPUS))));
  assert.equal(attributeText(model, TEXTS['own.txt']).candidates, (await attributed()).answers[0].candidates);
  assert.throws(() => attributeText({ ...model, version: 2 }, TEXTS['own.txt']), /Upgrade medlatin/);
});

test('a study of every method gives the same bytes for any number of workers', async () => {
  const files = {
    ...corpusFiles('corpus', { authors: AUTHORS.slice(0, 3), each: 3 }),
    ...TEXTS,
    'made.conllu': TREEBANK,
    'study.json': { ...STUDY, methods: METHOD_NAMES, treebanks: ['made.conllu'] },
  };
  const rigs = [new Rig(files), Object.assign(new Rig(files), { isApart: true })];
  await Promise.all(rigs.map((rig, index) => rig.run('study.json', '--jobs', String(1 + 2 * index))));
  assert.equal(
    [...new Set(rigs[0].csv('reports/study/methods.csv').map(({ method }) => method))],
    METHOD_NAMES,
  );
  assert.equal(rigs[0].results(), rigs[1].results());
  assert.equal(await rigs[0].run('study.json', '--method', 'ridge'), { evaluate: 1, report: 1 });
  await rigs[0].fails(['run', 'study.json', '--learner', 'lr'], 'choose among them with --method', 2);
});

test('keys that only methods use are not passed over in silence', async () => {
  await new Rig({ ...CORPUS, 'study.json': STUDY }).fails(
    ['run', 'study.json'],
    'disputed[0].author: expected a string',
  );
  await new Rig({ ...CORPUS, 'study.json': { ...STUDY, disputed: [], controls: 'c' } }).fails(
    ['run', 'study.json'],
    'controls: only a study with methods',
  );
});

test('too many documents are refused before any is read', async () => {
  const rig = new Rig({ ...CORPUS, ...TEXTS });
  for (let copy = 0; copy < 6000; copy++)
    fs.linkSync(rig.path('own.txt'), rig.path(`corpus/Alius_${copy}.txt`));
  await rig.fails(['attribute', 'corpus', 'own.txt'], ['the limit for ridge is 6,000', 'Join short texts']);
  assert.equal(rig.list('artifacts/objects'), []);
});

test.run();
