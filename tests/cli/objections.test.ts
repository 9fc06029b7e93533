import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, trainAttributor } from '../../lib/index.js';
import { AUTHORS, documentsOf } from '../support/methods.js';
import { close, corpusFiles, letter, once, Rig } from '../support/rig.js';
import { JOINED } from '../support/seams.js';

const CORPUS = corpusFiles('corpus', { authors: AUTHORS, each: 4, sentences: 40 });
const [FIRST] = Object.keys(CORPUS);
const nameOf = (file) => file.replace('corpus/', '');
const wordsOf = (text) => text.replace(/\*[^*]*\*|\{[^}]*\}/g, '').match(/\p{L}+/gu);
const OWN = wordsOf(letter('Imaginarius', 999, 60));
const PARTS = [OWN.slice(0, OWN.length >> 1), OWN.slice(OWN.length >> 1)].map(
  (words) => `${words.join(' ')}.`,
);
const COPIED = wordsOf(CORPUS[FIRST]).slice(20, 320).join(' ');
const VERSE = 'In principio creauit Deus caelum et terram, terra autem erat inanis et uacua';
const FILES = {
  ...CORPUS,
  'forged.txt': `${PARTS[0]}\n\n${COPIED}\n${PARTS[1]}`,
  'honest.txt': PARTS.join('\n'),
  'quoting.txt': `${PARTS[0]}\n*${letter('Simulata', 5, 3).replace(/[*{}]/g, '').trim()}*\n${PARTS[1]}`,
  'pious.txt': `${PARTS[0]}\n${VERSE}.`,
  'half.txt': PARTS[0],
  'copy.txt': CORPUS[FIRST],
  'genesis.txt': `Liber Genesis.\n${VERSE}.`,
};
const rig = once(() => new Rig(FILES));
const answers = async (...args) =>
  JSON.parse((await rig().ok('attribute', 'corpus', ...args, '--json')).stdout);
const forFictus = async (...args) => (await answers(...args, '--author', 'Fictus'))[0];
const ratios = ({ log10Lr, closeLog10Lr, verdict }) => ({ log10Lr, closeLog10Lr, verdict });
const under = ({ stability }, change) => ratios(stability.find((each) => each.change === change));

test('a text is judged without what it copied, and the answer with that is the old one', async () => {
  const forged = await forFictus('forged.txt');
  const page = rig().read('reports/attribute/index.html');
  const longest = forged.borrowed.find(({ words }) => words >= 300);
  assert.equal([longest.line, longest.source], [3, nameOf(FIRST)]);
  assert.match(longest.text, COPIED);
  assert.match(page, 'It was judged without them');
  const honest = await forFictus('honest.txt');
  assert.is(forged.words, honest.words);
  close(forged.closeLog10Lr, honest.closeLog10Lr, 1e-6);
  const kept = await forFictus('forged.txt', '--borrowings', 'keep');
  assert.equal([kept.borrowed, ratios(kept)], [[], under(forged, 'with the shared passages')]);
  assert.ok(kept.score > forged.score);

  const documents = documentsOf(CORPUS).map((each) => ({ ...each, name: nameOf(each.name) }));
  const model = JSON.parse(JSON.stringify(trainAttributor(documents)));
  const answer = attributeText(model, FILES['forged.txt'], { author: 'Fictus' });
  assert.equal(JSON.parse(JSON.stringify([answer.borrowed, answer.stability])), [
    forged.borrowed,
    forged.stability,
  ]);
  assert.not.match(JSON.stringify(trainAttributor(documents, { borrowings: 'keep' })), COPIED.slice(0, 20));
});

test('a copy of a known text gets no ratio', async () => {
  const { untested, log10Lr, closeLog10Lr, verdict } = await forFictus('copy.txt');
  assert.equal([untested, log10Lr, closeLog10Lr, verdict], ['borrowed', null, null, 'undecided']);
});

test('a comparison takes its texts whole, even one that the corpus has', async () => {
  const args = ['compare', 'corpus', 'copy.txt', 'honest.txt', '--json'];
  const { untested, log10Lr } = JSON.parse((await rig().ok(...args)).stdout);
  assert.equal([untested, typeof log10Lr], [undefined, 'number']);
});

