import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, benchmarkMethods, compareTexts, trainAttributor } from '../../lib/index.js';
import { AUTHORS, documentsOf } from '../support/methods.js';
import { corpusFiles, letter, once, Rig } from '../support/rig.js';

const LIBRARY = corpusFiles('shelf', { authors: AUTHORS, each: 5, seed: 5000 });
const OWN = corpusFiles('own', { authors: ['Fictus'], each: 3 });
const TEXTS = {
  'true.txt': letter('Fictus', 901),
  'true2.txt': letter('Fictus', 903),
  'false.txt': letter('Simulata', 902),
};
const ASK = ['--author', 'Fictus', '--library', 'shelf'];

const json = async (rig, ...args) => JSON.parse((await rig.ok(...args, '--json')).stdout);
const asked = once(async () => {
  const rig = new Rig({ ...LIBRARY, ...OWN, ...TEXTS });
  return { rig, answers: await json(rig, 'attribute', 'own', 'true.txt', 'false.txt', ...ASK) };
});
const warm = async () => (await asked()).rig.copy();
const writers = ({ neighbours }) => neighbours.map(({ author }) => author).sort();

test('one author is enough with a library, in which they are no stranger', async () => {
  const { rig, answers } = await asked();
  assert.equal(
    answers.map(({ answer, log10Lr, candidates }) => [answer === 'no', log10Lr > 0, candidates.length]),
    [
      [false, true, 1],
      [true, false, 1],
    ],
  );
  assert.not.ok(answers[1].warnings.some(({ code }) => code === 'control-as-high'));
  assert.equal(writers(answers[0]), AUTHORS.slice(1));
  assert.match(answers[0].warnings.find(({ code }) => code === 'library-author').message, 'without Fictus');
  assert.ok(answers[0].controls.length > 0 && answers[0].controls.every(({ name }) => !/Fictus/.test(name)));
  assert.match(
    rig.read('reports/attribute/index.html'),
    /scholars have settled[^]*nearer to the library’s Simulata/,
  );
  await rig.ok('check');
});

test('a single work is answered, with what that costs, and the library is not worked on again', async () => {
  const rig = await warm();
  rig.write('single/unica.txt', letter('Fictus', 77, 40));
  const { stdout, stderr } = await rig.ok('attribute', 'single', 'true.txt', ...ASK);
  assert.match(stdout, /Ratio[^]*With one work by Fictus/);
  assert.match(stderr, 'unica.txt: taken as by Fictus');
  assert.match(stderr, /cross-validate: \d+\/\d+ \(\d+ cached\)/);
});

test("a file that cannot be read names no author, so the folder is still one author's", async () => {
  const rig = await warm();
  rig.write('single/unica.txt', letter('Fictus', 77, 40));
  rig.write('single/Codex_Scan.rtf', '{\\rtf1}');
  const { stderr } = await rig.ok('attribute', 'single', 'true.txt', ...ASK, '--skip-unreadable');
  assert.match(stderr, 'unica.txt: taken as by Fictus');
});

test('without a library, one is suggested', async () => {
  const unnamed = new Rig({ 'works/first.txt': letter('Fictus', 1), ...TEXTS });
  await unnamed.fails(['attribute', 'works', 'true.txt'], 'If all are by one author, name them');
  const rig = await warm();
  assert.match((await rig.ok('attribute', 'shelf', 'true.txt')).stdout, '--library latin-library');
  await rig.fails(['benchmark', 'own'], '--library latin-library');
  await rig.fails(['attribute', 'own', 'true.txt', ...ASK, '--method', 'cnn'], /cnn.*with a library/);
  await rig.fails(['attribute', 'own', 'true.txt', '--library', 'nowhere'], 'nowhere');
});

test('an author under another name, a work that holds the text, and --without are left out', async () => {
  const rig = await warm();
  rig.write('own/Fictus_Copia.txt', LIBRARY['shelf/Imaginarius_Epistola1.txt']);
  rig.write('copy.txt', LIBRARY['shelf/Simulata_Epistola2.txt']);
  const [answer] = await json(rig, 'attribute', 'own', 'copy.txt', ...ASK, '--without', 'umbraticus');
  assert.equal(writers(answer), ['Simulata']);
  const said = answer.warnings.map(({ message }) => message).join('\n');
  assert.match(said, 'without Imaginarius');
  assert.match(said, 'Simulata_Epistola2.txt, which is left out');
  await rig.fails(['attribute', 'own', 'true.txt', ...ASK, '--without', 'Simulatrix'], 'Simulata');
});

