import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { paperAnswer } from '../../../stages/report/verifier/sections/answer.js';

const figure = (status) => ({ group: 'verdicts', status });
const wordCount = (status, recomputed) => ({ group: 'word-counts', status, published: 1000, recomputed });
const explain = (...wordCounts) =>
  paperAnswer({
    answer: 'reproduces',
    decisionsCompared: 0,
    claims: [...['reproduced', 'reproduced', 'explained', 'explained'].map(figure), ...wordCounts],
  }).explanation;

test('the count of unexplained figures says that it leaves the word counts out', () => {
  const said = explain(
    wordCount('reproduced', 1000),
    wordCount('explained', 990),
    wordCount('unexplained', 1025),
  );
  assert.match(said, /^Of 4 published figures other than word counts, [^.]* 0 differ unexplained\. /);
  assert.match(
    said,
    'Of 3 word counts, 2 differ, by at most 2.5 %, and no cause is shown. Word counts do not decide',
  );
});

test('nothing is said to differ where no word count does', () => {
  assert.match(explain(wordCount('reproduced', 1000)), /\. Of 1 word count, none differs\.$/);
  assert.not.match(explain(), 'word count');
});

test.run();
