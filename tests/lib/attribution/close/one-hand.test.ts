import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pairsByOneHand } from '../../../../lib/attribution/close/one-hand.js';
import { chanceIn } from '../../../../lib/attribution/findings/benchmark.js';
import { worksBy } from '../../../support/reference.js';
import { close } from '../../../support/rig.js';

test('one writer under two names is listed, and different writers are not', () => {
  const gregory = worksBy('GregoriusMagnus');
  const names = [
    { author: 'Primus', texts: gregory.slice(0, 2) },
    { author: 'Cicero', texts: worksBy('Cicero') },
    { author: 'Secundus', texts: gregory.slice(2) },
    { author: 'Aquinas', texts: worksBy('ThomasAquinas') },
  ];
  assert.equal(
    pairsByOneHand(names, []).map(({ authors }) => authors),
    [['Primus', 'Secundus']],
  );
});

test('chance is the F1 of saying yes to everything, and the share of the largest author', () => {
  const { macroF1, attributionAccuracy } = chanceIn({
    authorOf: [0, 0, 0, 0, 1, 1, 2, 3],
    validated: [0, 1],
  });
  const f1 = (precision) => (2 * precision) / (precision + 1);
  close(macroF1, (f1(4 / 8) + f1(2 / 8)) / 2, 1e-12);
  close(attributionAccuracy, 4 / 6, 1e-12);
});

test.run();
