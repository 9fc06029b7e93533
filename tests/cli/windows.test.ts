import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { without } from '../../lib/general/groups.js';
import { attributeText, explore, trainAttributor } from '../../lib/index.js';
import { windowStarts } from '../../lib/text/sliding-windows.js';
import { AUTHORS, documentsOf, levelled } from '../support/methods.js';
import { corpusFiles, letter, Rig } from '../support/rig.js';

const CORPUS = corpusFiles('corpus', { authors: AUTHORS, sentences: 40 });
const opening = (author, seed, count) =>
  levelled(letter(author, seed, 100))
    .match(/\p{L}+/gu)
    .slice(0, count);
const WORDS = [...opening('Fictus', 901, 600), ...opening('Simulata', 902, 650)];
const FILES = { ...CORPUS, 'both.txt': WORDS.join(' '), 'brief.txt': WORDS.slice(0, 450).join(' ') };
const json = async (rig, line) => JSON.parse((await rig.ok(...line.split(' '), '--json')).stdout);
const firstWords = (windows) => windows.map(({ firstWord }) => firstWord);
const tooShort = (warnings) =>
  warnings.flatMap(({ code, file }) => (code === 'too-short-for-windows' ? file : []));

test('only whole windows count, and never one alone', () => {
  const starts = (words) => windowStarts(words, { window: 100, windowStep: 30 });
  assert.equal([99, 129, 130, 159, 160].map(starts), [[], [], [0, 30], [0, 30], [0, 30, 60]]);
});

test('explore rolls the chosen windows, and says so', async () => {
  const rig = new Rig(FILES);
  const { warnings } = await json(rig, 'explore corpus both.txt brief.txt --window 400 --window-step 200');
  const { rolling, settings } = rig.json('reports/explore/results.json');
  const [{ windows }] = rolling;
  assert.equal([rolling.length, firstWords(windows)], [1, [1, 201, 401, 601, 801]]);
  assert.equal([windows[0].author, windows[4].author], ['Fictus', 'Simulata']);
  assert.equal([settings.window, settings.windowStep, tooShort(warnings)], [400, 200, ['brief']]);
  assert.match(rig.read('reports/explore/method.txt'), 'windows of 400 words, 200 apart');
  assert.match(rig.read('reports/explore/index.html'), 'its windows of 400 words, 200 apart');
  const texts = [...documentsOf(CORPUS), { name: 'both', content: FILES['both.txt'] }].map(
    ({ content, ...named }) => ({ ...named, text: levelled(content) }),
  );
  assert.equal(firstWords(explore(texts, { window: 1000, charNgrams: 3 }).rolling[0].windows), [1, 101, 201]);
  assert.throws(() => explore(texts.slice(0, -1), { window: 1000 }), /need a disputed text/);
});

test('a window of attribute is scored as that text would be alone, and moves no verdict', async () => {
  const rig = new Rig(FILES);
  const line = 'attribute corpus both.txt brief.txt --method delta --author Fictus';
  const [usual] = await json(rig, line);
  const { stdout, stderr } = await rig.ok(...`${line} --window 400 --window-step 300 --json`.split(' '));
  const [both, brief] = JSON.parse(stdout);
  assert.match(stderr, /cross-validate: (\d+)\/\1 \(\1 cached\)/);
  assert.equal([firstWords(both.stretches), both.candidates], [[1, 301, 601], usual.candidates]);
  assert.equal([brief.stretches, tooShort(brief.warnings), tooShort(both.warnings)], [[], ['brief.txt'], []]);
  assert.match(
    rig.read('reports/attribute/method.txt'),
    'windows of 400 words were scored too, starting every 300 words',
  );
  const model = trainAttributor(documentsOf(CORPUS), { method: 'delta' });
  const { score, log10Lr } = attributeText(model, WORDS.slice(300, 700).join(' '), { author: 'Fictus' });
  assert.equal(without(both.stretches[1], 'line', 'opening', 'rival'), {
    firstWord: 301,
    words: 400,
    score,
    log10Lr,
  });
  const along = (options) => attributeText(model, FILES['both.txt'], options).stretches;
  assert.equal(firstWords(along({ window: 500 })), [1, 501]);
  // Six equal parts of 1,250 words have 208.
  assert.equal(
    along({ windowStep: 1000 }).map(({ firstWord, words }) => [firstWord, words]),
    [
      [1, 208],
      [1001, 208],
    ],
  );
});

test('windows that cannot be had are refused', async () => {
  const study = { version: 1, corpora: [{ name: 'Small', path: 'corpus' }], windowStep: 100 };
  const rig = new Rig({
    ...FILES,
    'long.txt': `${FILES['both.txt']} `.repeat(2),
    'verifier.json': study,
    'bare.json': { ...study, methods: ['delta'] },
  });
  for (const [line, message, status] of [
    ['explore corpus --window 500', /window: windows run along a disputed text/],
    ['run bare.json', /windowStep: windows run along a disputed text/],
    ['run verifier.json', /windowStep: the paper's verifier cannot use/],
    ['explore corpus both.txt --window 10', /whole number from 50/, 2],
    ['explore corpus long.txt --window 50 --window-step 1', /long: .*over 2,000 windows.*to 2 or more/],
    [
      'attribute corpus long.txt --method delta --window 50 --window-step 1',
      /long.txt: .*over 2,000 windows/,
    ],
  ])
    await rig.fails(line.split(' '), message, status);
});

test.run();
