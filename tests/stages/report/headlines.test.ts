import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { verdictOf } from '../../../lib/attribution/answers.js';
import { attributionLine } from '../../../stages/report/methods/headlines.js';

function line(ratio, close, words = 5000, stability = []) {
  const ratios = { log10Lr: ratio && Math.log10(ratio), closeLog10Lr: close && Math.log10(close) };
  const candidates = [{ author: 'Caesar', ...ratios }];
  const verdict = verdictOf(ratios);
  return attributionLine({
    label: 'x',
    focus: 'Caesar',
    asked: 'Caesar',
    words,
    verdict,
    candidates,
    stability,
    ...ratios,
  });
}

test('a headline is as strong as the smaller ratio', () => {
  assert.match(line(270, 9.9), 'the evidence leans towards Caesar');
  assert.match(line(270, 10), 'the evidence is for Caesar');
  assert.match(line(null, 4), 'the evidence leans towards Caesar');
});

test('a high ratio never stands without the close one', () => {
  assert.match(line(180, 1 / 4.5), /^x: resembles Caesar, .*\(ratio 180, close ratio 1\/4\.5\)\.$/);
  assert.match(line(180, null, 200), /too short .*\(ratio 180, no close ratio\)/);
});

test('a verdict that does not hold throughout says so', () => {
  const others = (...verdicts) => verdicts.map((verdict) => ({ verdict }));
  assert.match(
    line(50, 5, 5000, others('author', 'resembles', 'author')),
    'changes under 1 of 3 other choices',
  );
  assert.not.match(line(50, 5, 5000, others('author', 'author')), 'changes');
});

test('a close ratio just under 3 does not look like 3', () =>
  assert.match(line(11, 2.97), /resembles.*close ratio 2\.9\)/));

test.run();
