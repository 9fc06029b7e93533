import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { attributeText, countCursus, cursusOf, scanLine, trainAttributor } from '../../../lib/index.js';
import { measuredPassages } from '../../../lib/methods/one-class/passages.js';
import { shareInterval } from '../../../lib/metrics/shares.js';
import { prosodicWords } from '../../../lib/prosody/marks.js';
import { isVerse, linesOf } from '../../../lib/prosody/scansion.js';
import { readingsOf } from '../../../lib/prosody/syllables.js';
import { syntheticDocuments } from '../../support/methods.js';
import { close, letter } from '../../support/rig.js';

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

const assertEndings = (endings) => {
  for (const [ending, kind] of Object.entries(endings))
    for (const spelt of [ending, ending.normalize('NFD'), ending.toUpperCase()])
      assert.is(cursusOf(spelt), kind, spelt);
};

test('macrons, breves and accents settle a penult, also against the list of endings', () => {
  assertEndings({
    'uerba fidēlis': 'planus',
    'uerba fidélis': 'planus',
    'semper amîcus': 'planus',
    'ille cecīdit': 'planus',
    'ille recĭdit': 'other',
    'ille concĭdĕrat': 'tardus',
    'hominem recĭdit': 'tardus',
    'ille cécidit': 'other',
    'ille cecídit': 'planus',
    'ille recídere': 'tardus',
    'ille cecī\u0306dit': 'unknown',
    'nocte latĕbrae': 'other',
    'esse circumdăre': 'tardus',
    'uicit Darīus': 'planus',
    'dŏmĭnus amāuit': 'trispondaicus',
    'illum dedŭxit': 'planus',
    'uerba fĭdelis': 'unknown',
  });
});

test('ę and ligatures are diphthongs, and a mark on either letter parts one', () => {
  assertEndings({
    'semper adhęret': 'planus',
    'semper adhȩret': 'planus',
    'semper adhæret': 'planus',
    'semper adha\u035eeret': 'planus',
    'semper amœnus': 'planus',
    'uerba Iudęi': 'planus',
    'gentes relĭquę': 'other',
    'tulit et æra': 'planus',
    'uidit Phaëthontem': 'trispondaicus',
    'uidit Menelāus': 'trispondaicus',
    'uenit Michaēlis': 'trispondaicus',
    'opus perﬁcĭo': 'tardus',
  });
});

test('a penult without a macron is short only where the edition marks every long vowel', () => {
  const ending = 'Ille recidit.';
  assert.equal(countCursus(`${'bonōrum ratiōnem '.repeat(5)}${ending}`), [0, 0, 0, 0, 1, 0]);
  assert.equal(countCursus(`${'bonorum causā ratiōnem '.repeat(10)}${ending}`), [0, 0, 0, 0, 0, 1]);
  assert.equal(countCursus(`bonōrum ${ending}`), [0, 0, 0, 0, 0, 1]);
});

test('i is a vowel in compounds of eo, and a consonant in those of iacio, iungo and iuuo', () => {
  assertEndings({
    'domum introiit': 'tardus',
    'agmine praeiit': 'tardus',
    'domum introiuit': 'trispondaicus',
  });
  const divided =
    `i-it i-e-rat i-uit ab-i-it ad-i-e-rat ad-i-uit ex-i-uit trans-i-ens per-i-is-se in-ter-i-it prae-i-it pre-i-e-rant
    co-i-it co-e-unt in-tro-e-unt in-tro-i-ens an-te-i-uit cir-cum-i-it prae-ter-i-it red-i-it ab-i-jt ab-i-it-que prę-i-it
    in-te-ri-or su-pe-ri-us pe-ri-o-dus a-bi-es ex-u-it fi-li-j iam ie-cit iu-uit ab-ie-cit ob-ii-cit pro-ie-cit de-ie-rat
    sub-ia-cet con-iunx con-iun-ti-o con-iu-gis ad-iu-uat ad-iu-vit ad-iu-men-tum per-iu-rus in-ius-tus prae-iu-di-cat ius-iu-ran-dum
    con-ue-nit coe-tus ma-ior`.split(/\s+/);
  for (const word of divided) {
    const [{ syllables }] = readingsOf(prosodicWords(word.replaceAll('-', ''))[0]);
    assert.is(syllables.length, word.split('-').length, word);
  }
});

test('the scanner follows the marks', () => {
  // Aeneid 1.1 with its quantities, and with two that no hexameter allows.
  assert.is(scanLine('Armă vĭrumquĕ cănō, Trōiæ quī prīmŭs ăb ōrīs').cost, 0);
  assert.is(scanLine('Armā vīrumquē cānō, Trōiæ quī prīmŭs ăb ōrīs'), undefined);
});

test("Wilson's interval", () => {
  shareInterval(5, 20).forEach((edge, at) => close(edge, [0.1119, 0.4687][at], 1e-4));
});

test.run();
