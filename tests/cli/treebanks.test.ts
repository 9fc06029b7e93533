import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { AUTHORS } from '../support/methods.js';
import { corpusFiles, letter, Rig } from '../support/rig.js';
import { conlluOf, TREEBANK } from '../support/treebank.js';

const CORPUS = corpusFiles('corpus', { authors: AUTHORS, each: 3 });
const FILES = { ...CORPUS, 'dubia.txt': letter('Fictus', 901, 30), 'banks/made.conllu': TREEBANK };

test('without a treebank, the row says so and where to get one', async () => {
  const rig = new Rig(FILES);
  const { stdout } = await rig.ok(
    'benchmark',
    'corpus',
    '--method',
    'pos-svm',
    '--method',
    'delta',
    '--json',
  );
  const [lacking, delta] = JSON.parse(stdout);
  assert.equal([lacking.method, lacking.macroF1, typeof delta.macroF1], ['pos-svm', null, 'number']);
  assert.match(rig.read('reports/benchmark/tables/methods.csv'), /pos-svm,not computed/);
  assert.match(
    (await rig.ok('benchmark', 'corpus', '--method', 'pos-svm')).stdout,
    /pos-svm: not computed.*universaldependencies.org/,
  );
  await rig.fails(
    ['attribute', 'corpus', 'dubia.txt', '--method', 'pos-svm'],
    /needs a Latin treebank.*--treebank/,
  );
});

test('the tagger is trained once, and a treebank that holds a text is warned of', async () => {
  const rig = new Rig({
    ...FILES,
    'banks/leaky.conllu': conlluOf(`${FILES['dubia.txt']} ${CORPUS['corpus/Simulata_Epistola1.txt']}`),
  });
  const attribute = [
    'attribute',
    'corpus',
    'dubia.txt',
    '--method',
    'pos-svm',
    '--treebank',
    'banks',
    '--json',
  ];
  const [{ warnings }] = JSON.parse((await rig.ok(...attribute)).stdout);
  assert.equal(
    warnings
      .filter(({ code }) => code === 'text-in-treebank')
      .map(({ file, message }) => `${file} ${/\w+\.conllu/.exec(message)}`)
      .sort(),
    ['corpus/Simulata_Epistola1.txt leaky.conllu', 'dubia.txt leaky.conllu'],
  );
  rig.edit('corpus/Fictus_Epistola1.txt', (text) => `${text} Vale.`);
  assert.match((await rig.ok(...attribute)).stderr, /train: 3\/3 \(2 ran, 1 cached\)/);
});

test('a bad treebank, or an option that no method reads, is refused', async () => {
  const rig = new Rig(FILES);
  const benchmark = ['benchmark', 'corpus', '--method', 'pos-svm', '--treebank'];
  await rig.fails([...benchmark, 'dubia.txt'], /dubia.txt: line 1 is not CoNLL-U/);
  await rig.fails([...benchmark, 'corpus'], /has no .conllu file/);
  await rig.fails([...benchmark, 'nothing.conllu'], /nothing.conllu: there is no such file/);
  await rig.fails(['benchmark', 'corpus', '--distance', 'eder'], /distance: this option is for delta/);
});

test.run();
