import fs from 'node:fs';
import path from 'node:path';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ROOT } from '../support/needs.js';

const read = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8');
const pages = fs
  .readdirSync(path.join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);

const linksOf = (page) =>
  Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g), ([, file, anchor]) => ({
    target: file ? path.posix.join(path.posix.dirname(page), file) : page,
    anchor,
  }));

/** As GitHub makes them. */
const anchorsOf = (page) =>
  Array.from(read(page).matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} -]/gu, '')
      .replaceAll(' ', '-'),
  );

test('every link of the manual leads to a file and a heading', () => {
  const dead = ['README.md', ...pages].flatMap((page) =>
    linksOf(page)
      .filter(
        ({ target, anchor }) =>
          !fs.existsSync(path.join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
      )
      .map(({ target, anchor = '' }) => `${page}: ${target}#${anchor}`),
  );
  assert.equal(dead, []);
});

test('the README leads to every page', () => {
  const linked = linksOf('README.md').map(({ target }) => target);
  assert.equal(
    pages.filter((page) => !linked.includes(page)),
    [],
  );
});

test.run();
