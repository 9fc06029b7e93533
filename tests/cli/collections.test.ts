// Each layout is that of a public collection, with generated texts.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, Rig } from '../support/rig.js';

const AUTHORS = ['Fictus', 'Simulata', 'Imaginarius'];
const tei = (text, author = '') =>
  `<TEI><teiHeader><titleStmt><title>Opus</title><author>${author}</author></titleStmt></teiHeader><text><body><p>${text.replace(/[*{}]/g, '')}</p></body></text></TEI>`;
const plain = (author, seed, sentences) => letter(author, seed, sentences).replace(/[*{}]/g, '');
const group = (name) => `<ti:textgroup xmlns:ti="t"><ti:groupname>${name}</ti:groupname></ti:textgroup>`;
const edition = (id, work, number = 1) => `c/data/${id}/w${work}/${id}.w${work}.ed-lat${number}.xml`;
const textOf = (at, work) => plain(AUTHORS[at], 10 * at + work, 24);

const tree = () => ({
  ...Object.fromEntries(
    AUTHORS.flatMap((author, at) =>
      [1, 2, 3].map((work) => [edition(`g${at}`, work), tei(textOf(at, work), author)]),
    ),
  ),
  'c/data/g0/__cts__.xml': group('Fictus, Marcus'),
  'dubium.txt': plain('Fictus', 99, 30),
});

const inspect = async (rig, ...args) => JSON.parse((await rig.ok('inspect', 'c', '--json', ...args)).stdout);
const authorsIn = (documents) => [...new Set(documents.map(({ author }) => author))];
const used = (rig) => rig.json('reports/attribute/results.json').corpora[0];

test('a CTS tree is the corpus, and a group without a description takes the name in its headers', async () => {
  const rig = new Rig({
    ...tree(),
    'c/Volumes/V1/V1.xml': tei(plain('Fictus', 77)),
    'c/Volumes/V2.xml': '<broken',
  });
  const { stderr } = await rig.ok('attribute', 'c', 'dubium.txt');
  assert.equal(authorsIn(used(rig).documents), ['Fictus, Marcus', 'Imaginarius', 'Simulata']);
  assert.match(stderr, 'Volumes/V2.xml: outside the CTS tree');
});

test('all unreadable files are named at once, and --skip-unreadable goes on without reading the rest again', async () => {
  const broken = {
    [edition('g0', 4)]: '<TEI><text>',
    [edition('g1', 4)]: tei(''),
    'c/data/g2/w4/scan.pdf': '%PDF-',
  };
  const rig = new Rig({ ...tree(), ...broken });
  const names = Object.keys(broken);
  await rig.fails(['attribute', 'c', 'dubium.txt'], [...names, '--skip-unreadable']);
  const { stderr } = await rig.ok('attribute', 'c', 'dubium.txt', '--skip-unreadable');
  for (const name of names) assert.match(stderr, `Skipped ${name}`);
  assert.not.match(stderr, /Failed|clean: .* ran/);
  assert.is(used(rig).documents.length, 9);
  await rig.fails(['attribute', 'c', names[0], '--skip-unreadable'], 'Failed: clean g0.w4');
});

test('a study stops for all its unreadable files, and its key or the flag skips them', async () => {
  const study = { version: 1, methods: ['delta'], corpora: [{ name: 'c', path: 'c' }] };
  const rig = new Rig({
    ...corpusFiles('c', { each: 5 }),
    'c/Fictus_a.txt': '',
    'c/Fictus_b.txt': ' ',
    'study.json': study,
  });
  await rig.fails(
    ['run', 'study.json'],
    ['Fictus_a.txt: the file is empty', 'Fictus_b.txt: the file is empty', '--skip-unreadable'],
  );
  await rig.run('study.json', '--skip-unreadable');
  rig.write('study.json', { ...study, skipUnreadable: true });
  assert.equal(await rig.run(), {});
  assert.match((await rig.ok('status', 'study.json')).stdout, 'Up to date');
});

test('an "author" who repeats several others is none, even in two volumes', async () => {
  const files = AUTHORS.flatMap((author, at) =>
    [1, 2].map((work) => [`c/${author}/${work}.txt`, textOf(at, work)]),
  );
  const volume = (work) => AUTHORS.map((_, at) => textOf(at, work)).join('\n');
  const rig = new Rig({
    ...Object.fromEntries(files),
    'c/First/all.txt': volume(1),
    'c/Second/all.txt': volume(2),
    'd.txt': textOf(0, 5),
  });
  assert.match((await rig.ok('attribute', 'c', 'd.txt')).stderr, '"First" is no author');
  assert.equal(authorsIn(used(rig).documents), AUTHORS.toSorted());
  assert.equal(authorsIn((await inspect(rig)).documents), AUTHORS.toSorted());
  assert.match((await rig.ok('attribute', 'c', 'd.txt')).stderr, 'Up to date');
});

test('unknown hands are never a candidate', async () => {
  const names = ['anon', 'Anonymous', 'Auctor incertus', 'Pseudo-Fictus', 'Anonymus Valesianus'];
  const files = names.flatMap((name, at) =>
    [1, 2].map((work) => [`c/${name}/${work}.txt`, plain('Fictus', 50 + 2 * at + work)]),
  );
  const rig = new Rig({ ...corpusFiles('c'), ...Object.fromEntries(files), 'd.txt': textOf(0, 5) });
  const [{ candidates }] = JSON.parse((await rig.ok('attribute', 'c', 'd.txt', '--json')).stdout);
  assert.equal(authorsIn(candidates).sort(), ['Anonymus Valesianus', 'Fictus', 'Simulata']);
});

