import MarkdownIt from 'markdown-it';
import footnotes from 'markdown-it-footnote';
import type { Reading } from '../reading.js';
import { readHtml } from './html.js';

const FRONT_MATTER = /^---[ \t]*\n(?=[\w-]+:)[^]*?\n(?:---|\.\.\.)[ \t]*(?:\n|$)/;
/** Anything else in angle brackets is an editor's supplement, as in ui<r>tus, and so is a tag that is never closed. */
const TAG = /^<(?:br\b|!--|hr\b|img\b|\/)/i;

export function readMarkdown(markdown: string): Reading {
  const body = markdown
    .replace(FRONT_MATTER, '')
    .replace(/<(\p{L}+)>/gu, (tag, name: string) =>
      TAG.test(tag) || markdown.includes(`</${name}>`) ? tag : name,
    );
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
