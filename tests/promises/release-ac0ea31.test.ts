// fixtures/release-ac0ea31 is what commit ac0ea31 wrote, and must never be regenerated. On some of the demo's texts and a
// synthetic library it ran COMMANDS in turn; the first report of attribute was moved to reports/attribute-library.
// api.json and models.zip are from the calls below. Its page saved study.zip in Chromium, with one author corrected, one
// file left out and quotations kept; page-rows.json and page-results.json are what it showed and answered.
// What is trained anew may change in value with the calibration, so it is held to its keys and types.
import { unzipSync } from 'fflate';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { without } from '../../lib/general/groups.js';
import * as api from '../../lib/index.js';
import { suiteNeeding } from '../support/needs.js';
import { assertSameReport, browser, Visit } from '../support/page.js';
import {
  assertKeeps,
  assertKeepsReport,
  assertKeepsTypes,
  assertResultsDecode,
  assertStoreIsWhole,
  assertTakesFlags,
  openRelease,
  printed,
} from '../support/release.js';
import { once, Rig } from '../support/rig.js';

const DISPUTED = 'disputed/EpistolaDubia.txt';
const CONTROL = 'controls/Umbraticus_Epistola1.txt';
const COMMANDS = {
  run: ['run', 'demo', '--author', 'Fictus', '--learner', 'lr'],
  'attribute-library': ['attribute', 'corpus', DISPUTED, '--library', 'library'],
  attribute: ['attribute', 'corpus', DISPUTED, '--author', 'Fictus', '--controls', 'controls'],
  compare: ['compare', 'corpus', DISPUTED, CONTROL],
  benchmark: ['benchmark', 'corpus', '--method', 'ridge', '--method', 'delta'],
  explore: ['explore', 'corpus', DISPUTED, '--words', '40', '--zeta', 'Fictus', 'Simulata'],
  inspect: ['inspect', DISPUTED],
};
const REPORTS = ['demo', 'attribute-library', 'attribute', 'compare', 'benchmark', 'explore'];

const { recorded, released, documentsIn, savedModel } = openRelease('ac0ea31', 'work-folder.zip.br');
const recordedJson = (name) => JSON.parse(recorded(`${name}.json`));
const API = recordedJson('api');

const upgraded = once(async () => {
  const rig = released.copy();
  // Or a file that is no longer written would still be there.
  rig.remove('reports');
  const outputs = {};
  for (const [name, args] of Object.entries(COMMANDS)) {
    outputs[name] = await printed(rig, ...args);
    if (name === 'attribute-library') rig.rename('reports/attribute', 'reports/attribute-library');
  }
  return { rig, outputs };
});

const studyRun = once(async () => {
  const files = Object.entries(unzipSync(recorded('study.zip')));
  const rig = new Rig(
    Object.fromEntries(files.map(([name, bytes]) => [name.replace(/^study\//, ''), bytes])),
  );
  await rig.ok('run', 'study.json');
  return rig;
});

test('its store opens whole, and gc keeps all that it kept', () =>
  assertStoreIsWhole(released, recordedJson('gc-deleted')));

test('every results.json that it wrote decodes', () => assertResultsDecode(released, REPORTS));

for (const report of REPORTS) {
  test(`the report of ${report} keeps its files, their columns, and the keys of its results`, async () =>
    assertKeepsReport((await upgraded()).rig, released, report));
}

for (const name of Object.keys(COMMANDS)) {
  test(`${name} prints the keys that it printed`, async () =>
    assertKeepsTypes((await upgraded()).outputs[name], recordedJson(name), name));
}

test('the demo, explore and inspect keep their values', async () => {
  const { rig, outputs } = await upgraded();
  for (const name of ['explore', 'inspect']) assertKeeps(outputs[name], recordedJson(name), true, name);
  for (const file of ['reports/demo/results.json', 'reports/explore/results.json'])
    assertKeeps(rig.json(file), released.json(file), true, file);
});

/** Its close ratio was too weak to keep beside today's, and without one no verdict is `author`. */
const withoutClose = (answer) => ({
  ...without(answer, 'habits', 'warnings'),
  verdict: answer.verdict === 'author' ? 'resembles' : answer.verdict,
  closeLog10Lr: null,
  candidates: answer.candidates.map((each) => ({ ...each, closeLog10Lr: null })),
});

// Those with a library are of version 2. That of ridge-borrowed, on the folder Fictus, has the library's own calibration.
for (const [name, { open, asked }] of Object.entries(API.attributions)) {
  test(`the saved model ${name} ranks as it did, and says why it gives no close ratio`, () => {
    const answer = (options) => api.attributeText(savedModel(name), released.read(DISPUTED), options);
    assertKeeps(answer({}), withoutClose(open), true, name);
    assertKeeps(
      answer({ author: 'Fictus', controls: documentsIn('controls') }),
      withoutClose(asked),
      true,
      name,
    );
    assert.ok(answer({}).warnings.some(({ code }) => code === 'lacks-phrases'));
  });
}

test('a saved model from a newer release says to upgrade', () => {
  for (const name of ['ridge', 'ridge-library'])
    assert.throws(
      () => api.attributeText({ ...savedModel(name), version: 99 }, released.read(DISPUTED)),
      /Upgrade medlatin/,
    );
});

test('compareTexts and benchmarkMethods return the keys that they returned', () => {
  const documents = documentsIn('corpus');
  assertKeepsTypes(
    api.compareTexts(documents, released.read(DISPUTED), released.read(CONTROL)),
    API.comparison,
    'compareTexts',
  );
  assertKeepsTypes(
    api.benchmarkMethods(documents, { methods: ['ridge', 'delta'] }),
    API.benchmark,
    'benchmarkMethods',
  );
});

test('every export is there', () => {
  for (const name of API.exports) assert.type(api[name], 'function', name);
});

test('every command takes the flags that it took', () => assertTakesFlags(released, recordedJson('flags')));

test('the study that its page saved runs, on the same documents and to the same scores', async () => {
  const now = (await studyRun()).json('reports/attribute/results.json');
  const then = recordedJson('page-results');
  const scores = ({ attributions: [{ candidates }] }) =>
    Object.fromEntries(candidates.map(({ author, score }) => [author, score]));
  assertKeepsTypes(now, then, 'results.json');
  assertKeeps(now.corpora, then.corpora, true, 'corpora');
  assert.equal(scores(now), scores(then));
});

test('that study runs as a deposit too, which has no results to compare with', async () => {
  const rig = new Rig({ 'study.zip': recorded('study.zip') });
  assert.is((await printed(rig, 'run', 'study.zip')).same, null);
  assert.equal(rig.results('attribute'), (await studyRun()).results('attribute'));
});

test.run();

const inBrowser = suiteNeeding('browser');
inBrowser.after(async () => (await browser()).close());

inBrowser('the study that its page saved opens in the page, and is answered as by the command', async () => {
  const visit = await Visit.open();
  await visit.give('corpus', { name: 'study.zip', buffer: recorded('study.zip') });
  assert.is(await visit.errors(), '');
  assertKeeps(await visit.rows(), recordedJson('page-rows'), true, 'rows');
  await visit.ask();
  assertSameReport(await visit.saved('Save the report'), await studyRun(), 'attribute');
  assert.equal(visit.faults, []);
});

inBrowser.run();
