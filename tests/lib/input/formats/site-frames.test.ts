import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';

for (const body of [
  '<div class="ws-noexport">De puteo</div><h2>I</h2><span class="mw-editsection">[recensere]</span><p>Rex abit.',
  '<p>Rex <span class="noprint">retro</span> abit.<ol class="references"><li>nota</ol>',
  '<p>Rex abit.<div class="printfooter">Receptum</div><div id="catlinks">Categoriae</div>',
  '<p>Rex <span class="pagenum"><a id="Page_7">[Pg vii]</a></span>abit.<a class="fnanchor">[A]</a>',
  '<section class="pg-boilerplate">Liber</section><p>Rex <span role="doc-pagebreak">xi</span> abit.',
  '<p class="pagebreak">Rex <span class="has-references">abit.</span>',
])
  test(`reads only the text of ${body}`, () => assert.is(cleanText(`<html>${body}`).text, 'Rex abit.'));

test.run();
