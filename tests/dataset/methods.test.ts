import fs from 'node:fs';
import path from 'node:path';
import * as assert from 'uvu/assert';
import { attributeText, benchmarkMethods, trainAttributor } from '../../lib/index.js';
import { mean } from '../../lib/numeric/elementary.js';
import { seededRandom, shuffle } from '../../lib/numeric/random.js';
import { SHARED, suiteNeeding, ZIP } from '../support/needs.js';
import { close, once, Rig } from '../support/rig.js';

const test = suiteNeeding('dataset');
const rig = new Rig();
const shared = (name) => path.join(SHARED, 'corpora', name);
const medLatin = once(async () => {
  await rig.ok('fetch', 'paper', '--source', ZIP);
  return (name) => rig.path('data/MedLatin', name);
});

const documentsIn = (folder) =>
  fs
    .readdirSync(folder)
    .sort()
    .map((name) => ({ name, author: name.split('_')[0], content: fs.readFileSync(path.join(folder, name)) }));

test('ridge keeps its figures on the four corpora', async () => {
  const file = await medLatin();
  const folders = [
    file('Corpora/MedLatinLit'),
    file('Corpora/MedLatinEpi'),
    shared('classical'),
    shared('patristic'),
  ];
  const results = folders.map(
    (folder) =>
      benchmarkMethods(documentsIn(folder), { miscellanies: folder.endsWith('Epi') ? ['Misc'] : [] })[0],
  );
  assert.ok(
    results[0].macroF1 >= 0.65 && mean(results.map(({ macroF1 }) => macroF1)) >= 0.76,
    JSON.stringify(results),
  );
  assert.ok(mean(results.map(({ cllr }) => cllr)) <= 0.31);
});

test("MedLatinEpi's letters go to their authors, and strangers' works to nobody", async () => {
  const model = trainAttributor(documentsIn((await medLatin())('Corpora/MedLatinEpi')), {
    miscellanies: ['Misc'],
  });
  const answers = documentsIn(shared('controls')).map(({ content }) => attributeText(model, content));
  assert.is(answers.length, 14);
  assert.ok(answers.filter(({ verdict }) => verdict === 'author').length <= 1);
  assert.ok(model.rungs[0].calibrated.naming.present.right >= 200);
});

test('with the authors of real letters shuffled, AUC is near 0.5', async () => {
  const documents = documentsIn((await medLatin())('Corpora/MedLatinEpi'));
  const order = shuffle([...documents.keys()], seededRandom(1));
  const [{ auc }] = benchmarkMethods(
    documents.map((each, index) => ({ ...each, author: documents[order[index]].author })),
  );
  close(auc, 0.5, 0.1);
});

test.run();