test('a pattern with a leading slash is one exact path', async () => {
  const names = ['Fictus_[a].txt', 'Fictus_a.txt', 'Simulata/Fictus_a.txt'];
  const rig = new Rig(Object.fromEntries(names.map((name, at) => [`c/${name}`, letter('Fictus', at)])));
  const kept = async (pattern) =>
    JSON.parse((await rig.ok('inspect', 'c', '--json', '--exclude', pattern)).stdout).documents.map(
      ({ file }) => file.slice(2),
    );
  assert.equal(await kept('Fictus_a.txt'), [names[0]]);
  assert.equal(await kept('/Fictus_a.txt'), [names[0], names[2]]);
  assert.equal(await kept('/Fictus_[a].txt'), [names[1], names[2]]);
  assert.equal(await kept('/Simulata'), [names[0], names[1]]);
});

test('--only and --exclude match paths and authors', async () => {
  const rig = new Rig(tree());
  const count = async (...args) => (await inspect(rig, ...args)).documents.length;
  assert.is(await count('--only', 'fictus', '--only', 'Sim*'), 6);
  assert.is(await count('--only', 'data/g1'), 3);
  assert.is(await count('--exclude', '*.w1.*', '--exclude', 'data/**/g2.w2*'), 5);
  assert.match((await rig.ok('inspect', 'c', '--exclude', 'Nemo')).stdout, '--exclude Nemo matches no file');
  await rig.ok('attribute', 'c', 'dubium.txt', '--exclude', 'Simulata');
  assert.equal(authorsIn(used(rig).documents), ['Fictus, Marcus', 'Imaginarius']);
  await rig.fails(['attribute', 'c', 'dubium.txt', '--only', 'Nemo'], 'no documents that --only');
});

test('a stray asterisk stops nothing and removes nothing, unless the collection marks its citations', async () => {
  const line = (text) => `<fict. 1> ${text}\n`;
  const rig = new Rig({
    'c/texts/fictus.unum.tess': line('Rex *uenatum exiit et canes ceruum secuti sunt.'),
    'c/texts/fictus.duo.tess': line('Regina *domi mansit, et ancillae *lanam tota die traxerunt.'),
    'c/texts/alter.unum.tess': line('Pastor oues in montem duxit et { sub arbore dormiuit.'),
    'c/texts/index.html': '<p>Fictus et alter in hac bibliotheca sunt.</p>',
  });
  const { documents } = await inspect(rig);
  assert.equal(
    documents.map(({ author, wordsKept }) => `${author} ${wordsKept}`),
    ['alter 9', 'fictus 9', 'fictus 8'],
  );
  assert.ok(documents.every(({ warnings }) => warnings.some(({ code }) => code === 'stray-marks')));
  rig.write('c/texts/alter.duo.tess', line('Ait poeta *arma uirumque cano* et tacuit.'));
  await rig.fails(['inspect', 'c'], ['fictus.unum.tess: the * on line 1', '--citations marks-off']);
});

test("a download of the Latin Library takes the list's authors, and a table of the guesses corrects them", async () => {
  const pages = {
    'sen/sen.ira1.txt': 'Seneca',
    'sen/seneca.ep1.txt': 'Seneca',
    'sen/sen.novum.txt': 'Seneca',
    'seneca.contr1.txt': 'SenecaMaior',
    'seneca.contr2.txt': 'SenecaMaior',
    'egeria1.txt': 'Egeria',
    'caesar/alex.txt': '',
    'ep.priapismo.txt': '',
    'oratio.stephani.txt': '',
  };
  const rig = new Rig(
    Object.fromEntries(Object.keys(pages).map((page, at) => [`c/${page}`, plain('Fictus', at)])),
  );
  const authorsOf = ({ documents }) =>
    Object.fromEntries(documents.map(({ file, author }) => [file.slice(2), author]));
  const guessed = Object.fromEntries(Object.entries(pages).filter(([, author]) => author));
  assert.equal(authorsOf(await inspect(rig, '--write-metadata', 'authors.csv')), guessed);
  await rig.fails(['inspect', 'c', '--write-metadata', 'authors.csv'], 'exists already');
  rig.edit('authors.csv', (table) => table.replace('caesar/alex.txt,', 'caesar/alex.txt,Hirtius'));
  assert.equal(authorsOf(await inspect(rig, '--metadata', 'authors.csv')), {
    ...guessed,
    'caesar/alex.txt': 'Hirtius',
  });
});

test("a table of a CTS tree's guesses keeps one edition of each work", async () => {
  const rig = new Rig({ ...tree(), [edition('g0', 1, 2)]: tei(textOf(0, 1)) });
  const files = ({ documents }) => documents.map(({ file }) => file);
  const before = files(await inspect(rig, '--write-metadata', 'c/authors.csv'));
  assert.equal([files(await inspect(rig)), before.length], [before, 9]);
});

test('inspect prints JSON for a file that cannot be read', async () => {
  const { stdout } = await new Rig({ 'empty.txt': '' }).fails(
    ['inspect', 'empty.txt', '--json'],
    'the file is empty',
  );
  assert.is(JSON.parse(stdout).skipped[0].file, 'empty.txt');
});

test.run();
