import { groupBy } from '../../../../lib/general/groups.js';
import { type Reference, REFERENCES, referencesIn } from '../references.js';
import { latexText } from './latex-text.js';

/** All that any report can cite, so that one file serves a manuscript with several. BibTeX prints only what is cited. */
export const bibtex = (): string => REFERENCES.map(entryOf).join('\n');

function entryOf({
  key,
  authors,
  title,
  year,
  journal,
  volume,
  number,
  pages,
  doi,
  url,
  note,
}: Reference): string {
  const link = doi ? `doi:${doi}` : url;
  const text = {
    author: authors.join(' and '),
    journal,
    year,
    volume,
    number,
    pages,
    note,
  };
  const fields = [
    ...Object.entries(text).map(([name, value]) => [name, value && latexText(`${value}`)]),
    ['title', `{${latexText(title)}}`],
    // The standard styles print neither a DOI nor a URL.
    ['howpublished', link && !journal ? latexText(link).replaceAll('/', '/\\allowbreak{}') : undefined],
    ['doi', doi],
    ['url', url],
  ];
  const lines = fields.flatMap(([name, value]) => (value ? `  ${name} = {${value}},\n` : []));
  return `@${journal ? 'article' : 'misc'}{${key},\n${lines.join('')}}\n`;
}

/** The paragraph of method, with \cite for its sources. */
export function methodLatex(paragraph: string): string {
  let latex = latexText(paragraph);
  for (const [cited, own] of groupBy(referencesIn(paragraph), (reference) => reference.cited)) {
    const cite = `\\cite{${own.map(({ key }) => key).join(',')}}`;
    latex = own[0].isNamed
      ? latex.replace(cited, `${cited}~${cite}`)
      : latex.replaceAll(` (${cited})`, `~${cite}`).replaceAll(cited, cite);
  }
  return `\\begin{sloppypar}\n${latex}\n\\end{sloppypar}\n`;
}
