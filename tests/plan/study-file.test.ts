import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, Rig, smallStudy } from '../support/rig.js';

for (const [keys, message] of [
  [
    { selectionRation: 0.2 },
    'selectionRation: expected a known key, found "selectionRation". The nearest are "selectionRatio"',
  ],
  [{ selectionRatio: 10 }, 'selectionRatio: expected a number <= 1, found 10.'],
  [{ learners: ['lr', 'forest'] }, 'learners[1]: expected one of "lr", "svm", "mnb", found "forest".'],
  [{ grids: { lr: ['1'] } }, 'grids.lr[0]: expected a number, found "1".'],
  [{ corpora: [{ name: 'Small' }] }, 'corpora[0].path: expected a string, found nothing.'],
  [{ version: 2 }, 'version: expected 1, found 2.'],
  [{ name: '../out' }, 'name: expected a name without slashes'],
  [{ extends: 'study.json' }, 'extends: expected a study that does not lead back to this one'],
  [
    { disputed: [{ path: 'dubia.txt', author: 'Fictus', corpus: 'Big' }] },
    'disputed[0].corpus: expected one of "Small", found "Big".',
  ],
]) {
  test(message, () => new Rig(smallStudy(keys)).fails(['run', 'study.json'], `study.json: ${message}`));
}

test('broken JSON is reported with its line', () =>
  new Rig({ 'study.json': '{\n"version": 1,\n}' }).fails(
    ['run', 'study.json'],
    'study.json: expected JSON, found a mistake on line 3',
  ));

test('init writes a study that runs, and overwrites none', async () => {
  const rig = new Rig({ ...corpusFiles('my texts'), 'dubia.txt': letter('Fictus', 9) });
  await rig.ok('init', 'my texts', '--author', 'Fictus', '--disputed', 'dubia.txt');
  assert.is(rig.json(rig.json('study.json').$schema).title, 'study');
  await rig.run();
  assert.is(rig.csv('reports/my texts/disputed.csv')[0].decision, '1');
  assert.match(rig.read('reports/my texts/Results/resultsLOO_my_texts_lr.txt'), /^Fictus\n\tF1 = /);
  await rig.fails(['init', 'my texts'], 'study.json: it exists already');
});

test('a corpus folder can be its own work folder', async () => {
  const rig = new Rig(corpusFiles('.'));
  await rig.ok('init');
  await rig.run();
  assert.equal(await rig.run(), {});
});

test('a study sets the blocks, lists, ratio, segment size, grid and class weights', async () => {
  const keys = {
    features: ['word_ngrams', 'function_words'],
    functionWords: ['et', 'VEL'],
    selectionRatio: 1,
    segmentSentences: 4,
    minSentenceWords: 1,
    grids: { lr: [5, 0.5] },
  };
  const rig = new Rig(smallStudy(keys));
  await rig.run();
  const [{ corpora, verdicts }] = rig.json('reports/study/results.json').arms;
  const [{ rows, features, blocks }] = corpora;
  assert.equal(
    [rows, blocks.map(({ name }) => name), features],
    [6 * 5, ['function_words', 'word_ngrams'], 2 + blocks[1].columns],
  );
  assert.equal(
    verdicts[0].curve.map(({ parameter }) => parameter),
    [0.5, 5],
  );
  rig.write('study.json', { ...rig.json('study.json'), classWeights: 'none' });
  assert.equal(Object.keys(await rig.run()), ['cross-validate', 'train', 'evaluate', 'report']);
});

test.run();
