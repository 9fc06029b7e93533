// Texts as they are copied from editions. All are model-written.
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../lib/input/clean.js';
import { letterRuns } from '../../../lib/text/words.js';

const wordsOf = (content: string): string => letterRuns(cleanText(content).text).join(' ');

const READINGS: Record<string, [written: string, read: string][]> = {
  'signs for et': [
    ['Lanam & linum emit, &, ut ait, uendidit.', 'lanam et linum emit et ut ait uendidit'],
    ['⁊ lanam ⁊ linum &c.', 'et lanam et linum etc'],
    ['<p>Lanam &amp; linum emit.</p>', 'lanam et linum emit'],
    ['Graeci lo&gon dicunt.', 'graeci lo gon dicunt'],
    ['The cat & the dog of the house.', 'the cat the dog of the house'],
  ],
  'signs for a hyphen': [
    ['Uuas ma¬\nturas por⸗ \n tauit.', 'uuas maturas portauit'],
    ['Uuas ma¬ turas por¬tauit.', 'uuas maturas portauit'],
    ['Uuas ¬\nportauit.', 'uuas portauit'],
  ],
  'numbers between the halves of a word': [
    ['Ad ciui-\n5 tatem respon- 10\nsum tulit.', 'ad ciuitatem responsum tulit'],
    ['Ad ciui- 35\n\n- 214 -\n\f1 tatem uenit.', 'ad ciuitatem uenit'],
    ['Ad ciui-\n[p. 24]\ntatem uenit.', 'ad ciuitatem uenit'],
    ['Ad ciui\u00ad\n5 tatem uenit.', 'ad ciuitatem uenit'],
    ['Ad urbem-\n5 Roma abest.', 'ad urbem roma abest'],
    ['Sunt m-1\nincognitae.', 'sunt m incognitae'],
  ],
  'unwrapped hyphens': [
    ['Pecu- niam dili- genter admit- tit.', 'pecuniam diligenter admittit'],
    ['Satis -inquit- pecu- niae habemus.', 'satis inquit pecuniae habemus'],
    ['Pecu- niam -inquit- habemus.', 'pecuniam inquit habemus'],
    ['Satis -inquit-\nhabemus.', 'satis inquit habemus'],
    ['Satis -ut ait ille- habemus.', 'satis ut ait ille habemus'],
    ['Satis- inquam- habemus.', 'satis inquam habemus'],
    ['Prae- et postpositio.', 'prae et postpositio'],
    ['Flecti non potest- frangi potest.', 'flecti non potest frangi potest'],
    ['Uenit ille- Marcus abiit.', 'uenit ille marcus abiit'],
  ],
  "Migne's columns": [
    ['Populum [0412A] ad (0412B) pacem [Col. 0412C] uocat 99.0412D| hodie.', 'populum ad pacem uocat hodie'],
    ['Pudor[0461C] [88A]adest in popu[col.\n412 B]lo.', 'pudor adest in populo'],
  ],
  'references that touch a word': [
    ['Priui[f. 12r]legium et sigil[12v]lum (fol. 3vb)dedit.', 'priuilegium et sigillum dedit'],
    ['Priui-[folio 12 recto]legium<13r>Marcus dedit.', 'priuilegium marcus dedit'],
    ['[C]um DOMIN[I] uenit.[IV]Tunc <I> abiit.', 'cum domini uenit tunc i abiit'],
  ],
  "the editor's queries": [
    ['Ad orreum [sic] et sic (sic!) deci[?]mam tulit.', 'ad orreum et sic decimam tulit'],
    ['Mu(sic)a <sic> sonat [sic]ut olim.', 'musica sic sonat sicut olim'],
  ],
  expansions: [
    ['Ep(iscopu)s s(an)c(t)i (con)uentum dedicau(it).', 'episcopus sancti conuentum dedicauit'],
    ['Uenit (erat eni(m) dies) et (ait) abiit.', 'uenit erat enim dies et ait abiit'],
    ['Eccl(es)-\niam [ep](iscopus) uidit.', 'ecclesiam episcopus uidit'],
    ['Adeo ut(si uerum est) abeat.', 'adeo ut si uerum est abeat'],
  ],
};

for (const [kind, readings] of Object.entries(READINGS))
  test(`reads ${kind}`, () => {
    for (const [written, read] of readings) assert.is(wordsOf(written), read);
  });

test("an editor's query ends no sentence, and the author's does", () => {
  assert.is(
    cleanText('Decimam[?] tulit (!) et (?) abiit [!]. Quis negat?').text,
    'Decimam tulit et abiit. Quis negat?',
  );
});

test('et is counted among the words read', () => {
  assert.is(cleanText('Lanam & linum emit.').wordsRead, 4);
});

const book = (text: string, end = ''): string =>
  `Title: De turri\nAuthor: Fictus\n\n*** START OF THIS PROJECT GUTENBERG EBOOK DE\nTURRI ***\n${text}\n${end}` +
  '***END OF THE PROJECT GUTENBERG EBOOK DE TURRI***\nSection 1. General terms\n';

test("drops Project Gutenberg's frame, and keeps the numbers of the lines", () => {
  assert.is(
    wordsOf(book('Turrem fecit.', "End of Project Gutenberg's De turri, by Fictus\n")),
    'turrem fecit',
  );
  assert.is(wordsOf(book('Turrem fecit.') + book('Urbem cepit.')), 'turrem fecit urbem cepit');
  assert.is(wordsOf('Gutenberg libros impressit.'), 'gutenberg libros impressit');
  assert.throws(() => cleanText(book('Turrem {fecit.')), /on line 6 is never closed/);
});

test('archive applies none of these rules', () => {
  const text = 'Lanam & pecu- niam [sic] s(an)c(t)i [0412B] ma¬ turas.';
  assert.is(cleanText(text, { normalise: 'archive' }).text, text);
});

test.run();
