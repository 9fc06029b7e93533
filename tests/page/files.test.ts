import fs from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { MAX_FILE_BYTES } from '../../lib/input/limits.js';
import { ROOT, suiteNeeding } from '../support/needs.js';
import { ODD } from '../support/odd-study.js';
import { assertReadAsCommand, browser, file, Visit, zip } from '../support/page.js';
import { corpusFiles, filesIn, letter, Rig } from '../support/rig.js';

const test = suiteNeeding('browser');
test.after(async () => (await browser()).close());

test('every format and encoding is read as the command reads it', async () => {
  const files = ['inputs', 'readers'].flatMap((name) => {
    const folder = path.join(ROOT, 'tests', 'fixtures', name);
    return filesIn(folder).map((each) => path.join(folder, each));
  });
  const texts = files.filter((each) => /\.(?:txt|xml|html?|md|docx|odt|tess)$/.test(each));
  const rig = new Rig(
    Object.fromEntries(
      texts.map((each, at) => [`all/Auctor/${at}${path.extname(each)}`, fs.readFileSync(each)]),
    ),
  );
  assert.ok(texts.length > 30);
  await assertReadAsCommand(rig, 'all');
});

test("a bad or oversized file gets the command's message beside its name, and the rest stays", async () => {
  const rig = new Rig({
    ...corpusFiles('letters'),
    'Fictus_Fracta.docx': 'PK\x03\x04 torn',
    'Fictus_Ingens.txt': 'et '.repeat(MAX_FILE_BYTES / 3 + 1),
    'Fictus_Vacua.txt': '',
    'scan.rtf': '{\\rtf1}',
    'torn.zip': 'PK\x03\x04 torn',
  });
  const visit = await Visit.open();
  await visit.give('corpus', rig.path('letters'));
  const before = await visit.rows();
  const bad = ['Fictus_Fracta.docx', 'Fictus_Ingens.txt', 'Fictus_Vacua.txt', 'scan.rtf'];
  await visit.give('corpus', ...[...bad, 'torn.zip'].map((name) => rig.path(name)));
  assert.is(await visit.errors(), (await rig.finish('inspect', 'torn.zip')).stderr.trim());
  for (const name of bad) fs.copyFileSync(rig.path(name), rig.path('letters', name));
  const { stderr } = await rig.finish('inspect', 'letters');
  const rows = await visit.rows();
  for (const name of bad) {
    const { notes } = rows.find((row) => row.file === name);
    assert.ok(notes.length > 20);
    assert.match(stderr.toLowerCase(), `${name}: ${notes}`.toLowerCase());
  }
  assert.equal(
    rows.filter((row) => !bad.includes(row.file)),
    before,
  );

  await visit.give('corpus', file('authors.csv', 'file,author\nnowhere.txt,Nemo'));
  assert.match(await visit.errors(), 'authors.csv: line 2 names the file "nowhere.txt"');
  assert.equal(await visit.rows(), rows);
  await visit.press('Remove authors.csv');

  await visit.give('texts', rig.path('letters/Fictus_Ingens.txt'));
  await visit.press('Ask');
  assert.match(await visit.errors(), /Fictus_Ingens.txt: it has 33 MiB.*never skipped/);
  await visit.press('Remove Fictus_Ingens.txt');
  await visit.give('texts', file('dubia.txt', letter('Fictus', 9)));
  await visit.ask();
  const saved = new Rig(await visit.saved('Save its study'));
  assert.not.ok(saved.has('letters/Fictus_Ingens.txt'));
  await saved.ok('run', 'study.json');
  assert.is(
    saved.read('reports/attribute/results.json'),
    (await visit.saved('Save the report'))['results.json'].toString(),
  );
});

test('a zip whose entry outgrows its stated size is refused', async () => {
  const { name, buffer } = zip('lying.zip', { 'Fictus_A.txt': 'et '.repeat(5000) });
  for (const at of [22, buffer.indexOf('PK\x01\x02') + 24]) buffer.writeUInt32LE(30, at);
  const visit = await Visit.open();
  await visit.give('corpus', { name, buffer });
  assert.match(await visit.errors(), 'lying.zip: it is not a readable zip');
});

