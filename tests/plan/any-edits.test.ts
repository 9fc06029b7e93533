import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { letter, Rig, smallStudy } from '../support/rig.js';

const pick = (rig, number) => `corpus/${rig.list('corpus')[number % rig.list('corpus').length]}`;
const setKeys = (rig, keys) => rig.write('study.json', { ...rig.json('study.json'), ...keys });

const EDITS = {
  append: (rig, number) => rig.edit(pick(rig, number), (text) => text + letter('Umbraticus', number, 3)),
  cite: (rig, number) => rig.edit(pick(rig, number), (text) => text.replace('*', '*additum ')),
  add: (rig, number) => rig.write(`corpus/Simulata_Noua${number}.txt`, letter('Simulata', 500 + number)),
  rename: (rig, number) => rig.rename(pick(rig, number), `corpus/Fictus_Alia${number}.txt`),
  delete: (rig, number) => rig.remove(pick(rig, number)),
  dispute: (rig, number) => rig.write('dubia.txt', letter('Simulata', number)),
  tune: (rig, number) => setKeys(rig, number % 2 ? { segmentSentences: 2 } : { grids: { lr: [0.1, 10] } }),
};

test("after any edits, the results are a cold run's, whatever the number of workers", async () => {
  const warm = new Rig(smallStudy({ learners: ['lr', 'svm'] }, { each: 6, sentences: 10 }));
  await warm.run();
  const edit = fc.tuple(fc.constantFrom(...Object.keys(EDITS)), fc.nat(99));
  const sessions = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 2, maxLength: 2 });
  await fc.assert(
    fc.asyncProperty(sessions, async (groups) => {
      const rig = warm.copy();
      for (const edits of groups) {
        for (const [name, number] of edits) EDITS[name](rig, number);
        await rig.run('study.json', '--jobs', '2');
      }
      const cold = rig.copy();
      for (const folder of ['artifacts', 'reports']) cold.remove(folder);
      await cold.run('study.json', '--jobs', '1');
      assert.ok('decisions.csv' in cold.results());
      assert.equal(rig.results(), cold.results());
    }),
    { seed: 1, numRuns: 4, endOnFailure: true },
  );
});

test.run();
