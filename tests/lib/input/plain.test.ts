import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../lib/input/clean.js';
import { findNearCopies, sketchOf } from '../../../lib/input/copies.js';
import { plainWords } from '../../../lib/text/words.js';
import { letter } from '../../support/rig.js';

const clean = (content, normalise = 'edition') => cleanText(content, { normalise });
const warning = (content, code) => clean(content).warnings.find((each) => each.code === code);

const PLAIN = 'Cœlum “façit” gratiam, ut ait: *hoc est*.\nVir autem però uenit et dixit.\n';

const SAVED = {
  'UTF-8 with a BOM': `\ufeff${PLAIN}`,
  'UTF-16LE': iconv.encode(PLAIN, 'utf-16le', { addBOM: true }),
  'UTF-16BE': iconv.encode(PLAIN, 'utf-16be', { addBOM: true }),
  'UTF-16 without a BOM': iconv.encode(PLAIN, 'utf-16le'),
  'Windows-1252': iconv.encode(PLAIN, 'windows-1252'),
  CRLF: PLAIN.replaceAll('\n', '\r\n'),
  CR: PLAIN.replaceAll('\n', '\r'),
  'hard-wrapped': PLAIN.replaceAll(' ', '\n'),
  decomposed: PLAIN.normalize('NFD'),
  'no-break spaces': PLAIN.replaceAll(' ', '\u00a0'),
  'soft hyphens': PLAIN.replace('gratiam', 'gra\u00adti\u00ad\nam'),
  'colour codes': `\x1b[1;31m${PLAIN}\x1b[0m`,
  'v for u': PLAIN.replace('uenit', 'venit'),
};

for (const [name, content] of Object.entries(SAVED)) {
  test(`${name} reads like the clean file`, () => {
    for (const normalise of ['edition', 'archive']) {
      assert.is(clean(content, normalise).text, clean(PLAIN, normalise).text);
      assert.is(clean(content, normalise).words, 13);
    }
  });
}

test("an editor's spelling and marks are folded, but not in the archive", () => {
  const edited =
    '1. Jūlĭus [2] cælum ﬁnit, “poëta” <et> di[x]it ‘pœnam’ [f. 12r]. § 2. IV. Sen-\ntentia (3a) †eius† est12 . M. Cato.';
  assert.is(
    clean(edited).text,
    `Iulius caelum finit, "poeta" et dixit 'poenam'. Sententia eius est. M. Cato.`,
  );
  assert.is(clean('Jūlĭus [2] cælum.', 'archive').text, 'Jūlĭus [2] cælum.');
});

test('citations leave nothing in their place, asterisks before braces', () => {
  assert.is(clean('a*b\nc*d {e *f* g} h.').text, 'ad h.');
});

test('marks out of step are found with their line and words; padded marks are not', () => {
  const slipped =
    'Dixit: *unum*.\nAit: *duo. Prosa auctoris hic est: *tres*, et prosa altera: *quattuor*. Item quinque*.';
  assert.is(warning(slipped, 'citations-out-of-step').line, 2);
  assert.match(warning(slipped, 'citations-out-of-step').message, /in 3 places.* at least 3 words/);
  assert.is(warning('Ut hic: * unum *; et hic: * duo. * Item * tres *.', 'citations-out-of-step'), undefined);
});

for (const [content, cause] of [
  [' \n', /is empty/],
  ['*Omnia citata.* {Tutto.}', /all citation/],
  ['Prima.\nAit *hoc*.\nAit *illud.\n', /\* on line 3 is never closed/],
  ['Ait *hoc.\nProsa *illud*.\nProsa *aliud*.', /\* on line 1 is never closed/],
  ['Prima.\nAit {hoc.\nAit {illud}.', /\{ on line 2 is never closed/],
  ['%PDF-1.7\n', /a PDF file/],
  ['PK\x03\x04word/', /not a readable zip/],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /a Word/],
  [Buffer.from([1, 0, 0, 2, 7, 9, 0, 0]), /binary data/],
  [Buffer.concat([Buffer.from('però però\n'), Buffer.from([0xe8, 0x20])]), /line 2 is not UTF-8/],
]) {
  test(`refuses with ${cause}`, () => assert.throws(() => clean(content), cause));
}

