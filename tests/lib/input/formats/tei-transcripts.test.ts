import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';

const HEADER = '<teiHeader><rendition xml:id="r1">vertical-align: super</rendition></teiHeader>';
const read = (markup) =>
  cleanText(`<TEI>${HEADER}<text><body><p>Ecce ${markup} est.</p></body></text></TEI>`);
const expanded = (abbr, ex) => `<expan><abbr>${abbr}</abbr><ex>${ex}</ex></expan>`;

for (const [markup, expected] of [
  ['<choice><expan/><abbr>frēs</abbr></choice>', 'fres'],
  ['<choice><abbr>dns</abbr><expan> <ex/> </expan></choice>', 'dns'],
  ['<abbr>dns</abbr><expan/> <abbr>eps<expan/></abbr>', 'dns eps'],
  ['rex <choice><sic>rex</sic><corr/></choice>', 'rex'],
  [expanded("uisu's", 'uisus es'), 'uisus es'],
  [expanded('opust', 'opus est'), 'opus est'],
  [expanded('dns', 'dominus'), 'dominus'],
  [expanded('grā', 'gratia'), 'gratia'],
  [expanded('eps', 'episcopus'), 'episcopus'],
  [expanded('tes', 'tamentis'), 'testamentis'],
  [expanded('ti', 'tuli'), 'tituli'],
  ['por¬<lb/>ta ma⸗ \n <lb/>gna', 'porta magna'],
  ['por<pc>¬</pc>\n<lb break="no"/>ta', 'porta'],
  ['por¬<pb/><fw>Liber</fw>\n<lb/>ta', 'porta'],
  ['por\n<lb rend="hyphen"/>ta ma<lb type="worddiv"/>gna', 'porta magna'],
  ['porta<lb rend="no-hyphen"/>magna<lb rend="indent"/>ibi', 'porta magna ibi'],
  ['ma<metamark>^</metamark><add>g</add>na <metamark>dele hoc</metamark>', 'magna'],
  ['porta<hi rend="sup">a</hi> magna<hi rendition="#r1">bb</hi>', 'porta magna'],
  ['porta<ref target="#n">a</ref> magna<ref><hi rend="superscript">B</hi></ref>', 'porta magna'],
  ['porta<hi rend="sup">a<note>portus B</note></hi> magna', 'porta magna'],
  [
    '<hi rend="italic">a</hi> <ref target="#c">C</ref> <ref>Roma</ref> <hi rend="initial">P</hi>ax',
    'a C Roma Pax',
  ],
  [
    'q<hi rend="sup">i</hi> domin<hi rend="sup">us</hi> <abbr>ann<hi rend="sup">o</hi></abbr>',
    'qi dominus anno',
  ],
  ['gra<hi rend="sup">t</hi>ia<hi rend="sup">b </hi>dei', 'gratia dei'],
  ['rex <delSpan spanTo="#z"/>malus</p><p><hi>et</hi> saeuus<anchor xml:id="z"/> bonus', 'rex bonus'],
  ['rex <delSpan spanTo="#z"/>malus <seg xml:id="z">saeuus</seg> bonus', 'rex bonus'],
  ['<delSpan spanTo="#z"/>a <delSpan spanTo="#y"/>b<anchor xml:id="y"/> c<anchor xml:id="z"/> rex', 'rex'],
  ['<app><lem>rex</lem><rdg><delSpan spanTo="#z"/></rdg></app> bonus<anchor xml:id="z"/>', 'rex bonus'],
])
  test(`reads ${markup}`, () => assert.is(read(markup).text, `Ecce ${expected} est.`));

test('a deletion without an end deletes nothing, and says so', () => {
  const { text, warnings } = read('<anchor xml:id="z"/>rex <delSpan spanTo="#z"/>bonus');
  assert.is(text, 'Ecce rex bonus est.');
  assert.match(warnings[0].message, 'has 1 deletion by <delSpan> without an end');
});

test.run();
