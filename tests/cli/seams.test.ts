import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { seams } from '../../lib/index.js';
import { Rig } from '../support/rig.js';
import { JOINED, linesBy, SINGLE } from '../support/seams.js';

const ODD = "=d'Arco <b>&.txt";
const FILES = {
  [ODD]: JOINED,
  'una.txt': SINGLE,
  'brevis.txt': linesBy('Fictus', 500),
  'english.txt': 'the cat and the dog were with her. '.repeat(400),
};

test('seams gives each text its answer, as the API does, with the curve drawn and as CSV', async () => {
  const rig = new Rig(FILES);
  const answers = JSON.parse((await rig.ok('seams', ...Object.keys(FILES), '--json')).stdout);
  assert.equal(
    answers.map(({ text, seams: found, untested }) => [text, found.length, untested]),
    [
      [ODD, 1, undefined],
      ['una.txt', 0, undefined],
      ['brevis.txt', 0, 'length'],
      ['english.txt', 0, 'language'],
    ],
  );
  const [seam] = answers[0].seams;
  assert.equal([seam], seams(JOINED).seams);
  assert.type(seam.closeLog10Lr, 'number');
  const curve = rig.csv('reports/seams/curve.csv');
  assert.is(curve.length, 2 * 41);
  assert.equal(
    curve.filter((row) => row.seam === 'yes').map(({ word }) => Number(word)),
    [seam.word],
  );
  assert.not.ok(curve[0].text.startsWith('='));
  assert.match(rig.read('reports/seams/figures/curve-una-txt.svg'), 'threshold');
  const page = rig.read('reports/seams/index.html');
  for (const part of [seam.opening, 'a new subject', 'It invented a seam in', 'leans against'])
    assert.match(page, part);
  assert.not.match(page, '<b>');
});

test('the terminal cites the seam and says how far to trust it; a short text is only told so', async () => {
  const rig = new Rig(FILES);
  const [{ line, opening }] = seams(JOINED).seams;
  const { stdout } = await rig.ok('seams', ODD);
  for (const part of [`line ${line}`, opening, 'a new subject', 'In prose of 6,000 words'])
    assert.match(stdout, part);
  const short = await rig.ok('seams', 'brevis.txt');
  assert.match(short.stdout, 'too short to look for a seam: it has 500 words, and needs 2,000');
  assert.not.match(short.stdout, 'made joins');
});

test('its runs can be listed, compared, traced, rechecked, packed and run again', async () => {
  const rig = new Rig({ 'dubia.txt': SINGLE });
  const json = async (...args) => JSON.parse((await rig.ok(...args, '--json')).stdout);
  await rig.ok('seams', 'dubia.txt');
  rig.write('dubia.txt', JOINED);
  await rig.ok('seams', 'dubia.txt');
  assert.is((await json('history', 'seams')).length, 2);
  const moved = (await json('diff', 'seams@1')).numbers.find(({ id }) => id === 'seams/dubia.txt');
  assert.equal([moved.before, moved.after], [0, 1]);
  assert.equal(
    (await json('trace', 'seams', 'seam-line/dubia.txt/1')).files.map(({ file }) => file),
    ['dubia.txt'],
  );
  assert.equal((await json('recheck', 'seams', '--all')).differ, []);
  await rig.ok('pack', 'seams', 'deposit.zip');
  assert.is((await json('run', 'deposit.zip', '--dir', 'elsewhere')).same, true);
});

test('a missing text, a folder and a study that mixes questions are refused', async () => {
  const study = { version: 1, seams: true, disputed: [{ path: 'texts/una.txt' }] };
  const rig = new Rig({
    'texts/una.txt': SINGLE,
    'none.json': { ...study, disputed: [] },
    'corpus.json': { ...study, corpora: [{ name: 'texts', path: 'texts' }] },
    'methods.json': { ...study, methods: ['ridge'] },
  });
  await rig.fails(['seams', 'nulla.txt'], /nulla\.txt/);
  await rig.fails(['seams', 'texts'], /not a file/);
  await rig.fails(['run', 'none.json'], /Name a text/);
  await rig.fails(['run', 'corpus.json'], /Remove the corpora/);
  await rig.fails(['run', 'methods.json'], /methods and seams/);
});

test.run();
