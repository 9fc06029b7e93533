import fs from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';
import { zipOf } from '../../../support/zenodo.js';

const fixture = (name) => fs.readFileSync(new URL(`../../../fixtures/readers/${name}`, import.meta.url));
const words = (bytes) =>
  cleanText(bytes)
    .text.toLowerCase()
    .match(/\p{L}+/gu)
    ?.join(' ');

for (const { kind, file, expected_words } of JSON.parse(fixture('cases.json').toString()))
  if (/^(?:docx|odt)-/.test(kind)) test(kind, () => assert.is(words(fixture(file)), expected_words));

const WORD = 'http://schemas.openxmlformats.org/wordprocessingml/2006/main';
const STRICT = 'http://purl.oclc.org/ooxml/wordprocessingml/main';
const DECLARED = `xmlns:w="${WORD}" xmlns:c="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:new="http://schemas.microsoft.com/office/word/2010/wordml" xmlns:odd="urn:odd"`;
const set = (name, value) => `<w:${name} w:val="${value}"/>`;
const r = (text, properties = '') => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const p = (runs, properties = '') => `<w:p><w:pPr>${properties}</w:pPr>${runs}</w:p>`;
const style = (type, id, { parent = '', run = '', paragraph = '', name = id, more = '' } = {}) =>
  `<w:style w:type="${type}" w:styleId="${id}" ${more}>${set('name', name)}${set('basedOn', parent)}<w:pPr>${paragraph}</w:pPr><w:rPr>${run}</w:rPr></w:style>`;
const documentOf = (body) => `<w:document ${DECLARED}><w:body>${body}</w:body></w:document>`;
const stylesOf = (styles) => `<w:styles ${DECLARED}>${styles}</w:styles>`;
const word = (body, styles = '') =>
  words(zipOf({ 'word/document.xml': documentOf(body), 'word/styles.xml': stylesOf(styles) }));
const relating = (type, target) =>
  `<Relationships><Relationship Type="http://purl.oclc.org/ooxml/officeDocument/relationships/${type}" Target="${target}"/></Relationships>`;

for (const [name, on, off] of [
  ['vanish', 'true', '0'],
  ['strike', '1', 'false'],
  ['dstrike', 'on', 'off'],
  ['vertAlign', 'superscript', 'baseline'],
  ['position', '6', '4'],
  ['position', '3pt', '-8'],
])
  test(`Word: ${name} ${on} is inherited, and switched off by a derived style or directly`, () => {
    const styles = ['paragraph', 'character'].map(
      (type) =>
        style(type, `${type}A`, { run: set(name, on), parent: `${type}B` }) +
        style(type, `${type}B`, { parent: `${type}A` }) +
        style(type, `${type}C`, { parent: `${type}B`, run: set(name, off) }),
    );
    const body =
      p(r('rex ') + r('nota ', set('rStyle', 'characterB')) + r('mane', set('rStyle', 'characterC'))) +
      p(r('nota ') + r('exiit', set(name, off)), set('pStyle', 'paragraphB')) +
      p(r('solus'), `<w:rPr>${set(name, on)}</w:rPr>`);
    assert.is(word(body, styles.join('')), 'rex mane exiit solus');
  });

test('Word: two levels of style undo a toggle, but no other property', () => {
  for (const [name, expected] of [
    ['vanish', 'rex exiit'],
    ['strike', 'rex exiit'],
    ['dstrike', 'rex'],
  ]) {
    const run = `<w:${name}/>`;
    const body = p(r('rex')) + p(r('exiit', set('rStyle', 'C')), set('pStyle', 'P'));
    assert.is(word(body, style('paragraph', 'P', { run }) + style('character', 'C', { run })), expected);
  }
});

test('Word: the defaults of the document, the default style and the style of a table apply', () => {
  const run = '<w:vanish/>';
  const note = p(r('nota'));
  const king = p(r('rex', set('vanish', 0)));
  const defaults = `<w:docDefaults><w:rPrDefault><w:rPr>${run}</w:rPr></w:rPrDefault></w:docDefaults>`;
  assert.is(word(note + king, defaults), 'rex');
  assert.is(word(note + king, style('paragraph', 'N', { run, more: 'w:default="1"' })), 'rex');
  const table = `<w:tbl><w:tblPr>${set('tblStyle', 'T')}</w:tblPr><w:tr><w:tc>${note}</w:tc></w:tr></w:tbl>`;
  assert.is(word(table + p(r('rex')), style('table', 'T', { run })), 'rex');
});

test('Word: headings by descent and by outline level', () => {
  const styles =
    style('paragraph', 'Titel', { name: 'Title' }) +
    style('paragraph', 'A', { parent: 'Titel' }) +
    style('paragraph', 'B', { parent: 'A' }) +
    style('paragraph', 'C', { paragraph: set('outlineLvl', 8) }) +
    style('paragraph', 'D', { parent: 'C' });
  const body =
    p(r('liber'), set('pStyle', 'B')) +
    p(r('caput'), set('pStyle', 'D')) +
    p(r('rex'), set('pStyle', 'D') + set('outlineLvl', 9));
  assert.is(word(body, styles), 'rex');
});

test('Word: a drop cap begins the next paragraph, and another frame does not', () => {
  const frame = (kind) => `<w:framePr w:dropCap="${kind}"/>`;
  const body = `${p(r('R'), set('pStyle', 'I'))}<w:bookmarkEnd/>${p(r('ex'))}${p(r('a'), frame('none'))}${p(r('foro'))}`;
  assert.is(word(body, style('paragraph', 'I', { paragraph: frame('margin') })), 'rex a foro');
});

