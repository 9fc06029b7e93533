import iconv from 'iconv-lite';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';
import { zipOf } from '../../../support/zenodo.js';

const EXPECTED = 'Rex uenatum exiit. Canes ceruum secuti sunt.';

const read = (content, fileName) => cleanText(content, { normalise: 'edition', fileName });
const run = (text) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
const docx = (body, more = {}) =>
  zipOf({ 'word/document.xml': `<w:document xmlns:w="w"><w:body>${body}</w:body></w:document>`, ...more });

test('Word: no headings, footnotes, deletions or field codes, and runs join', () => {
  const body =
    `<w:p><w:pPr><w:pStyle w:val="Titolo1"/></w:pPr>${run('Caput')}</w:p>` +
    `<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>${run('Rex uena')}<w:proofErr/>\n ${run('tum')}<w:r><w:footnoteReference w:id="1"/></w:r>` +
    `<w:del><w:r><w:delText> mane</w:delText></w:r></w:del><w:ins>${run(' exiit *ut ait poeta*.')}</w:ins><w:r><w:instrText>PAGE</w:instrText></w:r></w:p>` +
    `<w:p><w:moveFrom>${run('Sunt ')}</w:moveFrom>${run('Canes')}<w:r><w:tab/></w:r>${run('ceruum')}<w:r><w:br/></w:r>${run('secuti sunt.')}</w:p>`;
  const parts = {
    'word/footnotes.xml': `<w:footnotes>${run('nota')}</w:footnotes>`,
    'word/styles.xml':
      '<w:styles><w:style w:styleId="Titolo1"><w:name w:val="heading 1"/></w:style></w:styles>',
  };
  assert.is(read(docx(body, parts)).text, EXPECTED);
});

test('OpenDocument: no headings, notes, comments or tracked deletions', () => {
  const text =
    '<text:tracked-changes><text:deletion><text:p>mane</text:p></text:deletion></text:tracked-changes><text:h>Caput</text:h>' +
    '<text:p>Rex<text:s/>uena<text:span>tum</text:span><text:note><text:p>nota</text:p></text:note> exiit.</text:p>' +
    '<text:p>Canes<text:tab/>cer<text:soft-page-break/>uum<office:annotation><text:p>quid?</text:p></office:annotation><text:line-break/>secuti sunt.</text:p>';
  assert.is(
    read(
      zipOf({
        'content.xml': `<office:document-content><office:body><office:text>${text}</office:text></office:body></office:document-content>`,
      }),
    ).text,
    EXPECTED,
  );
});

test('a zipped text has limits on its size and nesting, and another zip is refused', () => {
  const swollen = docx('');
  swollen.writeUInt32LE(2 ** 30, swollen.indexOf('PK\x01\x02') + 24);
  assert.throws(() => read(swollen), /larger than 128 MiB/);
  const lying = docx(run('uerbum ').repeat(999));
  lying.writeUInt32LE(10, lying.indexOf('PK\x01\x02') + 24);
  assert.throws(() => read(lying), /not a readable zip/);
  assert.throws(() => read(docx('<w:p>'.repeat(600) + '</w:p>'.repeat(600))), /nested more than 500/);
  assert.throws(() => read(zipOf({ 'a.txt': 'Una.' })), /neither a Word/);
});

test('HTML: only the text of the page, in its declared encoding, under any name', () => {
  const page =
    '<!DOCTYPE html><html lang="en"><head><meta charset="iso-8859-2"><title>Rex</title><style>p{}</style></head><body lang="en"><nav>Domus</nav><h1>Caput</h1>' +
    '<p>Rex <i>uena</i>tum<sup><a href="#1">a</a></sup> exiit.<p lang="en">The king went out.<p>Canes<br>c&#101;ruum secuti sunt.<script>x()</script>' +
    '<div class="footnotes">nota</div><table><tr><td>Fictus<td>The Home Page</table>';
  for (const name of ['a.html', 'a.txt']) assert.is(read(page, name).text, EXPECTED);
  assert.is(
    read(iconv.encode(page.replace('Canes', 'Hęc'), 'iso-8859-2'), 'a.htm').text,
    EXPECTED.replace('Canes', 'Haec'),
  );
});

test('Markdown: emphasis is no citation, and links, notes and front matter go', () => {
  const { text, warnings } = read(
    '---\ntitle: Rex\n---\n# Caput\n\n*Rex* [uenatum](http://example.invalid/a)[^1] **exiit** {ut ait}.\n\n* * *\n\n> Canes ce<r>uum secuti\nsunt.\n\n[^1]: nota\n',
    'a.md',
  );
  assert.equal([text, warnings.map(({ code }) => code)], [EXPECTED, ['emphasis-kept']]);
});

test("Tesserae's references go, and an editor's angle brackets stay text", () => {
  assert.is(
    read('<fict. 1.1>\tRex uenatum exiit.\n<fict. pr.>\tCanes <ceruum> secuti sunt.', 'a.tess').text,
    EXPECTED,
  );
  assert.is(read('<Rex> uenatum exiit. C<a>nes ceruum secuti sunt.', 'a.txt').text, EXPECTED);
});

test.run();
