import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';
import { segmentText } from '../../../../lib/text/segments.js';
import { letterRuns } from '../../../../lib/text/words.js';
import { DEFAULT_SETTINGS, segmentRules } from '../../../../lib/verifier/settings.js';

const fixture = (name) => readFileSync(new URL(`../../../fixtures/readers/${name}`, import.meta.url));
const read = (content, fileName = 'a.html') => cleanText(content, { normalise: 'edition', fileName });
const wordsOf = (content, fileName) => letterRuns(read(content, fileName).text).join(' ');
const allRead = (expected, sources, fileName = 'a.html') => {
  for (const source of sources) assert.is(wordsOf(source, fileName), expected, String(source).slice(0, 200));
};

const KINDS = /^(?:html|sentence|markdown)-/;
for (const { kind, file, ...expected } of JSON.parse(fixture('cases.json').toString())) {
  if (!KINDS.test(kind)) continue;
  test(kind, () => {
    if (expected.expected_words) return assert.is(wordsOf(fixture(file), file), expected.expected_words);
    const rules = segmentRules({ ...DEFAULT_SETTINGS, protocol: 'as-described' });
    assert.is(
      segmentText(read(fixture(file), file).text, rules).sentences.length,
      expected.expected_sentences,
    );
  });
}

test('classes and ids are whole tokens, and a form loses only its controls', () => {
  allRead('rex uenit', [
    '<div id="page-with-toc"><ul id="toc"><li>Caput</ul><p>Rex uenit</div>',
    '<body class="toc"><main class="footnotes-enabled toc-left">Rex uenit<ol role="doc-endnotes"><li>nota</ol>',
    '<p>Rex<a class="sdfootnoteanc">a</a> uenit<div id="sdfootnote1">nota</div><p class=MsoFootnoteText>nota',
    '<form><label>Quaere</label><textarea>hic</textarea><select><option>a</select><fieldset>Rex uenit<button>I</button></form>',
  ]);
});

test('elements end where a browser ends them, however many are left open', () => {
  allRead('rex uenit', [
    '<h2>Caput<h3>Pars</h3>Rex uenit',
    '<head><title>Caput</title><body><h3>Pars</H1>Rex uenit',
    `${'<font size=2><div>'.repeat(3000)}Rex<sup>a</sup><p>uenit`,
  ]);
  assert.throws(() => read(`${'<span>'.repeat(30_000)}Rex`), /nested more than/);
});

test('in XHTML a self-closed element is empty, even if the file is not well-formed', () => {
  const page = (root, more = '') =>
    `${root}<head><title/><script src="a.js"/></head><body><h1/><p>Rex <sup/>${more}uenit</p></body></html>`;
  const root = '<html xmlns="http://www.w3.org/1999/xhtml">';
  allRead('rex uenit', [page(root), page(root, '<br>'), page('<?xml version="1.0"?><html>')]);
  allRead('rex uenit', [page('<html>'), page('<html>', '<br>'), '<p><![CDATA[Rex]]> uenit</p>'], 'a.xhtml');
  allRead('rex', ['<p>Rex <sup/>nota</p>']);
});

test('markup that shows nothing splits no word', () => {
  const marks = [
    '<span class="linenum"></span>',
    '<b><a id=a></a></b>',
    '<!-- a -->',
    '<wbr/>',
    '<script>a b</script>',
    '<i hidden>a b</i>',
    '<o:p></o:p>',
  ];
  allRead(
    'contradicere',
    marks.map((mark) => `<p>contra${mark}dicere`),
  );
  allRead('uenit rex', ['uenit<span style="display:block">rex</span>']);
});

test('style attributes and simple rules hide, strike and raise', () => {
  const styles = [
    'DISPLAY : None !important',
    'color:red;visibility:hidden;',
    'text-decoration:underline line-through',
    'text-decoration-line:line-through',
    'vertical-align: super',
    'vertical-align:33%',
  ];
  for (const style of styles)
    allRead('rex uenit', [
      `Rex <span style="${style}">non</span> uenit`,
      `<style><!-- @import "a"; /* b */ i, SPAN.c1 {${style}} --></style>Rex <span class="c0 c1">non</span> <b class=c1>uenit</b>`,
    ]);
  allRead('rex uenit', [
    '<p style="text-decoration:line-through">non<p>Rex uenit',
    '<p style="visibility:hidden">non <b style="visibility:visible">Rex</b><p>uenit',
    '<style>@media print{p{display:none}} div p, p:empty, body{display:none}</style><p>Rex uenit',
    '<style>p.a{display:block} .a{display:none}</style><p class=a>Rex <b class=a style="display:inline">uenit</b>',
    '<style>@media screen{#a{display:none!important}}</style>Rex <b id=a style="display:inline">non</b> uenit',
  ]);
});

test("a page's encoding label means what the Encoding Standard says", () => {
  const heads = [
    '<meta charset = " L1 ">',
    '<meta content="text/html; charset=ISO_8859-1:1987" http-equiv=Content-Type>',
    '<?xml version="1.0" encoding="ISO-8859-1"?><html>',
    '<!-- <meta charset=koi8-r> --><meta name=a content="charset=koi8-r"><meta charset=nulla><meta charset=us-ascii>',
  ];
  for (const head of heads) {
    const { text, warnings } = read(iconv.encode(`${head}<p>Pœna.`, 'windows-1252'));
    assert.equal([text, warnings], ['Poena.', []], head);
  }
  allRead('haec', [
    iconv.encode(`${' '.repeat(3000)}<meta charset=latin2>Hęc`, 'iso-8859-2'),
    '<?xml version="1.0" encoding="latin1"?><html>Hæc</html>',
  ]);
});

test('in Markdown a supplement is words, even if it is spelt like a tag', () => {
  const sources = [
    'Filii <a patre> sub urbe ueniunt',
    'Fil<i>i <a> <i>patre</i> <sub urbe> <a href="b">ueniunt</a><sup>c</sup>',
    '<Filii a\npatre> sub <urbe, ueniunt>',
    '<Filii <a> patre> <?> sub<br>urbe <?> <span hidden>non</span> ueniunt <!-- <b> -->',
    '<p>Filii a\n<table><tr><td>patre<td>sub</table>\n\n[urbe](<a b>) \\<ueniunt\\>',
  ];
  allRead('filii a patre sub urbe ueniunt', sources, 'a.md');
  allRead('pre ceteris pater', ['<pre ceteris>\n\n<p>ater'], 'a.md');
});

test.run();
