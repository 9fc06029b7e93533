// fixtures/release-4f3fa5f is what commit 4f3fa5f wrote, and must never be regenerated. On the demo's texts, two of
// them set aside as controls, it ran COMMANDS and then study.json, whose tasks it listed; api.json and models.zip are
// from the calls below. Whatever rests on calibration may change in value, so it is held to its keys and types.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import * as api from '../../lib/index.js';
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
import { once } from '../support/rig.js';

const DISPUTED = 'disputed/EpistolaDubia.txt';
const CONTROL = 'controls/Umbraticus_Epistola1.txt';
const COMMANDS = {
  attribute: ['corpus', DISPUTED, '--author', 'Fictus', '--controls', 'controls'],
  compare: ['corpus', DISPUTED, CONTROL],
  benchmark: ['corpus', '--method', 'ridge', '--method', 'delta'],
  explore: ['corpus', DISPUTED, '--words', '40', '--zeta', 'Fictus', 'Simulata'],
  inspect: ['corpus', DISPUTED],
};
const REPORTS = ['attribute', 'compare', 'benchmark', 'explore'];

const { recorded, released, documentsIn, savedModel } = openRelease('4f3fa5f');
const API = JSON.parse(recorded('api.json'));

const upgraded = once(async () => {
  const rig = released.copy();
  // Or a file that is no longer written would still be there.
  rig.remove('reports');
  const outputs = {};
  for (const [command, args] of Object.entries(COMMANDS))
    outputs[command] = await printed(rig, command, ...args);
  return { rig, outputs };
});

const scores = ({ candidates, controls, stretches }) => ({
  stretches: stretches.map((each) => [each.firstWord, each.score]),
  ranking: candidates.map((each) => [each.author, each.score]),
  controls: controls.map((each) => [each.name, each.score]),
});

test('its store opens whole, and gc keeps all of it', () => assertStoreIsWhole(released));

test('every results.json that it wrote decodes', () => assertResultsDecode(released, [...REPORTS, 'study']));

for (const report of REPORTS) {
  test(`the report of ${report} keeps its files, their columns, and the keys of its results`, async () => {
    assertKeepsReport((await upgraded()).rig, released, report);
  });
}

for (const command of ['attribute', 'compare', 'benchmark']) {
  test(`${command} prints the keys that it printed`, async () =>
    assertKeepsTypes((await upgraded()).outputs[command], JSON.parse(recorded(`${command}.json`)), command));
}

test('explore and inspect keep their values', async () => {
  const { rig, outputs } = await upgraded();
  for (const command of ['explore', 'inspect'])
    assertKeeps(outputs[command], JSON.parse(recorded(`${command}.json`)), true, command);
  // Zeta no longer lists a word that is seen once or twice, and so in two windows at most.
  const [now, then] = [rig, released].map((each) => each.json('reports/explore/results.json'));
  const isKept = ({ word }) => now.zeta.words.some((each) => each.word === word);
  const { words, slices } = then.zeta;
  for (const { word, shares } of words.filter((each) => !isKept(each)))
    assert.ok(Math.round(shares[0] * slices[0] + shares[1] * slices[1]) <= 2, word);
  assertKeeps(now, { ...then, zeta: { ...then.zeta, words: words.filter(isKept) } }, true, 'results.json');
  for (const name of released.list('reports/explore')) {
    const file = `reports/explore/${name}`;
    if (name === 'zeta.csv') assertKeeps(rig.csv(file), released.csv(file).filter(isKept), true, file);
    else if (name.endsWith('.csv')) assertKeeps(rig.csv(file), released.csv(file), true, file);
    if (name.endsWith('.nwk')) assert.is(rig.read(file), released.read(file), file);
  }
});

for (const [method, then] of Object.entries(API.attributions)) {
  test(`a saved model of ${method} gives its ranking and its scores`, () => {
    const model = savedModel(method);
    const now = api.attributeText(model, released.read(DISPUTED), {
      author: 'Fictus',
      controls: documentsIn('controls'),
    });
    assert.equal(scores(now), scores(then));
    assert.equal([now.closeLog10Lr, now.warnings[0].code], [null, 'lacks-habits']);
    assertKeepsTypes(now, then, method);
  });
}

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

test('every command takes the flags that it took', () =>
  assertTakesFlags(released, JSON.parse(recorded('flags.json'))));

test('a list of its tasks runs, or is refused with the command that makes a new one', async () => {
  const rig = released.copy();
  // A task that has a record is not run again.
  rig.remove('artifacts/records');
  for (const stage of ['segment', 'cross-validate', 'evaluate']) {
    rig.write('tasks.jsonl', recorded(`tasks-${stage}.jsonl`));
    const before = rig.list('artifacts/records').length;
    const { exitCode, stdout, stderr } = await rig.start(stage, '--tasks', 'tasks.jsonl');
    const said = stdout + stderr;
    assert.not.match(said, 'Internal error');
    if (exitCode === 0) assert.ok(rig.list('artifacts/records').length > before, stage);
    else assert.match(said, `medlatin ${stage} --list`, `${stage} said: ${said}`);
  }
});

test.run();
