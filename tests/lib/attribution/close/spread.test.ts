import { test } from 'uvu';
import { fitSpread } from '../../../../lib/attribution/close/spread.js';
import { COLUMNS } from '../../../../lib/methods/habits/scores.js';
import { mean, range, sum } from '../../../../lib/numeric/elementary.js';
import { seededRandom } from '../../../../lib/numeric/random.js';
import { close } from '../../../support/rig.js';

test('the spread of habits is found again in works that were drawn from it', () => {
  const random = seededRandom(1);
  const normal = () => sum(range(12).map(() => random(1e6) / 1e6)) - 6;
  const works = range(60).flatMap((author) => {
    const usual = COLUMNS.map(() => 1.5 + 0.4 * normal());
    return range(2).map(() => ({
      author: String(author),
      shares: {
        angles: usual.map((angle) => angle + 0.2 * normal() + 0.1 * normal()),
        variances: usual.map(() => 0.01),
      },
    }));
  });
  const spread = fitSpread(works);
  close(mean(spread.mean), 1.5, 0.02);
  close(mean(spread.within), 0.04, 0.005);
  close(mean(spread.between), 0.16, 0.015);
});

test.run();
