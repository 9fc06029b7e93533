import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, once, Rig, smallStudy } from '../../support/rig.js';
import {
  contents,
  digestOf,
  DOCUMENT,
  entriesOf,
  forge,
  hashAt,
  json,
  ranOnce,
  zipWith,
} from '../../support/runs.js';

const fresh = ranOnce(smallStudy({ licence: 'CC-BY-4.0' }));
const packed = once(async () => {
  const rig = await fresh();
  await rig.ok('pack', 'study', 'plain.zip');
  await rig.ok('pack', 'study', 'whole.zip', '--artifacts');
  return { rig, plain: entriesOf(rig, 'plain.zip'), whole: entriesOf(rig, 'whole.zip') };
});
const text = (bytes) => Buffer.from(bytes).toString();
const withDeposit = (files) => new Rig({ 'd.zip': zipWith(files) });

test('a deposit has the study, its texts, the report, the tool and a crate that is true to it', async () => {
  const { rig, plain } = await packed();
  for (const file of [DOCUMENT, 'dubia.txt']) assert.is(text(plain[`study/${file}`]), rig.read(file));
  assert.is(text(plain['report/results.json']), rig.read('reports/study/results.json'));
  assert.match(text(plain['README.md']), /medlatin 1\.0\.0[^]*under CC-BY-4.0/);
  const graph = JSON.parse(text(plain['ro-crate-metadata.json']))['@graph'];
  assert.equal(
    graph.filter((entity) => entity['@type'] === 'File').map(({ name, sha256 }) => [name, sha256]),
    Object.keys(plain)
      .slice(1)
      .map((name) => [name, digestOf(plain[name])]),
  );
  for (const crate of [graph, rig.json('reports/study/ro-crate-metadata.json')['@graph']])
    assert.is(crate.find((entity) => entity['@id'] === crate[1].license['@id']).name, 'CC-BY-4.0');
  for (const [name, bytes] of Object.entries(plain)) assert.not.match(text(bytes), rig.dir, name);
});

test('the same run gives the same bytes, with its texts as it read them; and no other file is overwritten', async () => {
  const rig = (await packed()).rig.copy();
  await rig.run();
  await rig.ok('gc');
  rig.edit(DOCUMENT, (each) => `${each} Vale.`);
  const { bytes } = await json(rig, 'pack', 'study', 'again.zip', '--artifacts');
  assert.equal(
    [hashAt(rig, 'again.zip'), bytes],
    [hashAt(rig, 'whole.zip'), fs.statSync(rig.path('whole.zip')).size],
  );
  await rig.fails(['pack', 'study', 'dubia.txt'], 'it exists with other content');
  await rig.run();
  await rig.fails(['pack', 'study@1', 'old.zip'], 'medlatin restore study@1');
  rig.edit('reports/study/disputed.csv', (csv) => `${csv}x`);
  await rig.fails(['pack', 'study', 'new.zip'], 'disputed.csv: it was changed');
});

