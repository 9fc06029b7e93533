import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { range, sum } from '../../../lib/numeric/elementary.js';
import { chiSquareScorer } from '../../../lib/verifier/chi-square.js';
import { tune } from '../../../lib/verifier/cycle.js';
import { assignFolds, partitionKey } from '../../../lib/verifier/folds.js';
import { corpusOf, denseRows, experimentOn, termCounts } from '../../support/experiment.js';
import { close, corpusFiles, letter } from '../../support/rig.js';

const files = corpusFiles('corpus', { each: 6 });
const HELD_OUT = 2;

function verifierWithout(text, protocol, learner) {
  const corpus = corpusOf({ ...files, 'corpus/Fictus_Epistola3.txt': text }, { protocol });
  const experiment = experimentOn(corpus, 'Fictus', learner);
  const { training, corpusColumns, idf } = experiment.matrixFor(HELD_OUT);
  const terms = corpus.blocks.flatMap((block) => block.terms);
  return {
    terms: Array.from(corpusColumns, (column) => terms[column]),
    idf,
    rows: denseRows(training),
    ...tune(experiment, training, HELD_OUT, 0),
  };
}

const STRANGER = `${letter('Umbraticus', 77, 70)} ${'Zephyrus xystum quatit kalendis hybernis semper ubique fortiter. '.repeat(40)}`;

for (const learner of ['lr', 'svm', 'mnb']) {
  test(`${learner}: replacing the held-out document changes no bit of its verifier`, () => {
    assert.equal(
      verifierWithout(STRANGER, 'as-described', learner),
      verifierWithout(letter('Fictus', 5), 'as-described', learner),
    );
  });
}

test('as-run fails that same check, which is its leak', () => {
  assert.not.equal(
    verifierWithout(STRANGER, 'as-run', 'mnb').idf,
    verifierWithout(letter('Fictus', 5), 'as-run', 'mnb').idf,
  );
});

const corpus = corpusOf(files, { protocol: 'as-described' });
const trainingRows = corpus.documents
  .flatMap(({ author, rows }, document) => range(rows).map(() => ({ author, document })))
  .map((row, index) => ({ ...row, index }))
  .filter(({ document }) => document !== HELD_OUT);

/** The textbook sum of (observed − expected)² / expected over the four cells. */
function chiSquare(present, positive) {
  const share = (flags, wanted) => flags.filter((flag) => flag === wanted).length / flags.length;
  const cells = [true, false].flatMap((has) =>
    [true, false].map((is) => {
      const expected = present.length * share(present, has) * share(positive, is);
      return expected === 0
        ? 0
        : (present.filter((flag, row) => flag === has && positive[row] === is).length - expected) ** 2 /
            expected;
    }),
  );
  return sum(cells);
}

test('chi-square, selection and ltc weights equal plain calculations on the training rows', () => {
  const { training, corpusColumns } = experimentOn(corpus, 'Fictus').matrixFor(HELD_OUT);
  const dense = denseRows(training);
  for (const [index, block] of corpus.blocks.entries()) {
    if (!block.isNgram) continue;
    const offset = sum(corpus.blocks.slice(0, index).map(({ width }) => width));
    const counts = trainingRows.map((row) => termCounts(block, row.index));
    const scores = chiSquareScorer(corpus, block, 'Fictus')(HELD_OUT);
    const vocabulary = block.terms
      .map((term, column) => ({ term, column, present: counts.map((row) => Object.hasOwn(row, term)) }))
      .map((entry) => ({
        ...entry,
        df: entry.present.filter(Boolean).length,
        score: chiSquare(
          entry.present,
          trainingRows.map(({ author }) => author === 'Fictus'),
        ),
      }))
      .filter(({ df }) => df >= (block.name === 'char_ngrams' ? 10 : 1));
    for (const { column, score } of vocabulary) close(scores[column], score, 1e-9, 'chi-square');

    const best = vocabulary
      .sort((a, b) => b.score.toFixed(9) - a.score.toFixed(9) || b.column - a.column)
      .slice(0, Math.floor(vocabulary.length / 10));
    assert.equal(
      [...corpusColumns].filter((column) => column >= offset && column < offset + block.width),
      best.map(({ column }) => offset + column).sort((a, b) => a - b),
    );
    counts.forEach((row, at) => {
      const weights = best.map(({ term, df }) =>
        Object.hasOwn(row, term) ? (1 + Math.log(row[term])) * Math.log(counts.length / df) : 0,
      );
      const norm = Math.hypot(...weights) || 1;
      best.forEach(({ column }, place) =>
        close(dense[at][corpusColumns.indexOf(offset + column)], weights[place] / norm, 1e-6, 'ltc'),
      );
    });
  }
});

// scikit-learn breaks ties by rounding noise, so the folds' sizes are compared, which no tie can change.
test("folds hold as many rows of each class as scikit-learn's StratifiedGroupKFold gives them", () => {
  const { cases } = JSON.parse(
    fs.readFileSync(new URL('../../fixtures/stratified-folds.json', import.meta.url), 'utf8'),
  );
  for (const { rows, positives, folds, expected } of cases) {
    const documents = rows.map((count, index) => ({
      name: `${index}`,
      author: index < positives ? 'A' : 'B',
      rows: count,
    }));
    const sizes = (foldOf) =>
      ['A', 'B'].map((author) =>
        range(folds)
          .map((fold) =>
            sum(
              documents.map((document, index) =>
                document.author === author && foldOf[index] === fold ? document.rows : 0,
              ),
            ),
          )
          .sort((a, b) => a - b),
      );
    const { ofDocument } = assignFolds(
      { protocol: 'as-described', documents },
      { author: 'A', folds, seed: 3 },
      undefined,
    );
    assert.equal(sizes(ofDocument), sizes(expected));
  }
});

test("each document goes to the fold that leaves the classes' shares most even", () => {
  const rows = [40, 31, 30, 22, 9, 50, 47, 21, 20, 18, 13, 7, 5, 3];
  const documents = rows.map((count, index) => ({
    name: `${index}`,
    author: index < 5 ? 'A' : 'B',
    rows: count,
  }));
  const spread = (counts) => Math.hypot(...counts.map((count) => count - sum(counts) / counts.length));
  const counts = { A: [0, 0, 0, 0], B: [0, 0, 0, 0] };
  const expected = [];
  for (const { name, author, rows: own } of documents.toSorted((a, b) => b.rows - a.rows)) {
    const unevenness = (fold) =>
      Number(spread(counts[author].with(fold, counts[author][fold] + own)).toFixed(9));
    const size = (fold) => counts.A[fold] + counts.B[fold];
    [expected[name]] = range(4).sort((a, b) => unevenness(a) - unevenness(b) || size(a) - size(b));
    counts[author][expected[name]] += own;
  }
  assert.equal(
    assignFolds({ protocol: 'as-described', documents }, { author: 'A', folds: 4, seed: 0 }, undefined)
      .ofDocument,
    expected,
  );
});

test('the seed, and only the seed, breaks ties between documents', () => {
  const documents = range(30).map((index) => ({ name: `${index}`, author: index < 10 ? 'A' : 'B', rows: 4 }));
  const folds = (seed) =>
    assignFolds({ protocol: 'as-described', documents }, { author: 'A', folds: 10, seed }, undefined);
  assert.equal(folds(1), folds(1));
  assert.is.not(partitionKey(folds(1)), partitionKey(folds(2)));
  assert.equal(folds(2).ofDocument.slice(0, 10).sort(), range(10));
});

test.run();
