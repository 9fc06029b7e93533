import fc from 'fast-check';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { fitted, oneLine, wrapped } from '../../../stages/report/shared/lettering/fitting.js';
import { textWidth } from '../../../stages/report/shared/lettering/width.js';

const PIECES = [
  'Epistola ad ',
  'W',
  'il',
  '語',
  'Ὦ',
  'e\u0304',
  ': ',
  ', ',
  ' 1',
  ' 12',
  ' (2)',
  '…',
  '\n',
  'x'.repeat(30),
];
const name = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 12 }).map((all) => all.join(''));

test('names that differ still differ when they are shortened, and each fits', () =>
  fc.assert(
    fc.property(
      fc.array(fc.tuple(name, name)),
      name,
      fc.integer({ min: 90, max: 400 }),
      (ends, middle, width) => {
        const names = ends.flatMap(([a, b]) => [a + middle + b, middle + a + middle, middle + middle + b]);
        const short = fitted(names, width);
        assert.is(new Set(short).size, new Set(names.map(oneLine)).size);
        for (const text of short) assert.ok(textWidth(text) <= width + 1e-6, text);
      },
    ),
    { seed: 1 },
  ));

test('what tells names apart is what is kept', () => {
  const letters = ['primum', 'alterum'].map(
    (which) => `Epistola de rebus gestis ad fratrem ${which} in monasterio sancti Galli commorantem`,
  );
  const [first, second] = fitted(letters, 180);
  assert.match(first, /^Epistola.*primum/);
  assert.match(second, /^Epistola.*alterum/);
  const works = ['maior', 'minor'].flatMap((which) =>
    letters.map((title) => `Frater Guillelmus de Sancto Theodorico ${which} abbas Signiacensis: ${title}`),
  );
  assert.equal(
    fitted(works, 300).map((name) => name.match(/maior|minor|primum|alterum/g)?.join(' ')),
    ['maior primum', 'maior alterum', 'minor primum', 'minor alterum'],
  );
  const [one, twelve] = fitted([`${letters[0]} 1`, `${letters[0]} 12`], 180);
  assert.equal([one.endsWith(' 1'), twelve], [true, `${one}2`]);
  assert.equal(fitted(['Cicero, Marcus Tullius: Pro Milone', 'Caesar'], 130), [
    'Cicero: Pro Milone',
    'Caesar',
  ]);
});

test('wrapping loses no letter', () =>
  fc.assert(
    fc.property(name, (text) => {
      const lines = wrapped(text, 100);
      assert.is(lines.join('').replace(/\s/g, ''), text.replace(/\s/g, ''));
      assert.ok(lines.every((line) => textWidth(line) <= 100 + 1e-6));
    }),
    { seed: 1 },
  ));

test.run();