test('further sources are looked in, and go into a deposit', async () => {
  const from = ({ borrowed }) => borrowed.filter(({ source }) => source === 'genesis.txt');
  assert.equal(from(await forFictus('pious.txt')), []);
  const [{ line, sourceLine, words }] = from(await forFictus('pious.txt', '--sources', 'genesis.txt'));
  assert.equal([line, sourceLine, words], [2, 2, 13]);
  await rig().ok('pack', 'attribute', 'deposit.zip');
  assert.is(JSON.parse((await new Rig().ok('run', rig().path('deposit.zip'), '--json')).stdout).same, true);
  await rig().fails(['attribute', 'corpus', 'pious.txt', '--sources', 'nowhere.txt'], 'nowhere.txt');
});

test('each other choice gives what a run with that choice gives', async () => {
  const keep = ['--borrowings', 'keep'];
  const found = await forFictus('quoting.txt', '--sensitivity', ...keep);
  assert.equal(under(found, 'from the first half alone'), ratios(await forFictus('half.txt', ...keep)));
  rig().write('unmarked.txt', FILES['quoting.txt'].replaceAll('*', ''));
  assert.equal(under(found, 'with its quotations kept'), ratios(await forFictus('unmarked.txt', ...keep)));
  for (const [change, ...flags] of [
    ['without Imaginarius', '--without', 'Imaginarius'],
    ['by delta', '--method', 'delta'],
  ])
    assert.equal(under(found, change), ratios(await forFictus('quoting.txt', ...keep, ...flags)), change);
  const fewer = await forFictus('quoting.txt', ...keep, '--exclude', nameOf(FIRST));
  assert.is(under(found, `without ${nameOf(FIRST)}`).closeLog10Lr, fewer.closeLog10Lr);
});

test('every method that is named answers for every text', async () => {
  const found = await answers('honest.txt', 'half.txt', '--method', 'ridge', '--method', 'delta');
  assert.equal(
    found.map(({ text, method }) => `${text} ${method}`),
    ['honest.txt ridge', 'honest.txt delta', 'half.txt ridge', 'half.txt delta'],
  );
  const args = [
    'compare',
    'corpus',
    'honest.txt',
    'pious.txt',
    '--method',
    'ridge',
    '--method',
    'impostors',
    '--json',
  ];
  const { method, others } = JSON.parse((await rig().ok(...args)).stdout);
  assert.equal([method, others[0].method], ['ridge', 'impostors']);
});

test('the windows along a text have their lines, their openings and the two leading authors', async () => {
  rig().write('lines.txt', OWN.map((word, at) => (at % 10 === 9 ? `${word}.\n` : `${word} `)).join(''));
  const [{ candidates }] = await answers('lines.txt', '--window', '105', '--borrowings', 'keep');
  const rows = rig().csv('reports/attribute/along.csv').slice(2, 4);
  assert.equal(
    rows.map(({ first_word, line, opening, author }) => [first_word, line, wordsOf(opening), author]),
    candidates.slice(0, 2).map(({ author }) => ['106', '11', OWN.slice(105, 111), author]),
  );
});

test('a seam in the text is mentioned, as the command for seams finds it', async () => {
  rig().write('joined.txt', JOINED);
  const [{ seams }] = JSON.parse((await rig().ok('seams', 'joined.txt', '--json')).stdout);
  assert.ok(seams.length > 0);
  assert.equal((await forFictus('joined.txt')).seams, seams);
  assert.match(
    rig().read('reports/attribute/index.html'),
    `where its manner changes, near line ${seams[0].line}`,
  );
});

test('a benchmark says what chance gives, and what it does not show', async () => {
  const { stdout } = await rig().ok('benchmark', 'corpus', '--method', 'delta');
  assert.match(stdout, 'a blind guess reaches a macro-F1 of 0.400, and an attribution accuracy of 0.250');
  assert.match(stdout, 'does not show different hands');
});

test.run();
