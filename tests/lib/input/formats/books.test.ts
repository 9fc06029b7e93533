import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';
import { whyNoDocument } from '../../../../lib/input/document-names.js';
import { zipOf } from '../../../support/zenodo.js';

const page = (body) =>
  `<html xmlns="http://www.w3.org/1999/xhtml"><head><link rel="stylesheet" href="../s.css"/></head><body>${body}</body></html>`;
const item = (id, href, more = '') =>
  `<item id="${id}" href="${href}" media-type="application/xhtml+xml" ${more}/>`;
const MANIFEST = [
  item('a', 't/z%20z.xhtml'),
  item('b', 't/b.xhtml'),
  item('nav', 't/n.xhtml', 'properties="scripted nav"'),
  item('toc', 't/toc.xhtml'),
  item('notes', 't/notes.xhtml'),
  item('lost', 't/lost.xhtml'),
  '<item id="picture" href="p.png" media-type="image/png" fallback="b"/>',
].join('');
const spine = (...ids) =>
  ids.map((id) => `<itemref idref="${id}" linear="${id === 'notes' ? 'no' : 'yes'}"/>`).join('');
const book = (itemrefs, more = {}) =>
  cleanText(
    zipOf({
      'META-INF/container.xml':
        '<container><rootfiles><rootfile full-path="O/c.opf"/></rootfiles></container>',
      'O/c.opf': `<package><manifest>${MANIFEST}</manifest><spine>${itemrefs}</spine><guide><reference type="toc" href="t/toc.xhtml"/><reference type="toc" href="t/b.xhtml#toc"/></guide></package>`,
      'O/s.css': '.up { vertical-align: super }',
      'O/t/b.xhtml': page('<h2>Caput</h2><p>Dux manet.</p>'),
      'O/t/z z.xhtml': page('<p>Rex<span class="up">a</span> abit.</p>'),
      'O/t/n.xhtml': page('<p>Index</p>'),
      'O/t/toc.xhtml': page('<p>Tabula</p>'),
      'O/t/notes.xhtml': page(`<p>${'nota '.repeat(20)}</p>`),
      ...more,
    }),
  );

test('an EPUB is its spine, in order and without contents', () => {
  assert.is(book(spine('nav', 'toc', 'a', 'b')).text, 'Rex abit. Dux manet.');
  assert.is(book(spine('picture', 'a')).text, 'Dux manet. Rex abit.');
  assert.is(whyNoDocument('Dante_Epistola.epub'), undefined);
});

test('pages outside the reading order count as left out', () => {
  const { text, warnings } = book(spine('a', 'notes'));
  assert.is(text, 'Rex abit.');
  assert.match(warnings[0].message, 'pages outside the reading order (20)');
});

test('a damaged or encrypted EPUB is refused, but not one with an obfuscated font', () => {
  const locking = (uri) => ({
    'META-INF/encryption.xml': `<encryption><CipherReference URI="${uri}"/></encryption>`,
  });
  assert.throws(() => book(spine('a', 'lost')), /"O\/t\/lost.xhtml" is missing/);
  assert.throws(() => book(spine('a', 'x')), /names "x", which its manifest lacks/);
  assert.throws(() => book(''), /no page of text/);
  assert.throws(() => book(spine('a'), { 'O/c.opf': '<package>' }), /in its part "O\/c.opf", line 1/);
  assert.throws(() => book(spine('a'), locking('O/t/z%20z.xhtml')), /encrypted/);
  assert.is(book(spine('a'), locking('O/font.otf')).text, 'Rex abit.');
});

const string = (content, more = '') => `<String CONTENT="${content}" ${more}/>`;
const block = (lines, more = '') =>
  `<TextBlock ${more}>${lines.map((line) => `<TextLine>${line}</TextLine>`).join('\n')}</TextBlock>`;
const alto = (...blocks) =>
  cleanText(
    `<alto><Description><fileName>folium</fileName></Description><Tags><OtherTag ID="m" LABEL="MarginTextZone:note"/><OtherTag ID="t" LABEL="MainZone"/></Tags>
     <Layout><Page><TopMargin>${block([string('Liber')])}</TopMargin><PrintSpace>${blocks.join('')}</PrintSpace></Page></Layout></alto>`,
  ).text;

test('ALTO joins a broken word, however the break is marked', () => {
  const whole = 'SUBS_CONTENT="colores"';
  for (const half of [
    string('colo-'),
    string('colo¬'),
    `${string('colo')}<HYP CONTENT="-"/>`,
    `${string('colo-')}<HYP CONTENT="-"/>`,
    string('colo', `SUBS_TYPE="HypPart1" ${whole}`),
  ])
    assert.is(
      alto(
        block([`${string('Ecce')}<SP/>${half}`]),
        block([string('res.', `SUBS_TYPE="HypPart2" ${whole}`)]),
      ),
      'Ecce colores.',
    );
});

test('ALTO is read without margins, notes and alternatives', () => {
  const words = `<String CONTENT="Rex"><ALTERNATIVE>Lex</ALTERNATIVE></String>${string('*')}${string('n', 'SUBS_TYPE="Abbreviation" SUBS_CONTENT="non"')}`;
  assert.is(
    alto(block([words, string('abit.')], 'TAGREFS="t"'), block([string('nota')], 'TAGREFS="m"')),
    'Rex non abit.',
  );
});

test.run();
