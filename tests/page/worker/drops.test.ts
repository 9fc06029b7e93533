// Each drop is read as it would be alone. The authors that are expected follow from the files' names, headers and tables.
import { unzipSync, zipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { EMPTY_DESK } from '../../../page/desk.js';
import { meaningsOf, placed } from '../../../page/window/placing.js';
import { resultsOf, startWorker } from '../../support/page-worker.js';
import { letter, Rig } from '../../support/rig.js';

const { call, receive, deskAfter, answer } = startWorker();
let seed = 0;
const text = () => letter('Fictus', ++seed);
const tei = (author) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>Opus ${++seed}</title><author>${author}</author></titleStmt></fileDesc></teiHeader><text><body><p>${text()}</p></body></text></TEI>`;
const zip = (name, files) => ({
  [name]: zipSync(
    Object.fromEntries(Object.entries(files).map(([each, content]) => [each, Buffer.from(content)])),
  ),
});
const rowsOf = async (desk) => (await call('survey', desk)).corpus;
/** Of the texts in use, by the last part of their names. */
const authorsOf = async (desk) =>
  Object.fromEntries(
    (await rowsOf(desk)).flatMap(({ name, author, isUsed }) =>
      isUsed ? [[name.split('/').at(-1), author]] : [],
    ),
  );

const DROPS = [
  [
    { 'works/Caesar_Gallia.txt': text(), 'works/Cicero_Brutus.txt': text() },
    { 'Caesar_Gallia.txt': 'Caesar', 'Cicero_Brutus.txt': 'Cicero' },
  ],
  [
    zip('editions.zip', { 'a.xml': tei('Tacitus'), 'Sallustius_Catilina.txt': text() }),
    { 'a.xml': 'Tacitus', 'Sallustius_Catilina.txt': 'Sallustius' },
  ],
  [{ 'data/Livius_Urbs.txt': text(), 'data/sine.txt': text() }, { 'Livius_Urbs.txt': 'Livius' }],
  [
    zip('perseus.zip', {
      'canonical/data/phi1/phi2/phi1.phi2.perseus-lat1.xml': tei('Nepos'),
      'canonical/data/phi1/phi2/phi1.phi2.perseus-lat2.xml': tei('Nepos'),
      'canonical/Plinius_Notae.txt': text(),
    }),
    { 'phi1.phi2.perseus-lat2.xml': 'Nepos' },
  ],
  [
    { 'Seneca/primus.txt': text(), 'Seneca/secundus.txt': text() },
    { 'primus.txt': 'Seneca', 'secundus.txt': 'Seneca' },
  ],
  [
    { 'Varro_Lingua.txt': text(), 'solus.txt': text(), 'incertus.txt': text() },
    { 'Varro_Lingua.txt': 'Varro' },
  ],
  [{ 'mine/x.txt': text(), 'mine/list.csv': 'file,author\nx.txt,Gellius' }, { 'x.txt': 'Gellius' }],
];

test('any two drops give the authors that each gives alone, in either order', async () => {
  const arrivals = [];
  for (const [files] of DROPS) arrivals.push(await receive(files, 'corpus'));
  for (const [first, [, ofFirst]] of DROPS.entries())
    for (const [second, [, ofSecond]] of DROPS.entries()) {
      const { desk } = placed(placed(EMPTY_DESK, arrivals[first]).desk, arrivals[second]);
      assert.equal(await authorsOf(desk), { ...ofFirst, ...ofSecond }, `${first}, ${second}`);
    }
});

test('a table of authors counts before its files or after them; the answer and the command have those authors', async () => {
  const table = { 'authors.csv': 'File;Author\nsolus.txt;Cato\nCicero_Brutus.txt;Brutus' };
  const expected = {
    ...Object.assign({}, ...DROPS.map(([, authors]) => authors)),
    'solus.txt': 'Cato',
    'Cicero_Brutus.txt': 'Brutus',
  };
  const all = [...DROPS.map(([files]) => files), { 'Cato_Scan.pdf': '%PDF-1.4' }, table];
  assert.equal(await authorsOf(await deskAfter(all.toReversed())), expected);
  const desk = { ...(await deskAfter(all)), pasted: text(), method: 'delta' };
  assert.equal(await authorsOf(desk), expected);
  const found = await answer(desk);
  assert.equal(
    resultsOf(found)
      .corpora[0].documents.map(({ author }) => author)
      .sort(),
    Object.values(expected).sort(),
  );
  const deposit = await call('studyZip', desk, found.files);
  assert.ok(
    JSON.parse(Buffer.from(unzipSync(deposit)['study/study.json'])).exclude.includes('Cato_Scan.pdf'),
  );
  const { stdout } = await new Rig({ 'study.zip': deposit }).ok('run', 'study.zip', '--json');
  assert.is(JSON.parse(stdout).same, true);
});

test('a file that is removed leaves the others their authors, even if the folder’s own table names it', async () => {
  const desk = await deskAfter([
    { 'mine/x.txt': text(), 'mine/y.txt': text(), 'mine/list.csv': 'file,author\nx.txt,Gellius\ny.txt,Cato' },
  ]);
  assert.equal(
    await authorsOf({ ...desk, corpus: desk.corpus.filter(({ path }) => path !== 'mine/x.txt') }),
    { 'y.txt': 'Cato' },
  );
});

test('a file replaces its one namesake, takes its author, and says so; or both are kept', async () => {
  const before = await deskAfter([DROPS[4][0]]);
  const arrival = await receive({ 'primus.txt': 'Gallia est omnis divisa.' }, 'corpus');
  const { desk, replaced } = placed(before, arrival);
  const facts = async (some) => (await rowsOf(some)).map(({ author, words }) => [author, words === 4]);
  assert.equal(
    [replaced, await facts(desk)],
    [
      ['Seneca/primus.txt'],
      [
        ['Seneca', true],
        ['Seneca', false],
      ],
    ],
  );
  assert.equal(await facts(placed(before, arrival, true).desk), [
    ['Seneca', false],
    ['Seneca', false],
    ['', true],
  ]);
});

for (const [what, drops, zone, expected] of [
  [
    'a file with two namesakes',
    [{ 'Cato/1.txt': text(), 'Varro/1.txt': text() }, { '1.txt': text() }],
    'corpus',
    ['It replaces Cato/1.txt', 'It replaces Varro/1.txt', 'It is a further text of a known author'],
  ],
  [
    'a namesake whose header names another',
    [{ 'Cato/text.xml': tei('Cato') }, { 'text.xml': tei('Varro') }],
    'corpus',
    ['It replaces Cato/text.xml', 'It is a further text of a known author'],
  ],
  [
    'a folder of the same name with other texts',
    [{ 'data/1.txt': text() }, { 'data/1.txt': `${text()} Finis.` }],
    'corpus',
    ['It is the folder data again, corrected', 'It is another folder'],
  ],
  [
    'a new file beside the steps',
    [{ 'Cato/1.txt': text() }, { 'dubia.txt': text() }],
    undefined,
    ['It is a further text of a known author', 'It is a disputed text'],
  ],
])
  test(`${what} waits for the user, and changes nothing until then`, async () => {
    const before = await deskAfter([drops[0]]);
    const { desk } = placed(before, await receive(drops[1], zone));
    const meanings = meaningsOf(desk, desk.waiting[0]);
    assert.equal([desk.corpus, meanings.map(({ label }) => label)], [before.corpus, expected]);
    const { corpus, texts } = meanings.at(-1).apply(desk).desk;
    assert.is(new Set([...corpus, ...texts].map(({ path }) => path)).size, before.corpus.length + 1);
  });

test('what the commands pass over in silence, as one of their own folders, is mentioned', async () => {
  const { remarks } = await receive(
    { 'thesis/Cato_A.txt': text(), 'thesis/data/Cato_B.txt': text() },
    'corpus',
  );
  assert.match(remarks[0], 'Passed over 1 file, such as thesis/data/Cato_B.txt');
});

test.run();
