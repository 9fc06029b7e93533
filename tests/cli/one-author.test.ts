import { test } from 'uvu';
import * as assert from 'uvu/assert';
import record from '../../lib/attribution/close/data/record.json';
import { attributeText, compareTexts, trainAttributor } from '../../lib/index.js';
import { letter, Rig } from '../support/rig.js';

const work = (author, seed) => letter(author, seed, 260);
const KNOWN = [1, 2, 3].map((seed) => work('Fictus', seed));
const firstWords = (count) => work('Fictus', 7).split(' ').slice(0, count).join(' ');
const FILES = {
  ...Object.fromEntries(KNOWN.map((text, at) => [`works/${at}.txt`, text])),
  'true.txt': work('Fictus', 9),
  'false.txt': work('Imaginarius', 9),
  'brief.txt': firstWords(700),
  'scrap.txt': firstWords(250),
  'english.txt': 'The king and the queen of that country were in the garden with all their people. '.repeat(
    40,
  ),
};
const ask = (...texts) => ['attribute', 'works', ...texts, '--author', 'Fictus'];
const json = async (rig, ...args) => JSON.parse((await rig.ok(...args, '--json')).stdout);

test("one author's works give a close ratio and a verdict, in the command and in the API", async () => {
  const answers = await json(new Rig(FILES), ...ask('true.txt', 'false.txt', 'scrap.txt', 'english.txt'));
  assert.equal(
    answers.map(({ verdict, log10Lr, closeLog10Lr }) => [
      verdict === 'author',
      log10Lr,
      closeLog10Lr === null ? null : closeLog10Lr > 0,
    ]),
    [
      [true, null, true],
      [false, null, false],
      [false, null, null],
      [false, null, null],
    ],
  );
  assert.not.ok(answers[0].warnings.some(({ code }) => code === 'uncalibrated'));
  const model = trainAttributor(KNOWN.map((content, at) => ({ name: `${at}`, author: 'Fictus', content })));
  const saved = JSON.parse(JSON.stringify(model));
  assert.is(attributeText(saved, FILES['true.txt']).closeLog10Lr, answers[0].closeLog10Lr);
});

test('each of several texts has a line with both ratios, and quotes the record for its own length', async () => {
  const rig = new Rig(FILES);
  const { stdout } = await rig.ok(...ask('true.txt', 'brief.txt'));
  const page = rig.read('reports/attribute/index.html');
  for (const name of ['true', 'brief'])
    for (const shown of [stdout, page])
      assert.match(
        shown,
        new RegExp(`${name}\\.txt: [^\\n<]*Fictus[^\\n<]*\\(no ratio, close ratio [\\d./]+\\)`),
      );
  const { genuine, other } = record.fromAll[1];
  assert.match(
    stdout,
    `cut to 600 words, the close ratio reached 3 for ${genuine.yes} of 111 genuine works and ${other.yes} of 115`,
  );
  assert.match(page, 'The reference writers whose habits are nearest to true.txt');
});

test('a writer of the reference can be left out by name', async () => {
  const rig = new Rig(FILES);
  const [{ habits }] = await json(rig, ...ask('true.txt'));
  const [{ author }] = habits.nearest;
  const [after] = await json(rig, ...ask('true.txt'), '--without', author);
  assert.equal(after.habits.leftOut, [author]);
  assert.not.ok(after.habits.nearest.some((each) => each.author === author));
});

test('two texts are compared without a corpus, and the study of that runs again', async () => {
  const rig = new Rig(FILES);
  const same = await json(rig, 'compare', 'true.txt', 'works/0.txt');
  assert.equal([same.verdict, same.log10Lr], ['author', null]);
  assert.is(compareTexts([], KNOWN[0], FILES['true.txt']).closeLog10Lr, same.closeLog10Lr);
  await rig.ok('pack', 'compare', 'deposit.zip');
  const stranger = new Rig();
  assert.is((await json(stranger, 'run', rig.path('deposit.zip'))).same, true);
  const english = await json(rig, 'compare', 'english.txt', 'true.txt');
  assert.equal([english.untested, english.closeLog10Lr], ['language', null]);
});

test('a comparison that lacks a text, or a corpus for its library, is refused', async () => {
  const rig = new Rig(FILES);
  await rig.fails(['compare', 'works', 'true.txt'], 'compare takes two texts', 2);
  await rig.fails(['compare', 'true.txt', 'false.txt', '--library', 'works'], 'needs a corpus');
  await rig.fails(['compare', 'true.txt', 'false.txt', '--without', 'Nemo'], 'no writer "Nemo"');
});

test("one author's works that are not Latin are refused", () =>
  new Rig({ ...FILES, 'english/Smith_a.txt': FILES['english.txt'] }).fails(
    ['attribute', 'english', 'english.txt'],
    'no other author than Smith',
  ));

test.run();