test('one’s own texts take the place of the demo’s, but not of what was pasted', async () => {
  const visit = await Visit.open();
  await visit.press('Load the demo');
  await visit.page.fill('#pasted', 'Gallia est omnis divisa.');
  await visit.give(
    'corpus',
    zip('x.zip', { 'mine/a.txt': letter('Fictus', 1), 'mine/list.csv': 'file,author\na.txt,Primus' }),
  );
  await visit.give('corpus', zip('y.zip', { 'Secundus/b.txt': letter('Fictus', 2) }));
  await visit.give('corpus', file('Tertius_c.txt', letter('Fictus', 3)), file('d.txt', letter('Fictus', 4)));
  assert.equal(
    (await visit.rows()).map(({ file: name, author, notes }) => [
      name,
      author,
      /until it has an author/.test(notes),
    ]),
    [
      ['Secundus/b.txt', 'Secundus', false],
      ['Tertius_c.txt', 'Tertius', false],
      ['d.txt', '', true],
      ['mine/a.txt', 'Primus', false],
    ],
  );
  assert.equal(
    (await visit.rows('texts')).map(({ file: name, words }) => [name, words]),
    [['pasted text.txt', 4]],
  );
});

test('the page says that it cannot read a PDF', async () => {
  const visit = await Visit.open();
  await visit.give('corpus', file('Fictus_a.txt', letter('Fictus', 1)), file('Fictus_b.pdf', '%PDF-1.4'));
  const { notes } = (await visit.rows()).find((row) => row.file === 'Fictus_b.pdf');
  assert.match(notes, /this page cannot read a PDF/i);
});

test('a folder can be dragged onto the page, and Tab passes its many rows in a few steps', async () => {
  const rig = new Rig(corpusFiles('letters/more', { each: 60, sentences: 2 }));
  const visit = await Visit.open();
  const { x, y } = await visit.page.locator('#corpus-zone').boundingBox();
  const devTools = await visit.page.context().newCDPSession(visit.page);
  const data = { items: [], files: [rig.path('letters')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await devTools.send('Input.dispatchDragEvent', { type, x: x + 9, y: y + 9, data });
  await visit.page.waitForSelector('#corpus-table');
  assert.is((await visit.rows()).length, 120);
  await visit.page.getByLabel('Find').focus();
  let stops = 0;
  for (; !(await visit.page.locator('#texts-zone input:focus').count()); stops++)
    await visit.page.keyboard.press('Tab');
  assert.ok(stops < 15, `${stops} tab stops`);
});

test('names and texts stay text, and nothing can connect', async () => {
  const visit = await Visit.open();
  const markup = '<img src=x onerror=alert(1)>';
  const names = [ODD.author, ODD.other, '__proto__', 'constructor'];
  const files = names.flatMap((author, at) =>
    [1, 2].map((seed) => [`${author}/${markup}${seed}.txt`, `${letter('Fictus', 10 * at + seed)} ${markup}`]),
  );
  await visit.give('corpus', zip(`${markup}.zip`, Object.fromEntries(files)));
  await visit.give('texts', file(`${markup}.txt`, letter('Fictus', 99)));
  assert.equal([...new Set((await visit.rows()).map(({ author }) => author))].sort(), names.toSorted());
  await visit.page.selectOption('#candidate', ODD.author);
  await visit.ask();
  const report = visit.page.frameLocator('iframe');
  assert.is(await report.locator('h1').textContent(), `Did ${ODD.author} write ${markup}.txt?`);
  await visit.press(`${markup}.txt`);
  assert.is(await visit.page.textContent('dialog h2'), `${markup}.txt`);
  assert.equal(
    [await visit.page.locator('img, b').count(), await report.locator('img, b').count(), visit.faults],
    [0, 0, []],
  );

  // A blob needs no network, so only the policy can refuse it.
  const connect = `fetch(URL.createObjectURL(new Blob(['x']))).then(() => 'connected', () => 'refused')`;
  for (const where of [visit.page, visit.page.workers()[0]])
    assert.is(await where.evaluate(connect), 'refused');
});

test.run();
