import fs from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { getDocumentProxy } from 'unpdf';
import * as assert from 'uvu/assert';

/** Sets a document with pdflatex, as often as its references need, and returns its pages. Any fault or misfit fails. */
export async function typeset(folder, name, { hasBibliography = false } = {}) {
  const latex = () =>
    execa('pdflatex', ['-interaction=nonstopmode', '-no-shell-escape', name], { cwd: folder, reject: false });
  await latex();
  if (hasBibliography) {
    assert.not.match((await execa('bibtex', [name], { cwd: folder })).stdout, /Warning|error/);
    await latex();
  }
  await latex();
  const log = fs.readFileSync(path.join(folder, `${name}.log`), 'latin1');
  assert.equal(
    log.match(
      /^(?:!|Overfull|Missing character).*|Float too large.*|.*multiply.defined.*|(?:Reference|Citation) .*undefined/gm,
    ),
    null,
  );
  return pagesOf(path.join(folder, `${name}.pdf`));
}

/** Each with its size, its text and its smallest type, in PDF's points. */
export async function pagesOf(file) {
  const pdf = await getDocumentProxy(new Uint8Array(fs.readFileSync(file)), { verbosity: 0 });
  const pages = [];
  for (let number = 1; number <= pdf.numPages; number++) {
    const page = await pdf.getPage(number);
    const { items } = await page.getTextContent();
    const sizes = items.filter(({ str }) => str.trim()).map(({ transform: [a, b] }) => Math.hypot(a, b));
    const text = items.map(({ str, hasEOL }) => str + (hasEOL ? ' ' : '')).join('');
    pages.push({ width: page.view[2], height: page.view[3], text, smallest: Math.min(...sizes) });
  }
  return pages;
}

export const textOf = (pages) =>
  pages
    .map(({ text }) => text)
    .join(' ')
    .replace(/\s+/g, ' ');

export const article = (preamble, ...body) =>
  `\\documentclass{article}\\usepackage{booktabs,graphicx}${preamble}\n\\begin{document}\n${body.join('\n')}\n\\end{document}\n`;
