import fs from 'node:fs';
import { zipSync } from 'fflate';
import * as assert from 'uvu/assert';
import { suiteNeeding } from '../support/needs.js';
import { assertSameReport, browser, Visit } from '../support/page.js';
import { corpusFiles, letter, Rig } from '../support/rig.js';
import { JOINED } from '../support/seams.js';

const test = suiteNeeding('browser');
test.after(async () => (await browser()).close());

const AUTHORS = ['Fictus', 'Simulata', 'Umbraticus'];
const texts = () =>
  new Rig({
    ...corpusFiles('letters', { authors: AUTHORS, each: 4 }),
    'dubia.txt': letter('Fictus', 999, 30),
    'altera.txt': letter('Simulata', 998, 30),
  });

async function laidOut(rig, file) {
  const visit = await Visit.open(file);
  await visit.give('corpus', rig.path('letters'));
  await visit.give('texts', rig.path('dubia.txt'));
  return visit;
}

async function assertAsCommand(visit, rig, ...command) {
  await Promise.all([visit.ask(), rig.ok(...command)]);
  assertSameReport(await visit.saved('Save the report'), rig, command[0]);
  assert.equal(visit.faults, []);
}

test("attribute, explore and compare give the commands' reports to the byte", async () => {
  const rig = texts();
  const visit = await laidOut(rig);
  await assertAsCommand(visit, rig, 'attribute', 'letters', 'dubia.txt');
  await visit.page.selectOption('#candidate', 'Simulata');
  await assertAsCommand(visit, rig, 'attribute', 'letters', 'dubia.txt', '--author', 'Simulata');
  await visit.page.getByRole('radio', { name: 'Explore' }).check();
  await assertAsCommand(visit, rig, 'explore', 'letters', 'dubia.txt');
  await visit.page.getByRole('radio', { name: 'Compare' }).check();
  await visit.press('Ask');
  assert.match(await visit.errors(), 'A comparison takes two texts, and step 2 has 1 text.');
  await visit.give('texts', rig.path('altera.txt'));
  await assertAsCommand(visit, rig, 'compare', 'letters', 'dubia.txt', 'altera.txt');
});

test('seams need no known texts, and give the command’s report to the byte', async () => {
  const rig = texts();
  rig.write('iuncta.txt', JOINED);
  const visit = await Visit.open();
  await visit.give('texts', rig.path('iuncta.txt'));
  await visit.page.getByRole('radio', { name: 'Seams' }).check();
  await assertAsCommand(visit, rig, 'seams', 'iuncta.txt');
});

test('a second question reuses the work, and a corrected file replaces its namesake', async () => {
  const rig = texts();
  const visit = await laidOut(rig);
  assert.ok((await visit.ask()) > 13);
  assert.is(await visit.ask(), 0);
  // To judge the text, to gather the results, and to report them.
  await visit.page.selectOption('#candidate', 'Fictus');
  assert.match(await visit.page.textContent('#answer'), 'Ask again');
  assert.is(await visit.ask(), 3);
  rig.write('letters/Fictus_Epistola1.txt', letter('Fictus', 777));
  await visit.give('corpus', rig.path('letters/Fictus_Epistola1.txt'));
  await assertAsCommand(visit, rig, 'attribute', 'letters', 'dubia.txt', '--author', 'Fictus');
});

test('a saved study holds the corrections; the command reruns it to the same report, and the page opens it again', async () => {
  const rig = texts();
  rig.write('letters/sine nomine.txt', letter('Fictus', 5));
  rig.write('letters/Fictus_Fracta.docx', 'PK\x03\x04 torn');
  const visit = await laidOut(rig);
  await visit.setAuthor('sine nomine.txt', 'Fictus');
  await visit.setAuthor('Umbraticus_Epistola1.txt', '=Nouus, "iunior"');
  await visit.page.getByLabel('Use Simulata_Epistola2.txt').uncheck();
  await visit.page.fill('#pasted', letter('Umbraticus', 7, 25));
  await visit.ask();
  const report = await visit.saved('Save the report');
  const study = await visit.saved('Save its study');
  const authors = JSON.parse(report['results.json']).corpora[0].documents.map(({ author }) => author);
  const counts = ['=Nouus, "iunior"', ...AUTHORS].map(
    (name) => authors.filter((author) => author === name).length,
  );
  assert.equal(counts, [1, 5, 3, 3]);

  const elsewhere = new Rig(study);
  await elsewhere.ok('run', 'study.json');
  assertSameReport(report, elsewhere, 'attribute');

  const deposit = Buffer.from(await visit.savedZip('Save its study'));
  const referee = new Rig({ 'study.zip': deposit });
  assert.is(JSON.parse((await referee.ok('run', 'study.zip', '--json')).stdout).same, true);
  assert.match(
    (await referee.ok('trace', 'study.zip', 'documents/letters')).stdout,
    'letters/Fictus_Epistola1.txt',
  );

  const later = await Visit.open();
  await later.give('corpus', { name: 'study.zip', buffer: deposit });
  assert.equal(await later.rows(), await visit.rows());
  await later.ask();
  assertSameReport(await later.saved('Save the report'), elsewhere, 'attribute');

  // The page has no field for this key, and must not run the study without it.
  const edited = Buffer.from(JSON.stringify({ ...JSON.parse(study['study.json']), normalise: 'edition' }));
  const other = await Visit.open();
  await other.give('corpus', {
    name: 'study.zip',
    buffer: Buffer.from(zipSync({ ...study, 'study.json': edited })),
  });
  assert.match(await other.errors(), 'this study is not as the page saves one');
});

test("a library of one's own can be dropped in or built in, and a folder is then one author's", async () => {
  const strangers = ['Simulata', 'Umbraticus', 'Imaginarius'];
  const rig = new Rig({
    ...corpusFiles('others', { authors: strangers, each: 3, seed: 50 }),
    ...Object.fromEntries([1, 2, 3].map((seed) => [`Fictus/liber${seed}.txt`, letter('Fictus', seed)])),
    'dubia.txt': letter('Fictus', 999, 30),
  });
  const files = rig.list('others').map((name) => [name, fs.readFileSync(rig.path('others', name))]);
  rig.write('others.zip', zipSync(Object.fromEntries(files)));
  await rig.ok('page', '--library', 'others');
  const { stdout } = await rig.ok('attribute', 'Fictus', 'dubia.txt', '--library', 'others.zip', '--json');
  for (const file of [undefined, rig.path('medlatin.html')]) {
    const visit = await Visit.open(file);
    await visit.give('corpus', rig.path('Fictus'));
    await visit.give('texts', rig.path('dubia.txt'));
    if (!file) await visit.give('library', rig.path('others.zip'));
    await visit.ask();
    const report = await visit.saved('Save the report');
    assert.equal(
      JSON.parse(report['results.json']).attributions,
      rig.json('reports/attribute/results.json').attributions,
      stdout,
    );
    const elsewhere = new Rig(await visit.saved('Save its study'));
    await elsewhere.ok('run', 'study.json');
    assertSameReport(report, elsewhere, 'attribute');
  }
});

test.run();
