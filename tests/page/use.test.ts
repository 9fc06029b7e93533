import axe from 'axe-core';
import { extractText } from 'unpdf';
import * as assert from 'uvu/assert';
import { suiteNeeding } from '../support/needs.js';
import { browser, file, Visit } from '../support/page.js';
import { corpusFiles, letter, Rig, until } from '../support/rig.js';

const test = suiteNeeding('browser');
test.after(async () => (await browser()).close());

const isLeavingQuestioned = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

/** Work that lasts long enough to be seen and stopped. */
async function startLongWork(visit) {
  const rig = new Rig({
    ...corpusFiles('letters', { each: 8, sentences: 150 }),
    'dubia.txt': letter('Fictus', 999),
  });
  await visit.give('corpus', rig.path('letters'));
  await visit.give('texts', rig.path('dubia.txt'));
  await visit.page.getByText('Further settings').click();
  await visit.page.getByLabel('Method').selectOption('cnn');
  await visit.button('Ask').click();
  await visit.page
    .getByText('Testing on texts of known authors')
    .or(visit.page.getByText('Learning each'))
    .waitFor();
}

test('work shows its progress and can be cancelled, and what was finished or done meanwhile is kept', async () => {
  const visit = await Visit.open();
  await startLongWork(visit);
  assert.is(await visit.page.locator('progress').count(), 1);
  // Meanwhile the desk takes a correction, shows it and saves it.
  await visit.drop('#corpus-zone', file('Fictus_Epistola1.txt', 'Gallia est omnis divisa.'));
  assert.is((await visit.rows())[0].words, 4);
  assert.is(
    `${(await visit.saved('Save the study'))['letters/Fictus_Epistola1.txt']}`,
    'Gallia est omnis divisa.',
  );
  await visit.press('Cancel');
  assert.is((await visit.rows())[0].words, 4);
  assert.match(await visit.page.textContent('.asking'), 'Cancelled');
  assert.equal([await visit.errors(), await visit.page.locator('#answer').count()], ['', 0]);
  await visit.page.getByLabel('Method').selectOption('delta');
  await visit.ask();
  // The other 16 texts were cleaned before it was cancelled.
  assert.ok(Number(/(\d+) reused/.exec(await visit.page.textContent('#effort'))[1]) >= 16);
});

test("two texts are compared with no known ones, and one author's works need no library", async () => {
  const rig = new Rig({
    ...corpusFiles('letters', { authors: ['Fictus'], each: 3, sentences: 260 }),
    'one.txt': letter('Fictus', 998, 260),
    'two.txt': letter('Fictus', 999, 260),
  });
  const visit = await Visit.open();
  const results = async () => JSON.parse((await visit.saved('Save the report'))['results.json']);
  await visit.give('texts', rig.path('one.txt'), rig.path('two.txt'));
  await visit.page.getByRole('radio', { name: 'Compare' }).check();
  await visit.settled();
  await visit.ask();
  assert.is((await results()).comparisons[0].verdict, 'author');

  const again = await Visit.open();
  await again.give('corpus', { name: 'study.zip', buffer: await visit.savedZip('Save the study') });
  assert.equal([await again.errors(), (await again.rows('texts')).length], ['', 2]);

  await visit.give('corpus', rig.path('letters'));
  await visit.page.getByRole('radio', { name: 'Attribute' }).check();
  await visit.settled();
  await visit.ask();
  assert.equal(
    (await results()).attributions.map(({ verdict }) => verdict),
    ['author', 'author'],
  );
});

test('leaving asks first while there is something to lose', async () => {
  const visit = await Visit.open();
  const { page } = visit;
  assert.not.ok(await isLeavingQuestioned(page));
  await visit.press('Load the demo');
  assert.not.ok(await isLeavingQuestioned(page));
  await visit.ask();
  assert.ok(await isLeavingQuestioned(page));
  await visit.saved('Save the report');
  assert.not.ok(await isLeavingQuestioned(page));
  await visit.setAuthor('Fictus_Epistola1.txt', 'Alius');
  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.dismiss());
  await visit.press('Start again');
  await Promise.all([page.waitForEvent('dialog'), page.evaluate(() => location.reload())]);
  assert.equal(asked, ['confirm', 'beforeunload']);
  await visit.saved('Save the study');
  assert.not.ok(await isLeavingQuestioned(page));
});

