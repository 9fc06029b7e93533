// fixtures/inputs has a model-written input for each kind of fault in reading, and cases.json the right results.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { plainWords } from '../../lib/text/words.js';
import { ROOT } from '../support/needs.js';
import { corpusFiles, letter, once, Rig } from '../support/rig.js';
import { zipOf } from '../support/zenodo.js';

const rig = new Rig();
fs.cpSync(path.join(ROOT, 'tests/fixtures/inputs'), rig.dir, { recursive: true });
const CASES = rig.json('cases.json');

const inspect = async (...args) => JSON.parse((await rig.ok('inspect', ...args, '--json')).stdout);
const texts = once(
  async () => (await inspect(...CASES.filter(({ command }) => !command).map(({ file }) => file))).documents,
);
const textOf = async (file) => (await texts()).find((text) => text.file === file);
const warnings = async (file) =>
  (await textOf(file)).warnings.map(({ line, message }) => `${line}: ${message}`).join();
const run = (command) => rig.ok(...command.split(' ').slice(1));
const byFictus = () =>
  rig.json('reports/verify/results.json').corpora[0].documents.filter(({ author }) => author === 'Fictus')
    .length;

const BEHAVIOURS = {
  async spelling({ file, twin }) {
    const [first, second] = (await inspect(file, twin, '--normalise', 'levelled')).documents;
    assert.equal([second.text, (await textOf(file)).levelled], [first.text, first.text]);
  },
  'not-latin': async ({ file }) => assert.match(await warnings(file), 'is not Latin'),
  async 'quote-speech'({ file }) {
    assert.match(await warnings(file), /loses 87 % .* --citations keep/);
    assert.is((await inspect(file, '--citations', 'keep')).documents[0].wordsKept, 23);
  },
  'one-sentence': async ({ file }) => assert.match(await warnings(file), 'hardly any sentence marks'),
  'stray-nul': async ({ file }) => assert.match(await warnings(file), '2: has 3 NUL bytes'),
  async 'author-split'({ command }) {
    await run(command.replace(' Fictus', ' fíctus'));
    assert.is(byFictus(), 4);
  },
  async subfolder({ command }) {
    await run(command);
    assert.is(byFictus(), 3);
  },
  async cts({ command }) {
    const { stdout, stderr } = await run(command);
    assert.equal([stderr.match(/__cts__/g).length, byFictus()], [1, 2]);
    assert.match(stdout, /dubium.txt: (not )?Fictus/);
  },
  async 'file-names'({ file, command }) {
    const { stderr } = await rig.fails(
      command.split(' ').slice(1),
      'a CSV file with the columns file and author',
    );
    assert.is(stderr.split('\n').length, 2);
    rig.write(
      'authors.csv',
      [
        'file,author',
        ...rig.list(file).map((name) => `${name},${name.startsWith('f') ? 'Fictus' : 'Alter'}`),
      ].join('\n'),
    );
    await run(`${command} --metadata authors.csv`);
    assert.is(byFictus(), 2);
  },
  async 'hidden-warning'({ command }) {
    const lines = (await run(command)).stderr.match(/^Warning.*/gm);
    assert.match(
      lines.slice(0, 2).join('\n'),
      /dubium.txt: is short.*\n.*dubium.txt: has a posterior of about 0.5/,
    );
    assert.is(lines.filter((line) => line.includes('no sentence marks')).length, 1);
  },
};

for (const each of CASES) {
  test(each.kind, async () => {
    if (!each.expected_words) return BEHAVIOURS[each.kind](each);
    const { text, sentences } = await textOf(each.file);
    assert.is(plainWords(text).join(' '), each.expected_words);
    if (each.expected_sentences) assert.is(sentences, each.expected_sentences);
  });
}

test('a folder gives a table, and says what was skipped or cannot be read', async () => {
  const own = new Rig({
    ...corpusFiles('c'),
    'c/map.png': '',
    'c/Fictus_Scan.pdf': '%PDF-',
    'c/Fictus_Open.txt': 'Ait *hoc.',
  });
  const { stdout } = await own.fails(
    ['inspect', 'c'],
    ['Fictus_Scan.pdf: this PDF is damaged', 'Fictus_Open.txt: the * on line 1'],
  );
  assert.match(stdout, /words read +words kept\nFictus +3 [^]*2 authors +6 [^]*Skipped c\/map.png/);
});

test('a translation in a zipped corpus is skipped, and a disputed one cannot be missed', async () => {
  const english = rig.read('not-latin-a.xml');
  const own = new Rig({
    'c.zip': zipOf({ ...corpusFiles('c'), 'c/Fictus_Miller.xml': english }),
    'miller.xml': english,
  });
  const { stdout, stderr } = await own.ok('attribute', 'c.zip', 'miller.xml');
  assert.match(
    stderr,
    /Skipped c.zip\/c\/Fictus_Miller.xml: not Latin[^]*ran\)\nWarning: miller.xml: is NOT LATIN/,
  );
  assert.match(stdout, 'is NOT LATIN');
  // The report calls the text by the title in its TEI header.
  assert.match(own.read('reports/attribute/index.html'), /class="caution">Fictum: is NOT LATIN/);
});

test('an author or a text that spells unlike the rest is warned of, unless spelling is levelled', async () => {
  const classical = (text) => text.replace(/e\b/g, 'ae');
  const medieval = (text) => text.replaceAll('ae', 'e');
  const files = Object.entries(corpusFiles('c', { authors: ['Fictus', 'Imaginarius', 'Simulata'], each: 2 }));
  const own = new Rig({
    ...Object.fromEntries(
      files.map(([name, text]) => [name, (name.includes('Simulata') ? classical : medieval)(text)]),
    ),
    'd.txt': classical(letter('Fictus', 9, 30)),
  });
  const { stderr } = await own.ok('verify', 'c', 'Fictus', 'd.txt');
  assert.match(
    stderr,
    /d.txt: spells unlike the corpus.*--normalise levelled[^]*c: has authors who spell unlike the rest.* Simulata \d+/,
  );
  assert.not.match(
    (await own.ok('verify', 'c', 'Fictus', 'd.txt', '--normalise', 'levelled')).stderr,
    'unlike',
  );
});

test.run();
