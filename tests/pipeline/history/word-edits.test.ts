import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { wordEdits } from '../../../pipeline/history/word-edits.js';

test('an edit has its line in the later text, its words and those around it; spacing is none', () => {
  assert.equal(
    wordEdits(
      'Gallia est omnis\ndivisa in partes tres',
      'Gallia  est\r\nomnis\ndivisa in regiones tres quarum',
    ),
    [
      { line: 3, before: 'omnis divisa in', removed: 'partes', added: 'regiones', after: 'tres quarum' },
      { line: 3, before: 'in regiones tres', removed: '', added: 'quarum', after: '' },
    ],
  );
  assert.equal(wordEdits('a b\n', ' a\tb'), []);
});

test('the edits account for every word that comes or goes', () => {
  const words = fc.array(fc.constantFrom('a', 'b', 'c', 'd'), { maxLength: 30 });
  const sorted = (...texts) => texts.join(' ').split(' ').filter(Boolean).sort();
  fc.assert(
    fc.property(words, words, (first, second) => {
      const edits = wordEdits(first.join(' '), second.join(' '));
      assert.equal(
        sorted(...first, ...edits.map(({ added }) => added)),
        sorted(...second, ...edits.map(({ removed }) => removed)),
      );
      assert.is(edits.length === 0, first.join() === second.join());
    }),
    { seed: 1 },
  );
});

test('a text that was written anew is one edit', () => {
  const text = (start) => `Incipit ${Array.from({ length: 3000 }, (_, at) => start + at).join(' ')} explicit`;
  assert.equal(
    wordEdits(text('a'), text('b')).map(({ before, after }) => [before, after]),
    [['Incipit', 'explicit']],
  );
});

test.run();
