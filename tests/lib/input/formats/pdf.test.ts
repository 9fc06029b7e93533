// fixtures/pdf/make.ts sets one model-written text as several editions.
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { InputError } from '../../../../lib/errors.js';
import { cleanPdfText } from '../../../../lib/input/formats/pdf/clean.js';
import { readPdf, textOfPages } from '../../../../lib/input/formats/pdf/read.js';
import { ROOT } from '../../../support/needs.js';
import { score } from '../../../support/pdf-score.js';

const fixture = (name) => fs.readFileSync(path.join(ROOT, 'tests/fixtures/pdf', name));
const TEXT = fixture('text.txt').toString();

for (const name of ['reledmac-left', 'reledmac-right', 'latex-columns', 'writer-left', 'writer-columns'])
  test(`${name}.pdf gives the author's words in their order, and no others`, async () => {
    const { text, warnings } = await readPdf(fixture(`${name}.pdf`));
    assert.equal(score(TEXT, text).faults, []);
    assert.is(warnings.length, 1);
    for (const said of ['running heads', 'line numbers', 'smaller type', 'Look at what was kept'])
      assert.match(warnings[0].message, said);
  });

const whole = fixture('writer-left.pdf');
for (const [name, bytes, message] of [
  ['a scan', fixture('scan.pdf'), 'probably a scan'],
  ['an encrypted file', fixture('encrypted.pdf'), 'is encrypted'],
  ['a broken download', whole.subarray(0, -20), 'is damaged'],
  ['a file with nothing between its ends', Buffer.from('%PDF-1.4\n%%EOF'), 'is damaged'],
] as const)
  test(`${name} is refused as such`, async () => {
    const error = await readPdf(bytes).catch((thrown) => thrown);
    assert.instance(error, InputError);
    assert.match(error.message, message);
  });

const run = (text, line, { left = 50, size = 10, isLevel = true } = {}) => {
  return { text, left, right: left + (text.length * size) / 2, baseline: 100 + 12 * line, size, isLevel };
};
const page = (...lines) => lines.map((text, line) => run(text, line));
const LATIN = TEXT.match(/(?:\S+\s){8}/g).map((line) => line.trim());
const latin = (from) => page(...LATIN.slice(from, from + 8));
const messages = ({ warnings }) => warnings.map(({ message }) => message).join('\n');

test('a word is joined across a page, its number and a running head', () => {
  const { text } = textOfPages([
    [run('7 Liber primus', -2), ...page('Erat in finibus', 'vallis quaedam', 'silvis circum-')],
    [run('Caput alterum 8', -2), ...page('data, quam neque', 'pastores neque', 'venatores norant.')],
  ]);
  assert.is(
    text.replaceAll('\n', ' '),
    'Erat in finibus vallis quaedam silvis circumdata, quam neque pastores neque venatores norant.',
  );
});

test('a refrain that opens two pages is no running head', () => {
  const { text } = textOfPages(
    [0, 8].map((from) => page('Ave maris stella', ...LATIN.slice(from, from + 8))),
  );
  assert.is(text.match(/Ave maris stella/g).length, 2);
});

test('two columns under a long paragraph are read one after the other', () => {
  const wide = page(...[0, 2, 4, 6].map((at) => `${LATIN[at]} ${LATIN[at + 1]}`));
  const narrow = LATIN.slice(8, 16).map((text, at) => run(text, 4 + (at % 4), { left: at < 4 ? 50 : 450 }));
  const runs = [...wide.map((each) => ({ ...each, right: 850 })), ...narrow];
  assert.equal(score(LATIN.slice(0, 16).join(' '), textOfPages([runs]).text).faults, []);
});

test('smaller type within the text is kept, and a stamp across it is not', () => {
  const runs = [...latin(0), run('arma virumque', 8, { size: 8 }), run('ut ait poeta.', 9)];
  const read = textOfPages([[...runs, run('Specimen', 4, { isLevel: false })]]);
  assert.match(read.text, 'arma virumque\nut ait');
  assert.not.match(read.text, 'Specimen');
  assert.match(messages(read), 'at an angle (1 word, such as "Specimen")');
});

test('a page of translation is dropped, and it and a page without text are named', () => {
  const english = page(
    ...'abcdef'.split('').map((each) => `and it was in the year ${each} that he came to the town`),
  );
  const read = textOfPages([latin(0), english, [], latin(8)]);
  assert.equal(score(LATIN.slice(0, 16).join(' '), read.text).faults, []);
  assert.match(messages(read), /not Latin \(page 2\)[^]*no text on page 3;/);
  assert.match(textOfPages([english]).text, 'the town');
});

test('a scan with a stamp on each page is still a scan', () => {
  assert.throws(() => textOfPages([1, 2, 3].map(() => page('Digitized by a library'))), /may be a scan/);
});

test('signs that are no letters are warned of, or refused where they are many', () => {
  assert.match(messages(textOfPages([page(...LATIN.slice(0, 4), 'in \ue001nibus')])), 'has 1 sign for which');
  assert.throws(() => textOfPages([page('a\x01\x02\x03 b\ue001\ue002')]), /fonts of this PDF/);
});

test("TeX's loose accents and ligatures are read, and a stray asterisk stops nothing", () => {
  const read = textOfPages([page('Ait po¨eta *hoc', 'et \x1cnit.')]);
  assert.is(cleanPdfText(read, { normalise: 'edition' }).text, 'Ait poeta hoc et finit.');
});

test.run();
