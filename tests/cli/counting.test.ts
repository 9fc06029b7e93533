import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, compareTexts, trainAttributor } from '../../lib/index.js';
import { AUTHORS, documentsOf } from '../support/methods.js';
import { corpusFiles, letter, Rig } from '../support/rig.js';

const CORPUS = corpusFiles('corpus', { authors: AUTHORS });
const LIBRARY = corpusFiles('shelf', { authors: AUTHORS, each: 5, seed: 5000 });
const LIST = ['Et', 'in', 'de', 'ad', 'non', 'vt', 'cum', 'constructor'];
const FILES = {
  ...CORPUS,
  'dubia.txt': letter('Fictus', 999, 20),
  'altera.txt': letter('Fictus', 998, 20),
  'mine.txt': Buffer.from(`\ufeff# Mine\r\n${LIST.join('\r\n')}`, 'utf16le'),
  'stop.txt': 'et\n',
};
const study = (keys) => ({
  version: 1,
  corpora: [{ name: 'Small', path: 'corpus' }],
  disputed: [{ path: 'dubia.txt', author: 'Fictus' }],
  ...keys,
});
const json = async (rig, line) => JSON.parse((await rig.ok(...line.split(' '), '--json')).stdout);

test('explore counts the listed words, names those that it lacks, and states its choices', async () => {
  const rig = new Rig(FILES);
  const { warnings } = await json(
    rig,
    'explore corpus --word-list mine.txt --stop-list stop.txt --culling 10',
  );
  const { words, settings } = rig.json('reports/explore/results.json');
  assert.equal(words.toSorted(), ['ad', 'cum', 'de', 'in', 'non', 'ut']);
  assert.match(
    warnings.find(({ code }) => code === 'listed-words-absent').message,
    /1 word .*: constructor$/,
  );
  assert.equal(
    [settings.wordList, settings.stopList, settings.culling, settings.words],
    ['mine.txt', 'stop.txt', 10, undefined],
  );
  assert.match(
    rig.read('reports/explore/method.txt'),
    /listed in mine.txt were counted.*stop.txt were left out.*under 10 % of the texts/,
  );
});

test('a list that lies among the texts is not taken for one', async () => {
  const rig = new Rig({ ...FILES, 'corpus/stop_words.txt': 'et in non' });
  const { stderr } = await rig.ok('explore', 'corpus', '--stop-list', 'corpus/stop_words.txt');
  assert.match(stderr, 'stop_words.txt: a list of words, not a document');
  assert.is(rig.json('reports/explore/results.json').rows.length, 12);
});

test('explore calls n-grams by their name', async () => {
  const rig = new Rig(FILES);
  await json(rig, 'explore corpus --char-ngrams 3 --zeta Fictus Simulata');
  const { words, zeta } = rig.json('reports/explore/results.json');
  assert.ok(
    words.includes('um_') &&
      [...words, ...zeta.words.map(({ word }) => word)].every(({ length }) => length === 3),
  );
  assert.match(rig.read('reports/explore/method.txt'), 'commonest 100 character 3-grams');
  assert.not.match(
    rig.read('reports/explore/index.html'),
    /100 words|words that load most:|words that Fictus/,
  );
  await rig.ok('check');
});

test('the commands and the API agree, also beside a library that calibrates', async () => {
  const own = corpusFiles('own', { authors: ['Fictus'] });
  const rig = new Rig({ ...FILES, ...LIBRARY, ...own });
  const library = documentsOf(LIBRARY);
  for (const [line, files, options] of [
    ['corpus --word-list mine.txt', CORPUS, { method: 'frequent-words', wordList: LIST }],
    [
      'own --library shelf --word-ngrams 2 --culling 20',
      own,
      { method: 'delta', library, wordNgrams: 2, culling: 20 },
    ],
    [
      'own --library shelf --char-ngrams 4 --stop-list stop.txt',
      own,
      { method: 'profile', library, charNgrams: 4, stopList: ['et'] },
    ],
  ]) {
    const [answer] = await json(rig, `attribute ${line} dubia.txt --method ${options.method}`);
    const expected = attributeText(trainAttributor(documentsOf(files), options), FILES['dubia.txt']);
    assert.equal(answer.candidates, expected.candidates, line);
    assert.is.not(answer.candidates[0].log10Lr, null);
    for (const { warnings } of [answer, expected])
      assert.is(
        warnings.some(({ code }) => code === 'listed-words-absent'),
        'wordList' in options,
      );
  }
  assert.match(
    rig.read('reports/attribute/method.txt'),
    /stop.txt were left out.*character 4-grams of the remaining text/,
  );
  const { score, log10Lr } = await json(
    rig,
    'compare corpus dubia.txt altera.txt --method impostors --char-ngrams 4',
  );
  const expected = compareTexts(documentsOf(CORPUS), FILES['dubia.txt'], FILES['altera.txt'], {
    method: 'impostors',
    charNgrams: 4,
  });
  assert.equal([score, log10Lr], [expected.score, expected.log10Lr]);
  assert.is(rig.json('reports/compare/results.json').settings.charNgrams, 4);
});

test('a list lies beside the study that names it, and only a change of its words reruns anything', async () => {
  const rig = new Rig({
    ...FILES,
    'lists/stop.txt': 'et\nuel\n',
    'lists/base.json': { version: 1, methods: ['delta'], stopList: 'stop.txt' },
    'study.json': study({ extends: 'lists/base.json' }),
  });
  await rig.run();
  rig.write('lists/stop.txt', '\ufeff# Reordered\r\nUel, et, et');
  assert.equal(await rig.run(), {});
  rig.write('lists/stop.txt', 'et\nuel\nin\n');
  assert.match((await rig.ok('status', 'study.json')).stdout, 'stopList');
  assert.equal(Object.keys(await rig.run()).sort(), [
    'cross-validate',
    'evaluate',
    'featurise',
    'report',
    'train',
  ]);
});

test('what cannot be followed is refused', async () => {
  const rig = new Rig({
    ...FILES,
    'empty.txt': '# et\n',
    'odd.txt': 'nusquamuisum',
    'study.json': study({ culling: 50 }),
  });
  for (const [line, message, status] of [
    ['attribute corpus dubia.txt --stop-list stop.txt', /stopList: .* ridge cannot use it/],
    ['compare corpus dubia.txt altera.txt --culling 50', /culling: .* ridge cannot use it/],
    [
      'benchmark corpus --method delta --method frequent-words --char-ngrams 3',
      /frequent-words cannot use it/,
    ],
    ['run study.json', /culling: the paper's verifier cannot use/],
    ['explore corpus --char-ngrams 3 --word-ngrams 2', /only one kind of n-gram/],
    ['explore corpus --function-words --word-list mine.txt', /each names the words to count/],
    ['explore corpus --culling 0.5', /whole number from 0 to 100/, 2],
    ['explore corpus --word-list none.txt', /none.txt: there is no such file/],
    ['explore corpus --word-list corpus', /corpus: this is not a file/],
    ['explore corpus --stop-list empty.txt', /empty.txt: the list holds no words/],
    ['explore corpus --word-list odd.txt', /corpus: .*leave 0 words.*add to the word list/],
    ['benchmark corpus --method profile --word-list odd.txt', /corpus: .*leave 0 words/],
  ])
    await rig.fails(line.split(' '), message, status);
});

test.run();
