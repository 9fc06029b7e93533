import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { confusionOf } from '../../../lib/metrics/confusion.js';
import { compareWithPaper } from '../../../stages/evaluate/verifier/comparison.js';
import { published } from '../../support/odd-study.js';

const RIGHT = { truth: true, decision: true, authorsDecision: true, scores: [1, 1], unconverged: [] };
const MISSED = { ...RIGHT, decision: false };
const CURVE = [
  { parameter: 1, posterior: 0.45, timesChosen: 4 },
  { parameter: 10, posterior: 0.3675, timesChosen: 1 },
];

function compare({
  decisions = [RIGHT, RIGHT],
  f1 = 1,
  posterior = 0.45,
  complete = true,
  mistakes = [],
  averageWords = 100,
}) {
  const validation = {
    corpus: 'A&B',
    learner: 'lr',
    complete,
    mistakes,
    verifiers: [{ author: 'A', confusion: confusionOf(decisions), decisions }],
  };
  const verdict = {
    text: 't',
    label: 't',
    learner: 'lr',
    decision: false,
    posterior: 0.45,
    parameter: 1,
    curve: CURVE,
    unconverged: [],
    orders: { count: 5 },
  };
  const corpus = {
    documents: 1,
    verifiers: 1,
    decisions: 2,
    averageWords,
    authors: { A: { f1, accuracy: 1 } },
    learners: { lr: { macroF1: f1, microF1: f1, accuracy: 1 } },
  };
  const paper = {
    ...published(corpus, [{ text: 't', table: 'Table 5', decision: false, posterior }]),
    noSystematicMistakes: true,
  };
  const arm = {
    corpora: [{ name: 'A&B', rows: 1, features: 1, blocks: [] }],
    validations: [validation],
    verdicts: [verdict],
  };
  const { answer, claims } = compareWithPaper(paper, arm, [
    { name: 'A&B', verifiers: ['A'], miscellanies: ['Misc'], documents: [{ words: 100, wordsKept: 90 }] },
  ]);
  return { answer, ...Object.fromEntries(claims.map(({ id, status }) => [id.split('/').at(-1), status])) };
}

for (const [name, facts, figure, expected] of [
  ['an equal figure is reproduced', {}, 'f1', ['reproduced', 'reproduces']],
  [
    "a decision that is the authors' at another grid value explains",
    { decisions: [RIGHT, { ...MISSED, scores: [-1, 1] }] },
    'f1',
    ['explained', 'reproduces'],
  ],
  [
    'one that is not, does not',
    { decisions: [RIGHT, { ...MISSED, scores: [-1, -1] }] },
    'f1',
    ['unexplained', 'differs'],
  ],
  [
    "nor does one if the authors' decisions miss their own figure",
    { decisions: [RIGHT, { ...MISSED, scores: [-1, 1] }], f1: 0.9 },
    'f1',
    ['unexplained', 'differs'],
  ],
  [
    'a posterior met elsewhere on the curve is explained',
    { posterior: 0.367 },
    'posterior',
    ['explained', 'reproduces'],
  ],
  ['one met nowhere is not', { posterior: 0.365 }, 'posterior', ['unexplained', 'differs']],
  [
    'an average over some authors is not computed, even if equal',
    { complete: false },
    'macroF1',
    ['not-computed', 'incomplete'],
  ],
  [
    'a fit that did not converge reproduces nothing',
    { decisions: [RIGHT, { ...RIGHT, unconverged: [10] }] },
    'f1',
    ['not-computed', 'incomplete'],
  ],
  [
    'a repeated confusion refutes "no systematic mistakes"',
    { mistakes: [{ author: 'B', documents: ['1', '2'] }] },
    'no-systematic-mistakes',
    ['unexplained', 'differs'],
  ],
  [
    'unless it is of a miscellany',
    { mistakes: [{ author: 'Misc', documents: ['1', '2'] }] },
    'no-systematic-mistakes',
    ['reproduced', 'reproduces'],
  ],
  [
    'a word count between two rules is explained',
    { averageWords: 95 },
    'averageWords',
    ['explained', 'reproduces'],
  ],
  [
    'one outside them is not, but does not decide the answer',
    { averageWords: 101 },
    'averageWords',
    ['unexplained', 'reproduces'],
  ],
]) {
  test(name, () => {
    const outcome = compare(facts);
    assert.equal([outcome[figure], outcome.answer], expected);
  });
}

test.run();
