import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cleanText } from '../../../../lib/input/clean.js';
import { parsePart } from '../../../../lib/input/formats/office/part-tree.js';
import { inheritance } from '../../../../lib/input/formats/office/styles.js';
import { findAll } from '../../../../lib/input/formats/tree.js';

const read = (text, fileName) => cleanText(text, { normalise: 'edition', fileName });

test('runs that look alike share their properties', () => {
  const run = (size) => `<w:r><w:rPr><w:sz w:val="${size}"/></w:rPr></w:r>`;
  const [first, other, last] = findAll(parsePart(`<w:p>${[24, 20, 24].map(run).join('')}</w:p>`)!, 'w:rPr');
  assert.is(first, last);
  assert.is.not(first, other);
});

test('each style of a chain is worked out once', () => {
  let steps = 0;
  const depthOf = inheritance<number, number>(
    (style) => style - 1 || undefined,
    (depth) => (steps++, depth + 1),
    0,
  );
  assert.equal([3000, 1, 1500, 3001].map(depthOf), [3000, 1, 1500, 3001]);
  assert.is(steps, 3001);
});

test('each style of a circle inherits from all the others', () => {
  const setBy = inheritance<number, number[]>(
    (style) => (style % 3) + 1,
    (inherited, style) => [...new Set([style, ...inherited])],
    [],
  );
  assert.equal(
    [4, 1, 2, 3].map((style) => setBy(style).join('')),
    ['4231', '123', '231', '312'],
  );
});

test('among many rules the strongest and last prevails', () => {
  const idle = Array.from({ length: 300 }, (_, n) => `p.c${n} { display: none }`);
  const sheet = `.a { display: none } .b { display: block } .a { display: none } ${idle.join('')}
    .k { display: block !important; display: none } p.z { display: block } .z { display: none }`;
  const body =
    '<p class="a b">Non<p class="c7">Non<div class="c7">Rex</div><p class="k">iam<p class="z">abit.';
  assert.is(read(`<style>${sheet}</style>${body}`, 'a.html').text, 'Rex iam abit.');
});

test('of two attributes of one name the first counts, in each tag', () => {
  assert.is(read('<p class=a class=toc>Rex abit.<p id=b class=toc class=a>Non', 'a.html').text, 'Rex abit.');
});

test('Markdown notes count as left out, and an open tag in one hides no text', () => {
  const note = 'nota '.repeat(6);
  const { text, warnings } = read(`Rex[^1]\n\n[^1]: <s class="a">${note}\n\nabit.^[${note}]`, 'a.md');
  assert.is(text, 'Rex abit.');
  assert.match(warnings[0].message, 'has 12 words of 14');
});

test.run();
