import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, countCursus, cursusOf, scanLine, trainAttributor } from '../../lib/index.js';
import { measuredPassages } from '../../lib/methods/one-class/passages.js';
import { shareInterval } from '../../lib/metrics/shares.js';
import { isVerse, linesOf } from '../../lib/prosody/scansion.js';
import { syntheticDocuments } from '../support/methods.js';
import { close, letter } from '../support/rig.js';

// Virgil, Aeneid 1.1 and 1.3, and Catullus 85.
const LINES = {
  'Arma virumque cano, Troiae qui primus ab oris': 'hexameter DDSS',
  'litora, multum ille et terris iactatus et alto': 'hexameter DSSS',
  'Odi et amo. quare id faciam, fortasse requiris.': 'hexameter DSDS',
  'nescio, sed fieri sentio et excrucior.': 'pentameter DD',
};

test('lines scan, with or without v', () => {
  for (const [line, expected] of Object.entries(LINES))
    for (const spelt of [line, line.replaceAll('v', 'u')]) {
      const { metre, feet } = scanLine(spelt);
      assert.is(`${metre} ${feet}`, expected, spelt);
    }
  assert.is(scanLine('Incipit liber primus feliciter'), undefined);
});

test('prose is no verse, however it is wrapped', () => {
  assert.ok(isVerse(Object.keys(LINES)));
  for (const width of [36, 44, 52, 72]) {
    const wrapped = letter('Fictus', 1, 40).replace(new RegExp(`(.{1,${width}}) `, 'g'), '$1\n');
    assert.not(isVerse(linesOf(wrapped)), String(width));
    assert.equal(
      measuredPassages(wrapped, 'levelled'),
      measuredPassages(letter('Fictus', 1, 40), 'levelled'),
    );
  }
});

test('line ends survive cleaning, and a line that does not scan is counted', () => {
  const poem = `${Object.keys(LINES).join('\r\n')}\r\n`.repeat(5);
  assert.is(measuredPassages(poem, 'levelled')[0].metre.length, 7);
  const { warnings } = attributeText(
    trainAttributor(syntheticDocuments(), { method: 'one-class' }),
    `${poem}Explicit liber.`,
  );
  assert.match(
    warnings.find(({ code }) => code === 'unscanned-lines').message,
    /1 of 21 lines.*“Explicit liber.”/,
  );
});

test('the four rhythms, another, and one that spelling leaves open', () => {
  const endings = {
    'illum deduxit': 'planus',
    'resilire tentauerit': 'tardus',
    'hominem recepistis': 'velox',
    'agnos admittatis': 'trispondaicus',
    'esse non potest': 'planus',
    'bellum gessit': 'other',
    'semper amicus': 'unknown',
  };
  assert.equal(Object.keys(endings).map(cursusOf), Object.values(endings));
  assert.equal(
    countCursus('Tandem illum defendit. Amen. Ecce hominem recepistis! Sine fine'),
    [1, 0, 1, 0, 0, 0],
  );
});

test("Wilson's interval", () => {
  shareInterval(5, 20).forEach((edge, at) => close(edge, [0.1119, 0.4687][at], 1e-4));
});

test.run();
