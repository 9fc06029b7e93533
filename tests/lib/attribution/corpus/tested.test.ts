import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, trainAttributor } from '../../../../lib/index.js';
import { range } from '../../../../lib/numeric/elementary.js';
import { syntheticDocuments } from '../../../support/methods.js';

const ITALIAN = 'che della non per gli una questo sono nel anche'.split(' ');
const ENGLISH = 'the and which they with was have from'.split(' ');

/** Of every hundred words, so many are the corpus's. */
const mixed = (words, percent, start = 0) =>
  range(words)
    .map((at) => (at % 100 < percent ? ITALIAN : ENGLISH))
    .map((list, at) => list[(start + at) % list.length])
    .join(' ');

test("outside Latin, a text needs a third of the corpus's share of its commonest words", () => {
  // With only ten words in the corpus, all are among its commonest, and their share is 1.
  const documents = syntheticDocuments().map((each, at) => ({ ...each, content: mixed(201 + at, 100, at) }));
  const model = trainAttributor(documents, { method: 'delta', borrowings: 'keep' });
  assert.equal(
    [33, 34].map((percent) => attributeText(model, mixed(200, percent)).untested),
    ['language', undefined],
  );
});

test.run();
