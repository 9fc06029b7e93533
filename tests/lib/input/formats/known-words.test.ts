import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { wordsFoundIn } from '../../../../lib/input/formats/known-words.js';

test('finds whole words in any case, but none beside an unsure mark', () => {
  const asked = ['uir', 'rex', 'dux', 'cæsar', 'cœsar', 'est', 'lex'];
  assert.equal(
    [...wordsFoundIn('VIR, rexit dux,# CÆSAR lex# lex (est', asked, /#/)],
    ['uir', 'cæsar', 'lex', 'est'],
  );
});

test.run();
