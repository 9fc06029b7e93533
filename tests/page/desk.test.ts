import * as assert from 'uvu/assert';
import { suiteNeeding } from '../support/needs.js';
import { browser, file, Visit, zip } from '../support/page.js';
import { corpusFiles, letter } from '../support/rig.js';

const test = suiteNeeding('browser');
test.after(async () => (await browser()).close());

const unnamed = (count) =>
  Array.from({ length: count }, (_, at) => file(`${at + 1}.txt`, letter('Fictus', at)));
const column = async (visit, key, table) => (await visit.rows(table)).map((row) => row[key]);

test('authors are set for many at once without loss, and every step can be undone', async () => {
  const visit = await Visit.open();
  const { page } = visit;
  const setAll = async (author) => {
    await page.fill('.tools [name=author]', author);
    await visit.press('Set');
    return (await column(visit, 'author')).join();
  };
  await visit.give('corpus', ...unnamed(3), file('Cato_A.txt', letter('Fictus', 9)));
  await visit.setAuthor('1.txt', 'Primus');
  assert.is(await setAll('Alius'), 'Primus,Alius,Alius,Cato');
  assert.is(await setAll('Tertius'), 'Primus,Alius,Alius,Tertius');
  await visit.press('Remove the known 2.txt');
  page.on('dialog', (dialog) => dialog.accept());
  await visit.press('Start again');
  for (const authors of ['Primus,Alius,Tertius', 'Primus,Alius,Alius,Tertius', 'Primus,Alius,Alius,Cato']) {
    await visit.press('Undo');
    assert.is((await column(visit, 'author')).join(), authors);
  }
  await visit.press('Redo');
  assert.is((await column(visit, 'author')).at(-1), 'Tertius');
});

test('a filter keeps its box for as long as it hides a row', async () => {
  const visit = await Visit.open();
  await visit.give('corpus', ...unnamed(8), file('Cato_A.txt', letter('Fictus', 9)));
  await visit.page.getByLabel('Find').fill('Cato');
  await visit.press('Remove the known Cato_A.txt');
  await visit.page.getByLabel('Find').fill('', { timeout: 10_000 });
  await visit.settled();
  assert.is((await visit.rows()).length, 8);
});

test('files and a study can be dropped anywhere, a replacement is announced, and an unticked library is kept', async () => {
  const visit = await Visit.open();
  const { page } = visit;
  await visit.drop('h1', zip('letters.zip', corpusFiles('letters')));
  await visit.drop('#pasted', file('dubia.txt', letter('Fictus', 99)));
  await visit.give('library', zip('others.zip', corpusFiles('others', { authors: ['Umbraticus'] })));
  await page.getByLabel('Compare with others.zip').uncheck();
  await visit.ask();
  const study = file('study.zip', await visit.savedZip('Save the study'));

  await visit.drop(page.frameLocator('iframe').locator('h1'), file('dubia.txt', 'Gallia est omnis divisa.'));
  assert.match(await page.textContent('#notice'), 'replaces dubia.txt');
  await visit.drop('body > footer', file('altera.txt', 'Arma virumque cano.'));
  await visit.press('Ask');
  assert.match(await visit.errors(), 'First say what altera.txt is');
  await visit.press('It is a disputed text');
  assert.equal(await column(visit, 'words', 'texts'), [4, 3]);

  for (const place of ['#pasted', '.library', '#answer h2']) {
    await visit.drop(place, study);
    assert.match(await page.textContent('#notice'), 'Press Ask');
    assert.equal(
      [
        await column(visit, 'file', 'texts'),
        await page.getByLabel('Compare with others.zip').isChecked(),
        await page.locator('#answer').count(),
      ],
      [['dubia.txt'], false, 0],
    );
    await visit.press('Undo');
    assert.equal([await column(visit, 'words', 'texts'), await page.locator('#answer').count()], [[4, 3], 1]);
  }
  assert.equal(visit.faults, []);
});

test.run();
