// What calibrates must be judged as a new text would be: by a model that has seen nothing of it.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { benchmarkMethods, compareTexts } from '../../../../lib/index.js';
import { mean } from '../../../../lib/numeric/elementary.js';
import { AUTHORS, syntheticDocuments } from '../../../support/methods.js';
import { close, letter } from '../../../support/rig.js';

for (const method of ['ridge', 'habits'])
  test(`where one hand wrote under every name, ${method} finds no more than chance`, () => {
    const documents = syntheticDocuments({ each: 6 }).map((each, at) => ({
      ...each,
      content: letter('Fictus', 3000 + at),
    }));
    const [{ auc }] = benchmarkMethods(documents, { methods: [method] });
    // By chance, the AUC of 24 true and 72 false pairs is 0.5 with a deviation of 0.07.
    assert.ok(auc < 0.5 + 3 * 0.07, `the AUC is ${auc}`);
  });

test("a comparison is measured against the corpus's pairs by two hands, each scored without both", () => {
  // Of one length, so that no document is cut to the length of the two.
  const cut = (text) => text.match(/\w+/g).slice(0, 120).join(' ');
  const works = AUTHORS.map((author, seed) => cut(letter(author, seed)));
  // An author's documents are copies of one work, so one pair stands for all that two authors give.
  const copies = syntheticDocuments({ each: 3 }).map((each) => ({
    ...each,
    content: works[AUTHORS.indexOf(each.author)],
  }));
  const strangers = AUTHORS.flatMap((first, x) =>
    AUTHORS.slice(0, x).map(
      (second, y) => compareTexts(copies, works[x], works[y], { without: [first, second] }).score,
    ),
  );
  const centre = mean(strangers);
  const deviation = Math.sqrt(mean(strangers.map((score) => (score - centre) ** 2)));
  const { score, calibrated } = compareTexts(copies, cut(letter('Fictus', 998)), cut(letter('Fictus', 999)));
  close(calibrated.z, (score - centre) / deviation, 1e-4);
});

test.run();
