import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { readMarkup } from '../../../../lib/input/formats/markup.js';
import { piece, readPieces } from '../../../../lib/input/formats/office/pieces.js';
import { parseXml } from '../../../../lib/input/formats/xml.js';

const ROLES = {
  nav: 'aside',
  script: 'aside',
  note: 'note',
  del: 'deleted',
  quote: 'citation',
  box: { standsFor: '' },
};
const dialect = {
  roleOf: ({ name }) => ROLES[name] ?? 'block',
  childrenOf: ({ name, children }) => (name === 'first' ? children.slice(0, 1) : children),
};
const words = (count) => 'dominus abit '.repeat(count / 2);
const warningsOf = (markup) => readMarkup([parseXml(`<body>${words(40)}${markup}</body>`)], dialect).warnings;

test('says how many words were left out, and where', () => {
  const [{ message }] = warningsOf(
    `<del>${words(10)}</del><nav>${words(20)}<script>${words(8)}</script></nav>`,
  );
  assert.match(message, 'has 30 words of 70 that were left out, most of them in <nav> (20) and <del> (10).');
});

test("a word processor's parts are named in words", () => {
  const [{ message }] = readPieces([words(40), piece('aside', [words(60)])]).warnings;
  assert.match(message, 'most of them in headings or contents (60).');
});

test('every way of dropping text counts', () => {
  for (const name of ['nav', 'note', 'del', 'box', 'first'])
    assert.match(warningsOf(`<${name}><p/>${words(60)}</${name}>`)[0].message, `<${name}> (60)`);
});

test('a small loss, usual notes, code and citations are no cause', () => {
  for (const [name, count] of [
    ['nav', 18],
    ['note', 38],
    ['script', 100],
    ['quote', 100],
  ])
    assert.equal(warningsOf(`<${name}>${words(count)}</${name}>`), [], name);
});

test('another language has its own warning', () => {
  assert.equal(
    warningsOf(`<p lang="en">${words(60)}</p>`).map(({ code }) => code),
    ['other-language'],
  );
});

test.run();
