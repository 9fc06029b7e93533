import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { FileText } from '../file-text.js';
import { readHtml } from './html.js';
import { openSupplements } from './supplements.js';

const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)[^]*?\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export function readMarkdown(markdown: string): FileText {
  const body = openSupplements(markdown.replace(FRONT_MATTER, ''));
  const html = new MarkdownIt({ html: true }).use(footnotes).render(body);
  const reading = readHtml(html);
  const emphasised = /(?<![*\\])\*\p{L}[^*\n]*\*(?!\*)/u.test(markdown) && html.includes('<em>');
  const message =
    'has *emphasis*, which in Markdown marks no citation, so its words are kept. To remove a citation, put it in {braces}';
  return {
    ...reading,
    warnings: [...reading.warnings, ...(emphasised ? [{ code: 'emphasis-kept', message }] : [])],
  };
}
