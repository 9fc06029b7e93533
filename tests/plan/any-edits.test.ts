import fs from 'node:fs';
import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { corpusFiles, letter, Rig } from '../support/rig.js';

const STUDY = {
  version: 1,
  dataset: { name: 'Set', source: 'v1' },
  corpora: [{ name: 'Small', path: 'corpus' }],
  disputed: [{ path: 'dubia.txt', author: 'Fictus' }],
  learners: ['lr', 'mnb'],
  disputedOrders: 2,
};

const sourceFiles = (folder, seed) => ({
  ...corpusFiles(`${folder}/corpus`, { each: 5, sentences: 8, seed }),
  [`${folder}/dubia.txt`]: letter('Fictus', 900 + seed),
});
const pick = (rig, number, folder = 'data/Set') =>
  `${folder}/corpus/${rig.list(`${folder}/corpus`)[number % rig.list(`${folder}/corpus`).length]}`;
const setKeys = (rig, keys) => rig.write('study.json', { ...rig.json('study.json'), ...keys });
const sourceOf = (rig) => rig.json('study.json').dataset.source;

/** Notes what the user did to a file of the copy: it must stay so, whatever is fetched. */
function own(rig, file, content) {
  rig.own[file] = content;
  if (content) rig.write(file, content);
  else rig.remove(file);
}

const EDITS = {
  append: (rig, number) =>
    own(rig, pick(rig, number), rig.read(pick(rig, number)) + letter('Umbraticus', number, 3)),
  cite: (rig, number) => own(rig, pick(rig, number), `*additum* ${rig.read(pick(rig, number))}`),
  add: (rig, number) =>
    own(rig, `data/Set/corpus/Simulata_Noua${number}.txt`, letter('Simulata', 500 + number)),
  rename(rig, number) {
    const file = pick(rig, number);
    const text = rig.read(pick(rig, number));
    own(rig, file, undefined);
    own(rig, `data/Set/corpus/Fictus_Alia${number}.txt`, text);
  },
  delete: (rig, number) => own(rig, pick(rig, number), undefined),
  dispute: (rig, number) => own(rig, 'data/Set/dubia.txt', letter('Simulata', number)),
  tune: (rig, number) => setKeys(rig, number % 2 ? { segmentSentences: 2 } : { grids: { lr: [0.1, 10] } }),
  narrow: (rig) => setKeys(rig, { leaveOneOut: false }),
  otherSource: (rig) =>
    setKeys(rig, { dataset: { name: 'Set', source: sourceOf(rig) === 'v1' ? 'v2' : 'v1' } }),
  editSource: (rig, number) => rig.write(pick(rig, number, sourceOf(rig)), letter('Imaginarius', number)),
  async fetchFromCopy(rig) {
    fs.cpSync(rig.path('data/Set'), rig.path('backup'), { recursive: true });
    for (const source of ['backup', sourceOf(rig)]) await rig.ok('fetch', 'study.json', '--source', source);
    // That source lacked what the user had deleted, so the next one brings it as new.
    for (const file of Object.keys(rig.own)) if (!rig.own[file]) delete rig.own[file];
  },
  partialRun: (rig) => rig.run('study.json', '--learner', 'mnb', '--author', 'Fictus'),
  namesake(rig) {
    rig.write('other/study.json', {
      version: 1,
      extends: '../study.json',
      leaveOneOut: false,
      selectionRatio: 0.5,
    });
    return rig.run('other/study.json');
  },
  spoilReport: (rig) => rig.write('reports/study/disputed.csv', 'old'),
  dropStore: (rig) => rig.remove('artifacts'),
  gc: (rig) => rig.start('gc'),
};

/** A new folder in which the user does the same to a first fetch of the same source. */
async function coldRun({ own: edits, ...rig }) {
  const cold = new Rig({ 'study.json': rig.json('study.json') });
  fs.cpSync(rig.path(sourceOf(rig)), cold.path(sourceOf(rig)), { recursive: true });
  await cold.ok('fetch', 'study.json');
  for (const [file, content] of Object.entries(edits)) {
    if (content) cold.write(file, content);
    else fs.rmSync(cold.path(file), { force: true });
  }
  await cold.run('study.json', '--jobs', '1');
  return cold;
}

test("after any changes of texts, source, study or report, status is honest and the results are a cold run's", async () => {
  const warm = new Rig({ ...sourceFiles('v1', 0), ...sourceFiles('v2', 50), 'study.json': STUDY });
  await warm.run();
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(99));
  const sessions = fc.array(fc.array(edit, { minLength: 1, maxLength: 3 }), { minLength: 2, maxLength: 2 });
  const known = [
    [
      ['append', 0],
      ['add', 1],
      ['fetchFromCopy', 0],
    ],
    [['otherSource', 0]],
    [['editSource', 3]],
    [['partialRun', 0]],
    [
      ['namesake', 0],
      ['gc', 0],
    ],
    [
      ['narrow', 0],
      ['dropStore', 0],
    ],
  ];
  await fc.assert(
    fc.asyncProperty(sessions, async (groups) => {
      const rig = Object.assign(warm.copy(), { own: {} });
      for (const edits of groups) {
        for (const [name, number] of edits) await EDITS[name](rig, number);
        const { upToDate } = JSON.parse((await rig.ok('status', 'study.json', '--json')).stdout);
        const shown = rig.results();
        const ran = await rig.run('study.json', '--jobs', '2');
        if (upToDate) assert.equal([ran, rig.results()], [{}, shown]);
      }
      const cold = await coldRun(rig);
      assert.ok('decisions.csv' in cold.results());
      assert.equal(rig.results(), cold.results());
    }),
    { seed: 1, numRuns: 5, examples: [[known.slice(0, 3)], [known.slice(3)]], endOnFailure: true },
  );
});

test.run();
