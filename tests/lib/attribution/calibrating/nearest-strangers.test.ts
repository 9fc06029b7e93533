import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, trainAttributor } from '../../../../lib/index.js';
import { syntheticDocuments } from '../../../support/methods.js';
import { letter } from '../../../support/rig.js';

const SENTENCES = 60;
const STYLES = ['Fictus', 'Simulata'];
const WORKS = [1, 2, 3, 4, 5];

// Five works in the style of each candidate. Each writer has one of either, so only a work's own style can bring it near.
const library = WORKS.flatMap((work) =>
  STYLES.map((style, at) => ({
    name: `like ${style} ${work}`,
    author: ['Alienus', 'Externus', 'Peregrina', 'Hospes', 'Advena'][work - 1],
    content: letter(style, 5000 + 10 * work + at, SENTENCES),
  })),
);

for (const [corpus, each] of [
  ['that calibrates itself', 5],
  ['too small to calibrate', 2],
])
  test(`beside a corpus ${corpus}, the controls are the five works of the library most like the author's`, () => {
    const documents = syntheticDocuments({ authors: STYLES, each, sentences: SENTENCES });
    const model = trainAttributor(documents, { library });
    for (const author of STYLES) {
      const { controls } = attributeText(model, letter('Fictus', 999, SENTENCES), { author });
      assert.equal(
        controls.map(({ name }) => name).sort(),
        WORKS.map((work) => `like ${author} ${work}`),
      );
      const scores = controls.map(({ score }) => score);
      assert.equal(
        scores,
        scores.toSorted((a, b) => b - a),
      );
    }
  });

test.run();
