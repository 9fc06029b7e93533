import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { FileText } from '../file-text.js';
import { readHtml } from './html.js';
import { openSupplements } from './supplements.js';

const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)[^]*?\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export function readMarkdown(markdown: string): FileText {
  const body = openSupplements(markdown.replace(FRONT_MATTER, ''));
  const html = toHtml(body);
  const reading = readHtml(html);
  const emphasised = /(?<![*\\])\*\p{L}[^*\n]*\*(?!\*)/u.test(markdown) && html.includes('<em>');
  const message =
    'has *emphasis*, which in Markdown marks no citation, so its words are kept. To remove a citation, put it in {braces}';
  return {
    ...reading,
    warnings: [...reading.warnings, ...(emphasised ? [{ code: 'emphasis-kept', message }] : [])],
  };
}

/** With the notes at the end. The plugin's own rule for that copies the whole text once for each note. */
function toHtml(markdown: string): string {
  const parser = new MarkdownIt({ html: true }).use(footnotes).disable('footnote_tail');
  const found: { footnotes?: { list?: { content?: string }[] } } = {};
  const tokens = parser.parse(markdown, found);
  const text: typeof tokens = [];
  const notes: typeof tokens = [];
  let openNotes = 0;
  for (const token of tokens) {
    if (token.type.startsWith('footnote_reference_')) openNotes += token.nesting;
    else (openNotes > 0 ? notes : text).push(token);
  }
  const rendered = (part: typeof tokens): string => parser.renderer.render(part, parser.options, found);
  const inlineNotes = (found.footnotes?.list ?? []).map(({ content = '' }) =>
    parser.utils.escapeHtml(content),
  );
  const allNotes = `${rendered(notes)} ${inlineNotes.join(' ')}`.trim();
  return rendered(text) + (allNotes && `<section class="footnotes">${allNotes}</section>`);
}
