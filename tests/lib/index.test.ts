import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../lib/index.js';
import { AUTHORS, documentsOf } from '../support/methods.js';
import { corpusFiles, letter, once, Rig } from '../support/rig.js';

// The corpus and the texts have the names that the API gives them, and faults that each get a warning.
const files = corpusFiles('corpus', { authors: AUTHORS });
files['corpus/Umbraticus_Epistola4.txt'] = files['corpus/Umbraticus_Epistola1.txt'];
const texts = {
  text: letter('Fictus', 999, 60),
  first: letter('Fictus', 998, 8),
  second: letter('Simulata', 997),
};
const control = { name: 'control.txt', content: letter('Fictus', 996, 5) };
const rig = new Rig({ ...files, ...texts, 'controls/control.txt': control.content });
const documents = documentsOf(files);
const model = once(() => api.trainAttributor(documents));

async function assertSame(answer, ...args) {
  const printed = JSON.parse((await rig.ok(...args, '--json')).stdout);
  for (const each of [printed].flat()) for (const key of ['text', 'report']) delete each[key];
  assert.equal(JSON.parse(JSON.stringify(answer).replaceAll('without corpus/', 'without ')), printed);
  assert.ok([answer].flat()[0].warnings.length > 0);
}

test('attributeText gives the whole answer of attribute', () => {
  const answer = api.attributeText(model(), texts.text, { author: 'fictus', controls: [control] });
  return assertSame([answer], 'attribute', 'corpus', 'text', '--author', 'fictus', '--controls', 'controls');
});

test('compareTexts gives the whole answer of compare', () => {
  const answer = api.compareTexts(documents, texts.first, texts.second, { without: ['Umbraticus'] });
  return assertSame(answer, 'compare', 'corpus', 'first', 'second', '--without', 'Umbraticus');
});

test('benchmarkMethods gives the whole answer of benchmark', () => {
  const answer = api.benchmarkMethods(documents, { methods: ['ridge', 'impostors'] });
  return assertSame(answer, 'benchmark', 'corpus', '--method', 'ridge', '--method', 'impostors');
});

test('an unknown option gets a warning with the nearest name, in the answer and from the process', async () => {
  const emitted = new Promise((resolve) => process.once('warning', resolve));
  const [warning] = api.attributeText(model(), texts.text, { autor: 'Fictus' }).warnings;
  assert.is(warning.code, 'unknown-option');
  assert.match(warning.message, '"autor" is no option, and is ignored. The nearest are "author"');
  assert.is((await emitted).message, warning.message);
});

test('a wrong type gets an InputError that names it', () => {
  for (const [call, message] of [
    [() => api.trainAttributor('corpus'), 'documents: expected an array, found "corpus".'],
    [
      () => api.trainAttributor([{ name: 'a', content: 'b' }]),
      'documents[0].author: expected a string, found undefined.',
    ],
    [
      () => api.trainAttributor(documents, { miscellanies: 'Misc' }),
      'miscellanies: expected an array, found "Misc".',
    ],
    [() => api.trainAttributor(documents, null), 'options: expected an object, found null.'],
    [() => api.attributeText(undefined, 'a'), 'model: expected an object, found undefined.'],
    [() => api.attributeText(model(), 7), 'content: expected a string or the bytes of a file, found 7.'],
    [
      () => api.compareTexts(documents, 'a', {}),
      'second: expected a string or the bytes of a file, found an object.',
    ],
    [
      () => api.benchmarkMethods(documents, { methods: 'ridge' }),
      'methods: expected an array, found "ridge".',
    ],
    [
      () => api.trainVerifier(documents, 'Fictus', { learner: 'tree' }),
      'learner: expected one of lr, svm, mnb, found "tree".',
    ],
    [
      () => api.verifyText(model(), 'a'),
      'This is no verifier from trainVerifier. A model goes to attributeText.',
    ],
    [() => api.explore([], { words: '50' }), 'words: expected a number, found "50".'],
  ])
    assert.throws(call, (error) => error instanceof api.InputError && error.message === message, message);
});

test.run();
