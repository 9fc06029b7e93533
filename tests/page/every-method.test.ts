import { METHOD_NAMES, METHODS } from '../../lib/methods/catalogue.js';
import { suiteNeeding } from '../support/needs.js';
import { assertSameReport, browser, Visit } from '../support/page.js';
import { corpusFiles, letter, Rig } from '../support/rig.js';

const test = suiteNeeding('browser');
test.after(async () => (await browser()).close());

test('every further method that the page offers gives the command’s report to the byte', async () => {
  const rig = new Rig({
    ...corpusFiles('letters', { authors: ['Fictus', 'Simulata', 'Umbraticus'], each: 4 }),
    'dubia.txt': letter('Fictus', 999, 30),
  });
  const visit = await Visit.open();
  await visit.give('corpus', rig.path('letters'));
  await visit.give('texts', rig.path('dubia.txt'));
  await visit.page.getByText('Further settings').click();
  for (const method of METHOD_NAMES.filter((name) => !METHODS[name].needsTreebank).slice(1)) {
    await visit.page.getByLabel('Method').selectOption(method);
    await Promise.all([visit.ask(), rig.ok('attribute', 'letters', 'dubia.txt', '--method', method)]);
    assertSameReport(await visit.saved('Save the report'), rig, 'attribute');
  }
});

test.run();
