// The close ratio, worked out from the agreement of habits, whose own formula habits.test.ts checks, and from the table.
import { test } from 'uvu';
import { attributeText, compareTexts, trainAttributor } from '../../../../lib/index.js';
import { countChoices } from '../../../../lib/methods/habits/counts.js';
import { agreement, sharesOf, usualShares } from '../../../../lib/methods/habits/scores.js';
import table from '../../../../lib/methods/habits/table.json';
import { mean } from '../../../../lib/numeric/elementary.js';
import { levelled, syntheticDocuments } from '../../../support/methods.js';
import { close, letter, once } from '../../../support/rig.js';

const TEXT = letter('Fictus', 999);
const ONLY_WORK = letter('Fictus', 998);
const documents = [
  ...syntheticDocuments(),
  { name: 'Unicus_Liber.txt', author: 'Unicus', content: ONLY_WORK },
];

const answer = once(() => attributeText(trainAttributor(documents, { method: 'delta' }), TEXT));
const closeFor = (name) => answer().candidates.find(({ author }) => author === name).closeLog10Lr;

const shares = (text) => sharesOf(countChoices(levelled(text)));
const agreed = (text, works) =>
  agreement(shares(text), usualShares(works.map(shares), table), table).neighbour;
const log10Lr = ({ coefficients: [intercept, slope], priorLogOdds }, score) =>
  (intercept + slope * score - priorLogOdds) / Math.LN10;

test("an author of several works has their calibrator, less a third of those works' agreement with each other", () => {
  const works = documents.filter(({ author }) => author === 'Fictus').map(({ content }) => content);
  const own = mean(works.map((work, at) => agreed(work, works.toSpliced(at, 1))));
  close(closeFor('Fictus'), log10Lr(table.close.severalWorks, agreed(TEXT, works) - own / 3), 1e-6);
});

test('an author of one work has the calibrator for one work', () =>
  close(closeFor('Unicus'), log10Lr(table.close.oneWork, agreed(TEXT, [ONLY_WORK])), 1e-6));

test('so has a pair of texts', () =>
  close(
    compareTexts(syntheticDocuments(), ONLY_WORK, TEXT).closeLog10Lr,
    log10Lr(table.close.oneWork, agreed(TEXT, [ONLY_WORK])),
    1e-6,
  ));

test.run();
