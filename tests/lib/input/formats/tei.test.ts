import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';
import { teiAuthor, teiTitle } from '../../../../lib/input/formats/tei.js';
import { SHARED, suiteNeeding } from '../../../support/needs.js';
import { Rig } from '../../../support/rig.js';

const read = (xml) => cleanText(xml, { normalise: 'edition' }).text;
const p5 = (body) =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader>Caput</teiHeader><text><front><p>Ante</p></front><body>${body}</body><back>Post</back></text></TEI>`;
const tei2 = (declarations, body) =>
  `<!DOCTYPE TEI.2 SYSTEM "tei2.dtd" [${declarations}]><TEI.2><text><body><p>${body}</p></body></text></TEI.2>`;

test('only the body is read, without notes, headings and deletions', () => {
  assert.is(
    read(
      p5(
        '<head>Titulus</head><p>Pri<hi>ma</hi><note>nota</note> pars<del>mala</del>.</p><p>Secun<lb break="no"/>\n da<lb/>pars * est.</p>',
      ),
    ),
    'Prima pars. Secunda pars est.',
  );
});

test('app and choice give one reading', () => {
  const body =
    '<app><rdg>b</rdg><lem>unus</lem></app> <app><rdgGrp><rdg>duo</rdg></rdgGrp><rdg>c</rdg></app> <choice><sic>trs</sic> <corr>tres</corr></choice> <choice><abbr>q.</abbr><expan>q<ex>ue</ex></expan></choice>.';
  assert.is(read(p5(`<p>${body}</p>`)), 'unus duo tres que.');
});

test('quote, cit and foreign are citations; direct speech is not', () => {
  assert.is(
    read(
      p5(
        '<p>Ait <quote>a</quote> et <cit><quote>b</quote><bibl>c</bibl></cit> et <foreign>d</foreign> <q>salue</q>.</p>',
      ),
    ),
    'Ait et et salue.',
  );
});

test("TEI.2 entities are read, the file's own too", () => {
  assert.is(
    read(tei2('<!ENTITY que "qu&#233;">', 'C&aelig;sar &amp; p&oelig;na&que;.')),
    'Caesar et poenaque.',
  );
});

test('an external entity is not loaded, and nested ones do not explode', () => {
  const secret = new Rig({ 'secret.txt': 'arcanum' }).path('secret.txt');
  assert.throws(() => read(tei2(`<!ENTITY x SYSTEM "file://${secret}">`, '&x;')), /unknown entity &x;/);
  assert.throws(() => read(tei2('<!ENTITY a "ha"><!ENTITY b "&a;&a;">', '&b;')), /unknown entity &b;/);
});

test('broken XML, other XML and TEI without a body are refused', () => {
  assert.throws(() => read(p5('\n<p>Una</q>')), /line 2 of this XML/);
  assert.throws(() => read('<?xml version="1.0"?><svg/>'), /not TEI/);
  assert.throws(() => read('<TEI><text/></TEI>'), /no <body>/);
});

for (const [body, expected] of [
  [
    '<castList><castItem>Dauus</castItem></castList><sp><speaker>D.</speaker><l>Abi<stage>exit</stage>domum.</l></sp>',
    'Abi domum.',
  ],
  [
    '<div subtype="MSS"><p>C = codex.</p></div><div n="index"><p>Aqua.</p></div><ab><title>Caput</title></ab><p>Uale.</p>',
    'Uale.',
  ],
  ['<div type="commentary"><p>Seruius haec dicit.</p></div>', 'Seruius haec dicit.'],
  [
    '<p><expan><abbr>L.</abbr><ex>ucius</ex></expan> <expan><abbr>C.</abbr><ex>Gaio</ex></expan> <abbr>M.</abbr><expan>Marcum</expan> <abbr>T.<expan>Titi</expan></abbr> <expan>co<ex>n</ex>s<ex>ul</ex></expan>.</p>',
    'Lucius Gaio Marcum Titi consul.',
  ],
  [
    '<p>Fruc<note>n</note>tum colo<note>n</note>no uirum<note>n</note>que dedit<note>n</note>amico par<del>a</del>ta.</p>',
    'Fructum colono uirumque dedit amico parta.',
  ],
  [
    '<p>Impe<pb/>rator hostem<pb/>uicit et<anchor/>fugauit; magis<note>n</note>tratus, magistratus.</p>',
    'Imperator hostem uicit et fugauit; magistratus, magistratus.',
  ],
  [
    '<p>Hi<note>n</note>omnes lingua<pb/>legibus illud<milestone/>faciunt, rex<note>n</note>urbem.</p>',
    'Hi omnes lingua legibus illud faciunt, rex urbem.',
  ],
  [
    '<p><seg>Ueni.</seg><seg>Uidi.</seg><note>n</note>Ait<quote>hoc</quote>et consu-<note>n</note>\n<lb/>laris <w>bene</w><w>dixit</w>.</p>',
    'Ueni. Uidi. Ait et consularis bene dixit.',
  ],
  [
    '<div xml:lang="la"><p>Rex urbem cepit et abiit.</p></div><div xml:lang="en"><p>The king took the town.</p></div>',
    'Rex urbem cepit et abiit.',
  ],
  [
    '<div xml:lang="eng"><p>The king took the town and the people of the town <l xml:lang="la">urbem</l> fled.</p></div>',
    'The king took the town and the people of the town urbem fled.',
  ],
]) {
  test(`reads ${expected}`, () => assert.is(read(p5(body)), expected));
}

const warningsOf = (xml) =>
  cleanText(xml)
    .warnings.map(({ code, message }) => `${code}: ${message}`)
    .join('\n');

for (const [markup, expected] of [
  ['<expan><abbr>tes</abbr><ex>tamentum</ex></expan>', 'testamentum'],
  ['<expan><abbr>cu</abbr><ex>currit</ex></expan>', 'cucurrit'],
  ['<expan><abbr>con.</abbr>\n <ex>cilium</ex></expan>', 'concilium'],
  ['<expan><ex>Con</ex><abbr>cedit</abbr></expan>', 'Concedit'],
  ['<expan><abbr>cos.</abbr><ex>consul</ex></expan>', 'consul'],
  ['<expan><abbr>dns</abbr>dominus</expan>', 'dominus'],
  ['<expan><abbr>r</abbr><ex>es</ex> <abbr>p</abbr><ex>ublica</ex></expan>', 'res publica'],
  ['epis<subst>\n <del>c c</del>\n <add>t</add>\n</subst>ola', 'epistola'],
  ['<expan>ep<subst> <del>a</del> <add>i</add> </subst><ex>stola</ex></expan>', 'epistola'],
  ['rex<app from="#a"><lem>rex</lem><rdg>dux</rdg></app>', 'rex'],
  ['<app to="#a"><rdg>dux</rdg></app>rex', 'rex'],
  ['rex <app loc="1"><rdg>dux</rdg></app>', 'rex'],
]) {
  test(`reads ${markup}`, () => assert.is(read(p5(`<p>Ecce ${markup} est.</p>`)), `Ecce ${expected} est.`));
}

test('each document of a corpus has the apparatus that its header declares', () => {
  const document = (method, text) =>
    p5(`<p>${text}</p>`).replace(
      'Caput',
      `<encodingDesc><variantEncoding method="${method}"/></encodingDesc>`,
    );
  const corpus = `<teiCorpus>${document('location-referenced', 'Rex <app><lem>Rex</lem></app> abit.')}${document(
    'parallel-segmentation',
    '<app loc="1"><lem>Dux</lem></app> manet.',
  )}</teiCorpus>`;
  assert.is(read(corpus), 'Rex abit. Dux manet.');
  assert.match(warningsOf(corpus), /apparatus-left-out: .* 1 word in <lem>/);
});

test('an inclusion is named, and its fallback is read', () => {
  const include = (file, inner = '') =>
    `<x:include xmlns:x="http://www.w3.org/2001/XInclude" href="${file}">${inner}</x:include>`;
  const xml = p5(
    `<p>Rex abit.</p>${include('a.xml', `<x:fallback><p>Dux manet.</p>${include('b.xml')}</x:fallback>`)}`,
  );
  assert.is(read(xml), 'Rex abit. Dux manet.');
  assert.match(warningsOf(xml), /include-not-read: includes a.xml and b.xml by XInclude/);
  assert.is(warningsOf(p5('<p>Rex abit.</p>').replace('Caput', include('header.xml'))), '');
  for (const empty of [p5(include('a.xml')), `<teiCorpus>${include('a.xml')}</teiCorpus>`])
    assert.throws(() => read(empty), /no text of its own: it includes a.xml/);
});

test('text outside the body counts as left out, but not the header', () => {
  const long = 'Dux manet. '.repeat(10);
  const xml = p5('<p>Rex abit.</p>');
  assert.match(warningsOf(xml.replace('Ante', long)), /21 words of 23 .* in <front> \(20\) and <back> \(1\)/);
  assert.is(warningsOf(xml.replace('Caput', long)), '');
  assert.throws(() => read(p5('').replace('Ante', long)), /no text is left: .*<front>/);
});

test('paratext is warned of once', () => {
  const xml = p5(`<p>Rex abit.</p><div type="commentary">${'Dux manet. '.repeat(10)}</div>`);
  assert.match(warningsOf(xml), /^much-paratext: has 20 words of 22[^\n]*$/);
});

test('author and title are read though the body is broken', () => {
  const titles = '<title type="sub">Liber</title><title>De <hi>B</hi>ello<note>n</note></title>';
  const xml = p5('<p>&x;</q>').replace('Caput', `<titleStmt>${titles}<author>Beda</author></titleStmt>`);
  assert.equal([teiAuthor(xml), teiTitle(xml)], ['Beda', 'De Bello']);
  assert.is(teiTitle('<TEI><text><body></q>'), undefined);
});

test.run();

const editions = suiteNeeding('dataset');

editions('real editions lose their apparatus and keep their text', () => {
  const [cicero, tacitus] = ['Cicero_InCatilinam.xml', 'Tacitus_Agricola.xml'].map((name) =>
    read(fs.readFileSync(path.join(SHARED, 'tei', name))),
  );
  assert.match(cicero, /^quo usque tandem abutere, Catilina/);
  assert.not.match(cicero, /Perseus|ORATIO|\bom\. |\p{Script=Greek}|\d/u);
  assert.match(tacitus, /^Clarorum uirorum .* superstes erit\.$/);
});

editions.run();
