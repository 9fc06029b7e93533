import fs from 'node:fs';
import path from 'node:path';
import { parseHTML } from 'linkedom';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { deadLinks } from '../../support/links.js';
import { ROOT } from '../../support/needs.js';
import { oddRun } from '../../support/odd-study.js';
import { corpusFiles, letter, Rig, smallStudy } from '../../support/rig.js';

function assertLinksLive(rig, reports) {
  for (const report of reports) {
    assert.match(rig.read(`reports/${report}/index.html`), 'href="#');
    assert.equal(deadLinks(rig.path('reports', report)), [], report);
  }
  assert.equal(deadLinks(rig.path('reports')), []);
}

test('the check finds a missing file, a missing fragment and a link out of the folder', () => {
  const links = ['#here', 'a%20b.html#there', 'https://example.org/', 'gone.csv', '#gone', '../other.html'];
  const rig = new Rig({
    'other.html': '',
    'report/a b.html': '<p id="there">',
    'report/index.html': `<p id="here">${links.map((link) => `<a href="${link}">`).join('')}`,
  });
  assert.equal(
    deadLinks(rig.path('report')),
    links.slice(3).map((link) => `index.html: ${link}`),
  );
});

test('a comparison with a paper has no dead link, whichever other reports there are', async () => {
  const rig = (await oddRun()).copy();
  assertLinksLive(rig, ['study', 'methods']);
  rig.edit('study.json', (text) => text.replace('"compareProtocols":true', '"compareProtocols":false'));
  await rig.run();
  assertLinksLive(rig, ['study']);
});

test('a section links the terms that it uses to the words of the manual, and a report holds no others', async () => {
  const { document } = parseHTML((await oddRun()).read('reports/methods/index.html'));
  const manual = fs.readFileSync(path.join(ROOT, 'docs', 'glossary.md'), 'utf8');
  const links = [...document.querySelectorAll('.terms a')];
  for (const term of ['close ratio', 'Cllr', 'c@1', 'F0.5u', 'levelled']) {
    const entry = document.querySelector(
      links.find((link) => link.textContent === term).getAttribute('href'),
    );
    assert.match(entry.firstChild.textContent.toLowerCase(), term.toLowerCase());
    assert.match(
      manual,
      `| ${entry.firstChild.textContent} | ${entry.lastChild.firstChild.textContent.trim()} |`,
    );
  }
  assert.not.ok(document.querySelector('#term-cursus'));
});

test('no other kind of report has a dead link', async () => {
  const known = [1, 2, 3].map((at) => `Work${at}=corpus/Fictus_Epistola${at}.txt`).join(' ');
  const rig = new Rig({
    ...smallStudy(),
    ...corpusFiles('shelf', { authors: ['Imaginarius', 'Simulata', 'Umbraticus'], each: 5, seed: 5000 }),
    'altera.txt': letter('Simulata', 902),
    'varied #1.json': { version: 1, extends: 'study.json', conditions: ['levelled', 'equal-data'] },
    'cases.json': { version: 1, methods: ['ridge'], library: 'shelf', cases: ['cases.tsv'] },
    'cases.tsv': `case\tclaimed\ttruth\tfiles\tknown_files\nOwn\tFictus\tyes\tdubia.txt\t${known}\nOther\tFictus\tno\taltera.txt\t${known}`,
  });
  for (const command of [
    ['run', 'varied #1.json'],
    ['run', 'cases.json'],
    ['verify', 'corpus', 'Fictus', 'dubia.txt'],
    ['explore', 'corpus', 'dubia.txt', '--zeta', 'Fictus', 'Simulata'],
    ['attribute', 'corpus', 'dubia.txt', '--library', 'shelf'],
    ['compare', 'shelf', 'dubia.txt', 'altera.txt'],
    ['benchmark', 'shelf'],
  ])
    await rig.ok(...command);
  assertLinksLive(rig, ['varied #1', 'cases', 'verify', 'explore', 'attribute', 'compare', 'benchmark']);
});

test.run();
