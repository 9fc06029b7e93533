import { parse } from 'csv-parse/sync';
import { SaxesParser } from 'saxes';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { newick } from '../../lib/explore/trees.js';
import { zetaOf } from '../../lib/explore/zeta.js';
import { explore } from '../../lib/index.js';
import { AUTHORS, syntheticDocuments } from '../support/methods.js';
import { corpusFiles, letter, Rig } from '../support/rig.js';

const ODD = "=d'Arco <b>&";
const FILES = {
  ...corpusFiles('corpus', { authors: AUTHORS, each: 3, sentences: 40 }),
  [`${ODD}.txt`]: letter('Simulata', 901, 40),
};

test('explore writes its figures, trees and tables, with the disputed text marked and its name as text', async () => {
  const rig = new Rig(FILES);
  const { stdout } = await rig.ok(
    'explore',
    'corpus',
    `${ODD}.txt`,
    '--words',
    '60',
    '--zeta',
    'Fictus',
    'Simulata',
    '--json',
  );
  assert.match(JSON.parse(stdout).report, /reports.explore.index\.html$/);
  const read = (name) => rig.read(`reports/explore/${name}`);
  for (const figure of ['pca', 'tree', 'consensus', 'distance-map']) {
    let text = '';
    const parser = new SaxesParser();
    parser.on('text', (part) => (text += part));
    parser.write(read(`figures/${figure}.svg`)).close();
    assert.ok(text.includes(ODD), figure);
  }
  assert.not.match(read('index.html'), '<b>');
  assert.not.match(read('tables/composition.csv'), 'Verifier');
  assert.match(read('tables/neighbours.csv'), /\n'=d'Arco <b>&,Simulata_/);
  assert.match(read('tree.nwk'), /^\(.*'=d''Arco <b>&':0\.\d+.*\);\n$/);
  const shapeOf = (name) => [parse(read(name)).length, parse(read(name))[0].length];
  assert.equal(['frequencies.csv', 'distances.csv', 'loadings.csv'].map(shapeOf), [
    [14, 62],
    [14, 14],
    [61, 5],
  ]);
  assert.match(read('index.html'), /words that Fictus and Simulata use most unlike/);
  await rig.ok('check');
});

test("the edition's marks and its compounds reach the cursus, however the texts are normalised", async () => {
  const marked =
    'Dixit uerba fidēlis. Ille semper adhe\u0328ret. Ille ui-\ndit Phae+thontem. Uidit hominem recĭdit. Ille domum introiit. Ille agmine praeiit.';
  const rig = new Rig({
    ...FILES,
    'plain.txt': marked,
    'tei.xml': `<TEI xmlns="http://www.tei-c.org/ns/1.0"><text><body><p>${marked.replace('-\n', '').replace('ē', '&#x113;')}</p></body></text></TEI>`,
  });
  for (const normalise of ['archive', 'edition', 'levelled']) {
    await rig.ok('explore', 'corpus', 'plain.txt', 'tei.xml', '--normalise', normalise);
    const rows = rig.csv('reports/explore/cursus.csv').filter(({ disputed }) => disputed === '1');
    assert.equal(
      rows.map(({ planus, tardus, trispondaicus }) => [planus, tardus, trispondaicus].join()),
      ['2,3,1', '2,3,1'],
      normalise,
    );
  }
});

test('samples, function words and bad options', async () => {
  const rig = new Rig({ ...FILES, 'brief.txt': 'Salue et uale.' });
  await rig.ok(
    'explore',
    'corpus',
    'brief.txt',
    '--sample',
    '300',
    '--function-words',
    '--words',
    '20',
    '--distance',
    'eder',
  );
  const { rows, words, tooShort } = rig.json('reports/explore/results.json');
  assert.ok(rows.length > 12 && rows.every((row) => row.words === 300));
  assert.ok(words.length === 20 && words.includes('et'));
  assert.equal(tooShort, ['brief']);
  await rig.fails(
    ['explore', 'corpus', '--sample', '100000'],
    /0 samples, and a tree needs 3. Lower --sample/,
  );
  await rig.fails(['explore', 'corpus', '--zeta', 'Fictus', 'Nemo'], /Nemo/);
  await rig.fails(['explore', 'corpus', '--zeta', 'Fictus'], /expected two authors/, 2);
  await rig.fails(['explore', 'corpus', '--consensus', '100,50,10'], /consensus needs 2 to 50 trees/);
});

test('the rolling windows follow a change of hands', () => {
  const known = syntheticDocuments({ sentences: 150, each: 2 }).map(({ content, ...named }) => ({
    ...named,
    text: content,
  }));
  const [{ windows }] = explore([
    ...known,
    { name: 'both', text: `${letter('Fictus', 1, 400)} ${letter('Simulata', 2, 400)}` },
  ]).rolling;
  assert.equal(
    [windows[0], windows[1].firstWord, windows.at(-1).author],
    [{ firstWord: 1, author: 'Fictus' }, 501, 'Simulata'],
  );
});

test("Craig's and Eder's Zeta, without words seen once or twice", () => {
  // The third c lies past the last window, and counts as an occurrence all the same.
  const { words } = zetaOf(['a x a bis a bis b x', 'a x b semel b x c c c'].map((text) => text.split(' ')));
  assert.equal(
    words.map(({ word, craig, eder }) => [word, craig, eder]),
    [
      ['a', 0.5, 0.5],
      ['b', -0.25, -1 / 3],
      ['c', -0.25, undefined],
    ],
  );
});

test('Newick has branch lengths from the heights', () => {
  const leaf = { children: [], height: 0 };
  assert.is(
    newick(
      [leaf, leaf, leaf, { children: [0, 1], height: 1 }, { children: [3, 2], height: 3 }],
      ['a', 'b', 'c'],
    ),
    "(('a':1,'b':1):2,'c':3);\n",
  );
});

test('the steps of a consensus fit a short list of words', () => {
  const texts = syntheticDocuments().map(({ content, ...named }) => ({ ...named, text: content }));
  const { words } = explore(texts);
  const found = (count, consensus) => explore(texts, { only: words.slice(0, count), consensus });
  const tenSteps = [7, 14, 21, 28, 35, 42, 49, 56, 63, 70];
  assert.equal([found(70).settings.treeWords, found(70).warnings], [tenSteps, []]);
  assert.ok(found(70).consensus.some(({ support }) => support > 5));
  assert.equal(found(5).settings.treeWords, [2, 3, 4, 5]);
  assert.equal(found(70, [50, 200, 50]).settings.treeWords, [50, 70]);
  const { settings, warnings } = found(70, [100, 1000, 100]);
  assert.equal([settings.treeWords, warnings[0].code], [tenSteps, 'consensus-refitted']);
});

test('too many texts are refused before any is cleaned', async () => {
  const many = Array.from({ length: 1201 }, (_, at) => [`many/Fictus_${at}.txt`, 'Gallia est omnis divisa.']);
  const rig = new Rig(Object.fromEntries(many));
  await rig.fails(['explore', 'many'], 'it gives 1,201 texts, and the limit for a figure is 1,200');
  assert.equal(rig.list('artifacts/records'), []);
});

test.run();