test('the API gives what the commands give', async () => {
  const { rig, answers } = await asked();
  const [library, own] = [LIBRARY, OWN].map(documentsOf);
  const model = JSON.parse(JSON.stringify(trainAttributor(own, { library })));
  const { candidates, verdict } = attributeText(model, TEXTS['true.txt'], { author: 'Fictus' });
  assert.equal([candidates, verdict], [answers[0].candidates, answers[0].verdict]);
  const overlapping = attributeText(model, LIBRARY['shelf/Simulata_Epistola2.txt']);
  assert.ok(overlapping.warnings.some(({ code }) => code === 'text-in-library'));

  const twin = rig.copy();
  const { score } = await json(twin, 'compare', 'own', 'true.txt', 'true2.txt', '--library', 'shelf');
  assert.match(twin.read('reports/compare/index.html'), 'pairs from the corpus and the library');
  assert.is(compareTexts(own, TEXTS['true.txt'], TEXTS['true2.txt'], { library }).score, score);

  const pair = corpusFiles('pair', { authors: ['Fictus', 'Umbraticus'], each: 3 });
  for (const [file, content] of Object.entries(pair)) twin.write(file, content);
  await twin.fails(['benchmark', 'pair'], 'too small');
  const [{ cllr }] = await json(twin, 'benchmark', 'pair', '--library', 'shelf');
  assert.ok(cllr < 1);
  assert.is(benchmarkMethods(documentsOf(pair), { library })[0].cllr, cllr);
});

test('a study file names a library, and gets the same answer', async () => {
  const rig = await warm();
  rig.write('study.json', {
    version: 1,
    methods: ['ridge', 'delta'],
    library: 'shelf',
    leaveOneOut: false,
    corpora: [{ name: 'Own', path: 'own' }],
    disputed: [{ path: 'true.txt', author: 'Fictus' }],
  });
  await rig.run();
  const [ridge, delta] = rig.json('reports/study/results.json').attributions;
  assert.is(ridge.candidates[0].log10Lr, (await asked()).answers[0].log10Lr);
  assert.ok(delta.candidates[0].log10Lr > 0);
});

test("a user's own cases are judged, and the failures named", async () => {
  const rig = await warm();
  const known = Object.keys(OWN)
    .map((file, at) => `Work${at}=${file}`)
    .join(' ');
  const table = (...rows) => ['case\tclaimed\ttruth\tfiles\tknown_files', ...rows].join('\n');
  const row = (name, truth, file) => [name, 'Fictus', truth, file, known].join('\t');
  rig.write('study.json', { version: 1, methods: ['ridge'], library: 'shelf', cases: ['mine.tsv'] });
  rig.write('mine.tsv', table(row('Own', 'yes', 'true.txt'), row('<Other>', 'no', 'false.txt')));
  await rig.run();
  const rows = rig.csv('reports/study/settled.csv');
  assert.is(Object.keys(rows[0]).join(), 'case,claimed,truth,kind,method,log10_lr,close_log10_lr,verdict');
  const { answers } = await asked();
  assert.equal(
    rows.map(({ truth, verdict }) => [truth, verdict]),
    [
      ['yes', answers[0].verdict],
      ['no', answers[1].verdict],
    ],
  );
  rig.write('mine.tsv', table(row('Own', 'yes', 'true.txt'), row('<Other>', 'yes', 'false.txt')));
  assert.match((await rig.ok('run', 'study.json')).stdout, /gives the author \d of 2 genuine works\./);
  assert.match(rig.read('reports/study/index.html'), /Wrongly denied to them: &lt;Other(>|&gt;)/);
  rig.write('mine.tsv', table(row('<Other>', 'no', 'false.txt')));
  assert.match((await rig.ok('run', 'study.json')).stdout, 'gives the author 0 of 1 work by others.');
  const withMore = (headings, cells) =>
    `${table()}\t${headings}\n${row('Own', 'yes', 'true.txt')}\t${cells}`.replaceAll('\t', ';');
  rig.write('mine.tsv', withMore('Without\tOmit', 'Nemo\tx'));
  const { stdout, stderr } = await rig.ok('run', 'study.json');
  for (const shown of [stdout + stderr, rig.read('reports/study/index.html')])
    for (const remark of [/unknown column \S+Omit/, /the library has no \S+Nemo/])
      assert.match(shown, remark);
  for (const [rows, message] of [
    [[row('A', 'maybe', 'true.txt')], 'mine.tsv: A: truth: expected yes or no'],
    [[row('A', 'yes', 'lost.txt')], 'mine.tsv: A: lost.txt is neither'],
    [[row('A', 'yes', 'true.txt'), row('A', 'no', 'false.txt')], 'another case has this name'],
    [['A,Fictus,yes'], 'line 2 has no claimed'],
  ]) {
    rig.write('mine.tsv', table(...rows));
    await rig.fails(['run', 'study.json'], message);
  }
});

test.run();
