import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, once, Rig } from '../support/rig.js';

const STUDY = {
  version: 1,
  dataset: { name: 'Set', source: 'source' },
  corpora: [
    { name: 'A', path: 'a' },
    { name: 'B', path: 'b' },
  ],
  disputed: [{ path: 'dubia.txt', author: 'Fictus' }],
  learners: ['mnb'],
  selectionRatio: 0.2,
  disputedOrders: 2,
};
const DOCUMENT = 'data/Set/a/Fictus_Epistola1.txt';
const ENDING = { evaluate: 1, report: 1 };

const original = once(async () => {
  const rig = new Rig({
    ...corpusFiles('source/a'),
    ...corpusFiles('source/b', { seed: 50 }),
    'source/dubia.txt': letter('Fictus', 999),
    'study.json': STUDY,
  });
  await rig.run();
  return rig;
});
// Each test works in a copy at another path, so each also shows that a copied folder stays fresh.
const fresh = async () => (await original()).copy('another place');
const reasons = async (rig) =>
  JSON.parse((await rig.ok('status', 'study.json', '--json')).stdout).tasks.filter(
    ({ state }) => state === 'stale',
  );
const page = (rig) => rig.read('reports/study/index.html');

test('nothing runs if files are only touched, or keys reordered', async () => {
  const rig = await fresh();
  for (const file of rig.list()) fs.utimesSync(rig.path(file), 1e9, 1e9);
  rig.write('study.json', Object.fromEntries(Object.entries(STUDY).reverse()));
  assert.match((await rig.ok('status', 'study.json')).stdout, 'Up to date');
  assert.equal(await rig.run(), {});
  assert.is(page(rig), page(await original()));
});

test('an edit that keeps the size and the time stamp is noticed', async () => {
  const rig = await fresh();
  const { atime, mtime } = fs.statSync(rig.path(DOCUMENT));
  rig.edit(DOCUMENT, (text) => text.replace('us ', 'um '));
  fs.utimesSync(rig.path(DOCUMENT), atime, mtime);
  assert.equal(await reasons(rig), [
    {
      id: 'clean A/Fictus_Epistola1.txt',
      stage: 'clean',
      state: 'stale',
      reasons: ['input Fictus_Epistola1.txt changed'],
    },
  ]);
});

test('an edit inside a citation stops after clean', async () => {
  const rig = await fresh();
  rig.edit(DOCUMENT, (text) => text.replace('*', '*additum '));
  assert.equal(await rig.run(), { clean: 1, ...ENDING });
});

test('an edit to the disputed text trains nothing, and the report says what moved', async () => {
  const rig = await fresh();
  rig.write('data/Set/dubia.txt', letter('Simulata', 999));
  assert.equal(await rig.run(), { clean: 1, segment: 1, featurise: 1, ...ENDING });
  assert.match(page(rig), /differs from the fetched one in 1 file[^]*edited:<\/strong> dubia.txt/);
  assert.match(page(rig), /dubia.txt: verdict<\/td><td class="n">Fictus<\/td><td class="n">not Fictus/);
});

const CHANGES = {
  edited: {
    change: (rig) => rig.edit(DOCUMENT, (text) => text + letter('Simulata', 7)),
    texts: { clean: 1, segment: 1 },
    documents: 6,
  },
  added: {
    change(rig) {
      rig.write('data/Set/a/Fictus_Noua.txt', letter('Fictus', 8));
      return () => rig.remove('data/Set/a/Fictus_Noua.txt');
    },
    texts: { clean: 1, segment: 1 },
    documents: 7,
  },
  renamed: {
    change(rig) {
      rig.rename(DOCUMENT, 'data/Set/a/Simulata_Alia.txt');
      return () => rig.rename('data/Set/a/Simulata_Alia.txt', DOCUMENT);
    },
    texts: { clean: 1 },
    documents: 6,
  },
  deleted: {
    change(rig) {
      rig.rename(DOCUMENT, 'aside.txt');
      return () => rig.rename('aside.txt', DOCUMENT);
    },
    texts: {},
    documents: 5,
  },
};

for (const [name, { change, texts, documents }] of Object.entries(CHANGES)) {
  test(`a document ${name} reruns its own corpus only, and undoing it computes nothing`, async () => {
    const rig = await fresh();
    const undo = change(rig);
    assert.equal(await rig.run(), {
      ...texts,
      featurise: 1,
      select: 2,
      'cross-validate': 2 * documents,
      train: 1,
      ...ENDING,
    });
    assert.match(page(rig), /The corpus differs from the fetched one[^]*What moved/);
    undo();
    assert.equal(await rig.run(), {});
    assert.equal(rig.results(), (await original()).results());
    assert.match(page(rig), /Every file is as it was fetched[^]*What moved/);
  });
}

test('a removed parameter is a change, and status names it', async () => {
  const rig = await fresh();
  rig.write('study.json', { ...STUDY, selectionRatio: undefined });
  const stale = await reasons(rig);
  assert.equal(
    stale.map(({ stage, reasons }) => [stage, ...reasons]),
    Array(4).fill(['select', 'parameter ratio changed from 0.2 to 0.1']),
  );
  assert.equal(await rig.run('study.json', '--until', 'select'), { select: 4 });
});

test('gc drops only what no study uses, and never touches data', async () => {
  const rig = await fresh();
  rig.edit(DOCUMENT, (text) => `${text} Finis.`);
  await rig.run();
  const before = rig.list('artifacts');
  const data = rig.list('data').map((file) => rig.read(`data/${file}`));
  const planned = JSON.parse((await rig.ok('gc', '--dry-run', '--json')).stdout);
  assert.equal(rig.list('artifacts'), before);
  assert.equal(JSON.parse((await rig.ok('gc', '--json')).stdout), { ...planned, dryRun: false });
  assert.ok(planned.records > 10);
  assert.is(rig.list('artifacts').length, before.length - planned.records - planned.files);
  assert.match((await rig.ok('check')).stdout, 'all sound');
  assert.equal(await rig.run(), {});
  assert.equal(
    rig.list('data').map((file) => rig.read(`data/${file}`)),
    data,
  );
});

test('the graph is printed as Mermaid and as DOT', async () => {
  const rig = await fresh();
  assert.match(
    (await rig.ok('graph', 'study.json')).stdout,
    /^flowchart LR\n {2}n0\["fetch \(1\)"\]\n {2}n1\["clean \(13\)"\][^]*n0 --> n1/,
  );
  assert.match(
    (await rig.ok('graph', 'study.json', '--format', 'dot', '--tasks')).stdout,
    /^digraph[^]*label="select as-run B Simulata"[^]*->/,
  );
});

test.run();