test('the demo can be corrected, read and asked by keyboard alone', async () => {
  const visit = await Visit.open();
  const { page } = visit;
  const focused = () =>
    page.evaluate(
      () =>
        document.activeElement.ariaLabel ??
        (document.activeElement.labels?.[0] ?? document.activeElement).textContent,
    );
  const tabTo = async (name) => {
    for (let presses = 0; (await focused()) !== name; presses++) {
      assert.ok(presses < 150, `Tab does not reach ${name}`);
      await page.keyboard.press('Tab');
    }
  };
  const press = async (key) => page.keyboard.press(key).then(() => visit.settled());
  await tabTo('Load the demo');
  await press('Enter');
  await tabTo('Use Fictus_Epistola1.txt');
  await press('Space');
  await press('Tab');
  await press('ArrowDown');
  await press('Enter');
  assert.ok((await page.textContent('dialog .text')).length > 1000);
  await press('Escape');
  assert.is(await focused(), 'Fictus_Epistola2.txt');
  await press('Tab');
  await page.keyboard.type('Alius');
  await press('Tab');
  await press('ArrowDown');
  assert.is(await focused(), 'Remove the known Fictus_Epistola3.txt');
  await press('Enter');
  assert.is(await focused(), 'Remove the known Fictus_Epistola4.txt');
  await press('Control+z');
  assert.match(await page.textContent('.tally'), /^23 texts by 5 authors.*1 left out/);
  await tabTo('Choose the disputed text');
  await tabTo('Ask');
  await press('Enter');
  await page.waitForSelector('#the-answer:focus');
});

test("the report's links save its tables and figures, and lead to its sections and back; it alone is printed", async () => {
  const visit = await Visit.open();
  await visit.press('Load the demo');
  await visit.ask();
  const report = visit.page.frameLocator('iframe');
  const files = await visit.saved('Save the report');
  for (const ending of ['.csv', '.svg', '.xlsx']) {
    const link = report.locator(`a[href$="${ending}"]:visible`).first();
    assert.ok((await visit.downloaded(() => link.click())).equals(files[await link.getAttribute('href')]));
  }
  await report.getByRole('link', { name: 'Method', exact: true }).click();
  const { y } = await report.locator('#section-method').boundingBox();
  assert.ok(y >= -1 && y < 100, `${y}`);

  const term = report.locator('#terms-answer a').first();
  await term.click();
  await report
    .locator(await term.getAttribute('href'))
    .getByRole('link', { name: 'back to the answer' })
    .click();
  assert.is(await report.locator(':focus').getAttribute('id'), 'terms-answer');
  const isInView = (element) =>
    element.evaluate((each) => {
      const top = each.getBoundingClientRect().top + frameElement.getBoundingClientRect().top;
      return top > -2 && top < parent.innerHeight;
    });
  await term.click();
  assert.not.ok(await isInView(term));
  await visit.page.evaluate(() => history.back());
  await until('Back leads to the term', () => isInView(term));

  // Nothing in it asks for a terminal, and what is not evidence is folded at its end.
  assert.not.match(await report.locator('body').textContent(), /--[a-z]|the setting “|medlatin (?!run|\d)/);
  assert.not.match(await report.locator('body').innerText(), /CPU seconds|Versions|medlatin run/);
  assert.match(await report.locator('main > :last-child details').textContent(), /CPU seconds[^]*Versions/);

  const { text: pages } = await extractText(new Uint8Array(await visit.page.pdf()));
  assert.match(pages[0], /^Did Fictus write/);
  assert.not.match(pages.join(), /Save the|Drop/);
  assert.ok(pages.every((text) => text.trim()));
});

for (const [device, width, height] of [
  ['laptop', 1280, 720],
  ['tablet', 768, 1024],
])
  test(`on a ${device} every state fits, and passes axe`, async () => {
    const visit = await Visit.open(undefined, { bypassCSP: true, viewport: { width, height } });
    const { page } = visit;
    const check = async (state) => {
      for (const frame of page.frames()) {
        await frame.evaluate(axe.source);
        assert.is(await frame.evaluate(() => document.documentElement.scrollWidth - innerWidth), 0, state);
      }
      const { violations, passes } = await page.evaluate(`axe.run()`);
      assert.equal(
        violations.map(({ id, nodes }) => `${state}, ${id}: ${nodes[0].html}`),
        [],
      );
      assert.ok(passes.some(({ id }) => id === 'color-contrast'));
    };
    await check('empty');
    await startLongWork(visit);
    await check('working');
    await visit.press('Cancel');
    await visit.give(
      'corpus',
      ...['torn.zip', `Fictus_${'longum'.repeat(30)}.docx`].map((name) => ({
        name,
        buffer: Buffer.from('x'),
      })),
    );
    await check('failed');
    await page.getByLabel('Method').selectOption('delta');
    await visit.ask();
    await page.waitForSelector('#the-answer:focus');
    await check('answered');
    await visit.press('dubia.txt');
    await check('reading');
  });

test.run();
