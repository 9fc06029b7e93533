import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { pageText } from '../../../lib/library/page-text.js';
import { letterRuns } from '../../../lib/text/words.js';

const BODY = 'Legati ad nos uenerunt, et pacem petierunt.';
const wordsIn = (page) => letterRuns(pageText(page)).join(' ');
const EXPECTED = letterRuns(BODY).join(' ');

test("titles, names and the site's footer are left out, and asterisks mark nothing", () => {
  const page = `Fictus: De Pace\n M. FICTI DE PACE LIBER\n Ficti opus\n(Ex editione prima)\nDAVVS. ${BODY.replace('nos', '* nos {')}\n\t Fictus \n\t The Latin Library \n\t The Classics Page`;
  assert.is(wordsIn(page), EXPECTED);
});

test('so they are in a page that has lost its line breaks', () => {
  assert.is(
    wordsIn(`Fictus   FICTI ORATIO   ${BODY}  \t Neo-Latin \t The Latin Library \t The Classics Homepage`),
    EXPECTED,
  );
});

test.run();