test("it runs beside one's own study of that name, overwrites nothing, and computes all anew", async () => {
  const rig = new Rig({ ...smallStudy({}, { seed: 7 }), 'd.zip': zipWith((await packed()).whole) });
  await rig.run();
  const own = contents(rig).filter(([file]) => file !== 'reports/index.html');
  const { same, stages, report } = await json(rig, 'run', 'd.zip');
  assert.equal(
    [same, stages['cross-validate'].cached, report],
    [true, 0, rig.path('reports/study-2/index.html')],
  );
  for (const [file, hash] of own) assert.is(hashAt(rig, file), hash, file);
  assert.match((await rig.ok('run', 'd.zip')).stdout, /The results are the deposit's, to the byte.$/);
  rig.edit(`data/deposits/d/study/${DOCUMENT}`, () => 'My own work.');
  await rig.ok('run', 'd.zip');
  assert.is(rig.read(`data/deposits/d/study/${DOCUMENT}`), 'My own work.');
});

test('a deposit whose text or report was altered does not come out the same', async () => {
  const { plain } = await packed();
  const rig = withDeposit({ ...plain, 'study/dubia.txt': letter('Simulata', 999) });
  const { stdout, stderr } = await rig.ok('run', 'd.zip');
  assert.match(stderr, 'altered after it was packed, in study/dubia.txt');
  assert.match(stdout, "NOT the deposit's. To see how they differ: medlatin diff d.zip study@1");
  assert.is((await json(rig, 'diff', 'd.zip')).numbers[0].after, 'not Fictus');
  assert.is(
    (await json(withDeposit({ ...plain, 'report/index.html': 'All is well.' }), 'run', 'd.zip')).same,
    false,
  );
});

test('with artifacts it can be traced and rechecked, and leaves nothing behind', async () => {
  const rig = withDeposit((await packed()).whole);
  assert.is((await json(rig, 'trace', 'd.zip', 'F1/Small/lr/Fictus')).files.length, 6);
  const { share, differ } = await json(rig, 'recheck', 'd.zip', '--all');
  assert.equal([share, differ, rig.list()], [1, [], ['d.zip']]);
  await withDeposit((await packed()).plain).fails(['recheck', 'd.zip'], 'it holds no artifacts');
});

test("forged artifacts are found by recheck, and never pass for one's own", async () => {
  const forger = await fresh();
  forge(forger.dir, 'segment as-run dubia.txt', 'main', (each) => each.replaceAll(' et ', ' atque '));
  await forger.run();
  await forger.ok('pack', 'study', 'd.zip', '--artifacts');
  const rig = withDeposit(entriesOf(forger, 'd.zip'));
  const { stdout, exitCode } = await rig.finish('recheck', 'd.zip', '--all', '--json');
  assert.equal(
    [JSON.parse(stdout).differ.map(({ name }) => name), exitCode],
    [['segment as-run dubia.txt'], 1],
  );
  assert.is((await json(rig, 'run', 'd.zip')).same, false);
});

test('artifacts of other texts or settings than the deposit shows, or another report, are found by the least sample', async () => {
  const { whole } = await packed();
  const study = { ...JSON.parse(text(whole['study/study.json'])), folds: 2 };
  for (const [stage, change] of [
    ['clean', { 'study/dubia.txt': letter('Simulata', 999) }],
    ['train', { 'study/study.json': study }],
    ['report', { 'report/disputed.csv': 'text,author' }],
  ]) {
    const { stdout, exitCode } = await withDeposit({ ...whole, ...change }).finish(
      'recheck',
      'd.zip',
      '--seconds',
      '0',
      '--json',
    );
    assert.equal([JSON.parse(stdout).differ[0].stage, exitCode], [stage, 1]);
  }
});

test('a fetched dataset is named as such, a part of a study stays a part, and neither fetches again', async () => {
  const rig = new Rig();
  await rig.ok('run', 'demo', '--learner', 'mnb', '--author', 'Fictus');
  assert.match(
    (await rig.ok('pack', 'demo', 'd.zip')).stdout,
    /partial run[^]*came from Demo .* another's licence/,
  );
  const other = withDeposit(entriesOf(rig, 'd.zip'));
  const { same, stages } = await json(other, 'run', 'd.zip');
  assert.equal([same, stages.fetch.ran], [true, 0]);
  assert.is((await json(other, 'pack', 'demo', 'again.zip')).fetched[0].name, 'Demo');
});

test('files from anywhere, a table of authors, a list, a library in a zip and files left out all come along', async () => {
  const far = new Rig({
    ...corpusFiles('a/texts', { each: 4 }),
    'a/texts/first.txt': letter('Fictus', 41),
    'a/authors.csv': 'file,author\nfirst.txt,Fictus\n',
    'b/texts/dubia.txt': letter('Fictus', 999),
    'b/stop.txt': 'et\n',
    'b/strangers.zip': zipWith(
      corpusFiles('root', { authors: ['Imaginarius', 'Umbraticus'], each: 5, seed: 300 }),
    ),
  });
  const rig = new Rig({ 'texts/dubia.txt': letter('Simulata', 998) });
  const flags = {
    metadata: 'a/authors.csv',
    'stop-list': 'b/stop.txt',
    library: 'b/strangers.zip',
    controls: 'b/texts',
  };
  const named = Object.entries(flags).flatMap(([flag, file]) => [`--${flag}`, far.path(file)]);
  await rig.ok(
    'attribute',
    far.path('a/texts'),
    'texts/dubia.txt',
    '--method',
    'delta',
    '--exclude',
    '*4.txt',
    ...named,
  );
  await rig.ok('pack', 'attribute', 'd.zip');
  assert.is(entriesOf(rig, 'd.zip')['study/2/texts/Fictus_Epistola4.txt'].length, 0);
  const { report } = await json(rig, 'run', 'reports/attribute/study.json');
  assert.is((await json(rig, 'diff', report.replace('index.html', ''), 'attribute')).same, true);
  fs.rmSync(far.dir, { recursive: true });
  assert.is((await json(withDeposit(entriesOf(rig, 'd.zip')), 'run', 'd.zip')).same, true);
});

test("a report's study that the user has edited is kept", async () => {
  const rig = await fresh();
  rig.write('reports/study/study.json', 'mine');
  const [, kept] = /kept as (\S+)\.$/m.exec((await rig.ok('run', 'study.json')).stderr);
  assert.is(rig.read(kept), 'mine');
});

const OUTSIDE = 'leads outside the deposit';
const METHODS = { methods: ['delta'], learners: undefined };
const REFUSED = [
  [{ corpora: [{ name: 'c', path: '../../corpus' }] }, OUTSIDE],
  [{ corpora: [{ name: 'c', path: 'corpus', metadata: '/authors.csv' }] }, OUTSIDE],
  [{ disputed: [{ path: 'corpus/../../x.txt', author: 'Fictus' }] }, OUTSIDE],
  [{ disputed: [{ path: 'dubia.txt', author: 'Fictus', paragraphs: '..\\*.txt' }] }, OUTSIDE],
  [{ ...METHODS, wordList: '~/words.txt' }, OUTSIDE],
  [{ ...METHODS, library: 'latin-library', librarySource: '../pages' }, OUTSIDE],
  [
    { ...METHODS, library: 'latin-library', librarySource: 'http://127.0.0.1:9/a.zip' },
    'it would download its library',
  ],
  [{ dataset: { name: 'Set', source: 'http://127.0.0.1:9/a.zip' } }, 'it has a dataset to fetch'],
  [{ extends: 'demo' }, 'it extends another study'],
  [{ ...METHODS, library: 'corpus', cases: ['cases.tsv'] }, OUTSIDE],
  [{ name: '../up' }, 'name: expected a name without slashes'],
];

test("a stranger's study that leads outside or would download is refused, and nothing is written", async () => {
  const { plain } = await packed();
  const [header] = fs
    .readFileSync(new URL('../../../studies/settled.tsv', import.meta.url), 'utf8')
    .split('\n');
  const row = {
    case: 'x',
    claimed: 'Fictus',
    truth: 'yes',
    kind: 'k',
    files: '../x.txt',
    known_files: 'a=dubia.txt',
  };
  const cases = `${header}\n${header
    .split('\t')
    .map((key) => row[key] ?? '')
    .join('\t')}\n`;
  for (const [keys, message] of REFUSED) {
    const rig = withDeposit({
      ...plain,
      'study/cases.tsv': cases,
      'study/study.json': { ...JSON.parse(text(plain['study/study.json'])), ...keys },
    });
    await rig.fails(['run', 'd.zip'], ['d.zip', message]);
    assert.equal(rig.list(), ['d.zip']);
  }
});

test('a damaged, oversized or newer deposit, and a zip that is none, are refused by every command', async () => {
  const { plain, rig: own } = await packed();
  const bytes = fs.readFileSync(own.path('plain.zip'));
  const flipped = Buffer.from(bytes);
  flipped[bytes.indexOf('study/dubia.txt') + 100] ^= 1;
  const huge = Buffer.from(bytes);
  huge.writeUInt32LE(900e6, huge.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
  for (const [zip, message] of [
    [bytes.subarray(0, 2000), 'not a readable zip'],
    [flipped, 'not a readable zip'],
    [huge, 'larger than 512 MiB'],
    [zipWith({ ...plain, '../escaped.txt': 'x' }), 'could leave the folder'],
    [zipWith({ ...plain, 'study/dubia.txt/inner.txt': 'x' }), 'twice'],
    [zipWith({ ...plain, 'deposit.json': { kind: 'deposit', version: 9 } }), 'Upgrade medlatin'],
    [zipWith({ 'a.txt': 'x' }), 'is no deposit'],
  ])
    for (const command of ['run', 'diff', 'recheck']) {
      const rig = new Rig({ 'd.zip': zip });
      await rig.fails([command, 'd.zip'], ['d.zip', message]);
      assert.equal(rig.list(), ['d.zip']);
    }
});

test.run();