test('Word: one branch of alternate content is read, and no text box', () => {
  const choice = (needs, content) => `<c:Choice Requires="${needs}">${content}</c:Choice>`;
  const either = (choices, fallback) =>
    `<c:AlternateContent>${choices}<c:Fallback>${fallback}</c:Fallback></c:AlternateContent>`;
  const box = (kind) => `<w:${kind}><w:txbxContent>${p(r('nota'))}</w:txbxContent></w:${kind}>`;
  const body =
    either(choice('new odd', p(r('nota'))), p(r('rex'))) +
    p(either(choice('odd', r('nota')) + choice('new', r('exiit ')), r('nota'))) +
    p(`<w:r>${either(choice('new', box('drawing')), box('pict'))}</w:r>`);
  assert.is(word(body), 'rex exiit');
});

test('Word: a content control is read unless it shows its prompt', () => {
  const control = (properties, content) =>
    `<w:sdt><w:sdtPr>${properties}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
  const body =
    control('<w:showingPlcHdr/>', p(r('nota'))) +
    control('', p(r('rex ') + control(set('showingPlcHdr', 0), r('exiit'))));
  assert.is(word(body), 'rex exiit');
});

test('Word: text that it takes from another document is not passed over in silence', () => {
  const read = (body) => cleanText(zipOf({ 'word/document.xml': documentOf(body) }));
  assert.equal(read(p(r('Rex exiit.'))).warnings, []);
  const { warnings } = read(`${p(r('Rex exiit.'))}<w:altChunk/>${p('<w:subDoc/>')}`);
  assert.match(warnings[0].message, 'the text of 2 other documents');
  assert.throws(() => read('<w:altChunk/>'), /no text is left: it shows the text of 1 other document/);
});

test('Word: parts are found by their relationships, and names by their namespaces', () => {
  const strict = (xml) =>
    xml
      .replace(`xmlns:w="${WORD}"`, `xmlns="${STRICT}" xmlns:a="${STRICT}"`)
      .replace(/(?<=<\/?)w:/g, '')
      .replaceAll(' w:', ' a:');
  const foreign = '<r><t xmlns="urn:odd">nota</t></r>';
  const parts = {
    '_rels/.rels': relating('officeDocument', '/Liber/textus%20meus.xml'),
    'liber/_rels/textus meus.xml.rels': relating('styles', './../forma.xml'),
    'liber/textus meus.xml': strict(
      documentOf(p(r('caput'), set('pStyle', 'A')) + p(r('rex', set('vanish', 0)) + foreign)),
    ),
    'word/document.xml': documentOf(p(r('nota'))),
  };
  const styles = strict(stylesOf(style('paragraph', 'A', { name: 'heading 2' })));
  assert.is(words(zipOf({ ...parts, 'forma.xml': styles })), 'rex');
  assert.throws(() => words(zipOf(parts)), /its part "forma.xml" is missing\. Open it/);
});

const OPEN = Object.entries({ o: 'office', s: 'style', t: 'text', d: 'drawing' })
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(' ');
const openStyle = (family, name, properties, parent = '') =>
  `<s:style s:family="${family}" s:name="${name}" s:parent-style-name="${parent}"><s:text-properties ${properties}/></s:style>`;
const span = (name, text) => `<t:span t:style-name="${name}">${text}</t:span>`;
const line = (name, text) => `<t:p t:style-name="${name}">${text}</t:p>`;
const open = (body, { automatic = '', common = '', ofHeaders = '' } = {}) =>
  words(
    zipOf({
      'content.xml': `<o:document-content ${OPEN}><o:automatic-styles>${automatic}</o:automatic-styles><o:body><o:text>${body}</o:text></o:body></o:document-content>`,
      'styles.xml': `<o:document-styles ${OPEN}><o:styles>${common}</o:styles><o:automatic-styles>${ofHeaders}</o:automatic-styles></o:document-styles>`,
    }),
  );

for (const [name, on, off] of [
  ['t:display', 'none', 'true'],
  ['s:text-line-through-style', 'wave', 'none'],
  ['s:text-position', '33% 58%', '0% 100%'],
  ['s:text-position', 'super', '-33% 58%'],
])
  test(`OpenDocument: ${name} ${on} is inherited within its family, and can be switched off`, () => {
    const [isOn, isOff] = [on, off].map((value) => `${name}="${value}"`);
    const common =
      openStyle('text', 'A', isOn, 'B') + openStyle('text', 'B', '', 'A') + openStyle('paragraph', 'P', isOn);
    const automatic = openStyle('text', 'T1', '', 'B') + openStyle('text', 'T2', isOff, 'B');
    const body =
      line('A', `rex ${span('T1', 'nota')} ${span('T3', 'mane')}`) + line('P', `nota ${span('T2', 'exiit')}`);
    assert.is(open(body, { common, automatic, ofHeaders: openStyle('text', 'T3', isOn) }), 'rex mane exiit');
  });

test('OpenDocument: no hidden sections or fields, placeholders, shapes or derived headings', () => {
  const note = line('', 'nota');
  const body =
    `<t:section t:display="none">${note}</t:section><t:section>${line('', 'rex')}</t:section>` +
    `<d:g><d:ellipse>${note}</d:ellipse></d:g>${line('P1', 'caput')}` +
    line('', 'nota<t:hidden-paragraph t:is-hidden="true"/>') +
    line('', `<t:placeholder>nota</t:placeholder> exiit <d:line>${note}</d:line>`);
  const common = openStyle('paragraph', 'A', '', 'Heading_20_2') + openStyle('paragraph', 'B', '', 'A');
  assert.is(open(body, { common, automatic: openStyle('paragraph', 'P1', '', 'B') }), 'rex exiit');
});

test.run();
