import fs from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import * as assert from 'uvu/assert';
import { SHARED, suiteNeeding, ZIP } from '../support/needs.js';
import { assertReadAsCommand, assertSameReport, browser, Visit } from '../support/page.js';
import { Rig } from '../support/rig.js';

const test = suiteNeeding('dataset', 'browser');
test.after(async () => (await browser()).close());

const LIBRARY = path.join(SHARED, 'latin-library', 'texts.zip');

const unpacked = (zip, pattern, as) =>
  Object.entries(unzipSync(fs.readFileSync(zip), { filter: ({ name }) => pattern.test(name) })).map(
    ([name, bytes]) => [as + path.basename(name), bytes],
  );

test('real editions are read as the command reads them', async () => {
  const rig = new Rig();
  for (const name of ['perseus', 'tesserae']) {
    fs.cpSync(path.join(SHARED, 'editions', name), rig.path(name), { recursive: true });
    await assertReadAsCommand(rig, name);
  }
});

test("MedLatinEpi gives the commands' reports to the byte", async () => {
  const rig = new Rig(
    Object.fromEntries([
      ...unpacked(ZIP, /MedLatinEpi\/\w[^/]*\.txt$/, 'MedLatinEpi/'),
      ...unpacked(ZIP, /\/EpistolaXIII_2\.txt$/, ''),
    ]),
  );
  const visit = await Visit.open();
  await visit.give('corpus', rig.path('MedLatinEpi'));
  await visit.give('texts', rig.path('EpistolaXIII_2.txt'));
  for (const command of ['attribute', 'explore']) {
    await visit.page.getByRole('radio', { name: command }).check();
    await Promise.all([visit.ask(), rig.ok(command, 'MedLatinEpi', 'EpistolaXIII_2.txt')]);
    assertSameReport(await visit.saved('Save the report'), rig, command);
  }
});

test("with the Latin Library built in, one author's works give the command's answer; its zip can be dropped in too", async () => {
  const rig = new Rig(
    Object.fromEntries([
      ...unpacked(LIBRARY, /caesar\/gall[1-7]\.txt$/, 'Caesar/'),
      ...unpacked(LIBRARY, /caesar\/hisp\.txt$/, ''),
    ]),
  );
  const library = ['--library', 'latin-library', '--library-source', LIBRARY];
  await rig.ok('page', ...library);
  const visit = await Visit.open(rig.path('medlatin.html'));
  await visit.give('corpus', rig.path('Caesar'));
  await visit.give('texts', rig.path('hisp.txt'));
  await Promise.all([visit.ask(), rig.ok('attribute', 'Caesar', 'hisp.txt', ...library)]);
  const report = await visit.saved('Save the report');
  assert.equal(
    JSON.parse(report['results.json']).attributions,
    rig.json('reports/attribute/results.json').attributions,
  );
  for (const [name, bytes] of Object.entries(await visit.saved('Save its study')))
    rig.write(`saved/${name}`, bytes);
  await rig.ok('run', 'saved/study.json');
  assertSameReport(report, rig, 'attribute-2');

  const plain = await Visit.open();
  await plain.give('library', { name: 'part.zip', buffer: fs.readFileSync(LIBRARY).subarray(0, 1e6) });
  assert.match(await plain.errors(), 'part.zip: it is not a readable zip');
  await plain.give('library', LIBRARY);
  assert.ok(await plain.page.getByLabel('Compare with the Latin Library').isChecked());
});

test.run();
