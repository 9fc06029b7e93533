import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { InputError } from '../../../../lib/index.js';
import { readConllu, TAGS } from '../../../../lib/methods/pos-svm/conllu.js';
import { textTagger, tokensOf } from '../../../../lib/methods/pos-svm/running-text.js';
import { trainTagger } from '../../../../lib/methods/pos-svm/tagger.js';

const line = (id, form, tag) => [id, form, '_', tag, ...'______'].join('\t');
const SAMPLE = [
  '\ufeff# text = Arma uirumque cano.',
  line(1, 'Arma', 'NOUN'),
  line('2-3', 'uirumque', '_'),
  line(2, 'uirum', 'NOUN'),
  line(3, 'que', 'CCONJ'),
  line('3.1', 'est', 'AUX'),
  line(4, 'cano', 'VERB'),
  line(5, '.', 'PUNCT'),
  '',
  line(1, 'Torque', 'VERB'),
].join('\r\n');

test('CoNLL-U is read with its multiword tokens, and without its empty nodes', () => {
  const [first, second] = readConllu(SAMPLE);
  assert.equal([first.forms, first.written, first.tags.map((tag) => TAGS[tag])].map(String), [
    'Arma,uirum,que,cano,.',
    'Arma,uirumque,cano,.',
    'NOUN,NOUN,CCONJ,VERB,PUNCT',
  ]);
  assert.equal(second.written, ['Torque']);
});

test('what is no treebank is refused, with its line', () => {
  for (const [content, message] of [
    ['Arma uirumque cano.', /line 1 is not CoNLL-U/],
    [`#\n${line(1, 'Arma', '_')}`, /line 2 has "_" where/],
    ['# nothing', /no sentences/],
  ])
    assert.throws(
      () => readConllu(content),
      (error) => error instanceof InputError && message.test(error.message),
    );
});

test('-que is split from running text, unless it belongs to the word', () => {
  const tagger = trainTagger([
    { name: 'sample', sentences: readConllu(Array(20).fill(SAMPLE).join('\n\n')) },
  ]);
  assert.is(
    tokensOf('Senatusque, atque quaecumque torque uterque quae', new Set(tagger.unsplit)).join(' '),
    'Senatus que , atque quaecumque torque uterque quae',
  );
  assert.equal(textTagger(tagger)('Arma virumque cano.'), ['NOUN', 'NOUN', 'CCONJ', 'VERB']);
});

test.run();
