import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { countCorpus } from '../../../lib/features/count.js';
import { cleanText, InputError } from '../../../lib/index.js';
import { mendMarks, wordsLostIn } from '../../../lib/input/citations.js';
import { range, sum } from '../../../lib/numeric/elementary.js';
import { segmentText } from '../../../lib/text/segments.js';
import { tokeniserFor } from '../../../lib/text/tokeniser.js';
import { CycleMatrices } from '../../../lib/verifier/cycle-matrix.js';
import { DrawCounts } from '../../../lib/verifier/draw-counts.js';
import { budgetsOf, drawer, drawnText } from '../../../lib/verifier/equal-draws.js';
import { selectFeatures } from '../../../lib/verifier/selection.js';
import { DEFAULT_SETTINGS, featureRules, segmentRules } from '../../../lib/verifier/settings.js';
import { keptBlocks } from '../../../lib/verifier/verifier.js';
import { syntheticDocuments } from '../../support/methods.js';

const rules = featureRules(DEFAULT_SETTINGS);
const documents = syntheticDocuments({ each: 3 }).map(({ content, ...named }) => ({
  ...named,
  ...segmentText(content, segmentRules(DEFAULT_SETTINGS)),
}));

test('without the leak, a cycle has the terms and idf of a corpus that never held the document', () => {
  const cycleOf = (texts, hidesHeldOut, heldOut) => {
    const blocks = countCorpus(texts, rules);
    const corpus = {
      protocol: 'as-run',
      hidesHeldOut,
      blocks,
      documents: texts.map((text) => ({ ...text, rows: 1 + text.segmentEnds.length })),
    };
    const selection = selectFeatures(corpus, { author: 'Fictus', ratio: 0.1, leaveOneOut: true });
    const { corpusColumns, idf } = new CycleMatrices().build(corpus, selection, heldOut);
    return {
      kept: keptBlocks(
        corpus,
        corpusColumns,
        blocks.map(({ terms }) => terms),
      ),
      idf: [...idf],
    };
  };
  for (const heldOut of [1, 7]) {
    const expected = cycleOf(documents.toSpliced(heldOut, 1), false, undefined);
    assert.equal(cycleOf(documents, true, heldOut), expected);
    assert.not.equal(cycleOf(documents, false, heldOut), expected);
  }
});

test('every author gives exactly the budget, whichever document is held out', () => {
  const tokeniser = tokeniserFor(rules);
  const budgets = budgetsOf(documents);
  assert.is(new Set(budgets).size, 3);
  for (const budget of budgets)
    for (const heldOut of [undefined, ...range(documents.length)]) {
      const draw = drawer(documents, 3)(budget, heldOut);
      assert.not(draw.has(heldOut));
      const wordsOf = (author) =>
        [...draw]
          .filter(([at]) => documents[at].author === author)
          .flatMap(([at, taken]) =>
            drawnText(documents[at], taken, tokeniser).sentences.map(
              (sentence) => tokeniser.words(sentence).length,
            ),
          );
      for (const { author } of documents) assert.is(sum(wordsOf(author)), budget);
    }
  assert.not.equal(
    [...drawer(documents, 3)(budgets[0]).keys()],
    [...drawer(documents, 4)(budgets[0]).keys()],
  );
});

test('draws that are counted together equal each one counted alone', () => {
  const draws = [undefined, 0, 4].map((heldOut) => drawer(documents, 3)(budgetsOf(documents)[2], heldOut));
  const counts = new DrawCounts(documents, draws, rules);
  for (const draw of draws) {
    const { members, blocks } = counts.corpusOf(draw);
    const texts = members.map((at) => drawnText(documents[at], draw.get(at), tokeniserFor(rules)));
    assert.equal(blocks, countCorpus(texts, rules));
  }
});

test('an author with too little for any budget is named', () => {
  const brief = {
    name: 'b',
    author: 'Breuis',
    ...segmentText('Salue et uale.', segmentRules(DEFAULT_SETTINGS)),
  };
  assert.throws(
    () => budgetsOf([...documents, brief]),
    (error) => error instanceof InputError && /Breuis can give only 3 words/.test(error.message),
  );
});

test('mending gives back the prose that slipped marks deleted, and leaves sound marks alone', () => {
  const slipped = 'Dixit arma cano* et postea multa scripsit *musa mihi* et tandem obiit *ille ego.';
  const read = (citations) => cleanText(slipped, { normalise: 'archive', citations });
  assert.is(sum(read('remove').warnings.map(wordsLostIn)), 7);
  assert.equal(
    [read('mend').text, read('mend').warnings],
    ['Dixit arma cano et postea multa scripsit et tandem obiit ille ego.', []],
  );
  assert.is(mendMarks('a *b* c * d * e'), 'a *b* c * d * e');
});

test.run();
