import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../lib/input/clean.js';
import { SHARED, suiteNeeding } from '../../support/needs.js';
import { Rig } from '../../support/rig.js';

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
    'Caesar & poenaque.',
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
