import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { wordsFoundIn } from '../../../../lib/input/formats/known-words.js';

test('finds whole words in any case, but none beside an unsure mark', () => {
  assert.equal(
    [...wordsFoundIn('VIR, rexit dux,# CÆSAR lex# lex (est', /#/)],
    ['uir', 'rexit', 'cæsar', 'lex', 'est'],
  );
});

test.run();