test('Greek is kept and reported, also where a citation removes it', () => {
  const text = 'Dixit.\nHoc est λόγος, ut ait *ἐν ἀρχῇ*.';
  assert.match(clean(text).text, 'λόγος');
  assert.match(warning(text, 'other-script').message, /3 words.*1 kept.*2 removed/);
});

test('a text without sentence marks is reported', () => {
  assert.match(warning('in principio erat uerbum', 'no-sentence-marks').message, 'no sentence marks');
});

for (const [source, expected] of [
  ['Unus * * * duo *citatum* tres ** quattuor.', 'Unus duo tres quattuor.'],
  ['Unus.\n*\nDuo.\n  *  \nTres.', 'Unus. Duo. Tres.'],
  ['Unus *cita *** tum* duo.', 'Unus duo.'],
  ['Unus *primum.**Alterum* duo *tertium* *quartum* tres.', 'Unus duo tres.'],
  ['Unus *citatum* * * * duo * * * *aliud* tres.', 'Unus duo tres.'],
  ['Unus * duo tres.', 'Unus duo tres.'],
  ['Coe+rcuit &lt;et&gt; uicit.', 'Coercuit et uicit.'],
  ['CĘSAR prǽmia tantùm dedit λόγῳ et abiit.', 'CAeSAR praemia tantum dedit λόγῳ et abiit.'],
]) {
  test(`reads ${JSON.stringify(source)}`, () => assert.is(clean(source).text, expected));
}

test('the archive still pairs every asterisk, and keeps its accents', () => {
  assert.is(clean('Unus * * * duo * * * trés.', 'archive').text, 'Unus trés.');
});

test('marks that could be gaps are counted, and can be switched off', () => {
  const text = 'Unus * duo tres quattuor * quinque {sex.';
  assert.match(warning(text.replace('{', ''), 'ambiguous-marks').message, 'has 3 words between asterisks');
  assert.is(
    cleanText(text, { normalise: 'edition', citations: 'marks-off' }).text,
    'Unus duo tres quattuor quinque sex.',
  );
});

test('a text in another language is read as it always was', () => {
  for (const text of [
    'The Miller\nThe boy went to the café with a sack of flour.\nBack to the Index',
    'Nel mezzo del cammin di nostra uita mi ritrouai per una selua oscura, ché la diritta uia era smarrita. Però è così.',
  ]) {
    const { text: cleaned, language, warnings } = clean(text);
    assert.equal([cleaned, language, warnings], [text.replaceAll('\n', ' '), 'other', []]);
  }
});

test('a passage in another language is warned of', () => {
  const text = `${letter('Fictus', 1)}\nThe editor has taken this reading from the margin of the oldest copy.\n${letter('Fictus', 2)}`;
  assert.match(warning(text, 'partly-not-latin').message, '13 words in 1 line');
});

test('an excerpt is a near copy, and another text in the same style is not', () => {
  const words = plainWords(letter('Fictus', 1, 60));
  const copies = findNearCopies(
    [words, plainWords(letter('Fictus', 2, 60)), words.slice(200, 600)].map(sketchOf),
  );
  assert.equal(copies, [{ first: 0, second: 2, share: 1 }]);
});

test('a first line of Latin stays, though a word of it looks English, and an English one goes', () => {
  const keeps = (line) =>
    cleanText(`${line}\nRex cum canibus in siluam exiit et ceruum non cepit.`).text.length > 53;
  const latin = [
    'Have, mi Torani, frater carissime',
    'Have, Caesar!',
    'He sunt are deorum',
    'Graeci on uocant quod est',
    'Quid for, amice, tibi?',
  ];
  const english = [
    'Notes on Martial',
    'Home',
    'Search this site',
    'We have moved',
    'Texts are free',
    'Back to Martial',
    'Edited by Lindsay',
    'Click here for more',
    'Cicero on Amicitia',
    'Seneca: On Anger I',
  ];
  assert.equal([...latin, ...english].filter(keeps), latin);
});

test.run();
