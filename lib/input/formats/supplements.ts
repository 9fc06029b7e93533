// In Markdown, angle brackets hold either an HTML tag or what an editor supplies: ui<r>tus, <a patre>.
import { named } from '../../general/groups.js';

/** A comment, something in brackets, or a bracket that might start a tag. Not one that is escaped or holds a link's target. */
const BRACKETED = /<!--[^]*?-->|<(?<!\\<|\]\(<|\]: <)(?:(\/?\p{L}[^<>]*)>|(?=[\p{L}?]))/gu;
const ADDRESS = /^(?:[a-z][\w+.-]+:|[\w.+-]+@)\S+$/i;
const WITH_VALUE = /^[a-z][\w:-]*(?:\s+[\w:-]+)*\s+[\w:-]+\s*=|^[a-z][\w:-]*\s*\/$/i;
const BARE_TAG =
  /^(\/?)([a-z][\w:-]*)(?:\s+(?:hidden|open|markdown|nowrap|noshade|compact|reversed|controls|disabled|border))*\s*$/i;
const VOID = named('br hr wbr img');
/** These are no Latin words, and are often left open. */
const LEFT_OPEN = named('p div center blockquote table ul ol dl font span small big strong html body');
/** These need no end tag within their list or table. */
const PARTS = Object.entries({
  ul: named('li'),
  ol: named('li'),
  dl: named('dt dd'),
  table: named('tr td th thead tbody tfoot'),
});

/** Takes the brackets from each supplement, and leaves the tags. */
export function openSupplements(markdown: string): string {
  const tags = placesOfTags(markdown);
  return markdown.replace(BRACKETED, (whole, inner: string | undefined, at: number) =>
    tags.has(at) ? whole : (inner ?? '&lt;'),
  );
}

/** A name alone is a tag if an end tag belongs to it, so that <i> may be a letter here and italics there. */
function placesOfTags(markdown: string): Set<number> {
  const tags = new Set<number>();
  const unclosed = new Map<string, number[]>();
  for (const { 0: whole, 1: inner = '', index } of markdown.matchAll(BRACKETED)) {
    const isSure = whole.startsWith('<!--') || WITH_VALUE.test(inner) || ADDRESS.test(inner);
    if (isSure) tags.add(index);
    const [, slash, spelt] = (isSure ? /^()([\w:-]+)\s[^]*[^/]$/ : BARE_TAG).exec(inner) ?? [];
    if (spelt === undefined) continue;
    const name = spelt.toLowerCase();
    const open = unclosed.get(name) ?? [];
    unclosed.set(name, open);
    if (slash) {
      tags.add(index).add(open.pop() ?? index);
      continue;
    }
    open.push(index);
    const isInWord =
      /\p{L}/u.test(markdown[index - 1] ?? '') || /\p{Ll}/u.test(markdown[index + whole.length] ?? '');
    const isInParent = PARTS.some(([parent, parts]) => parts.has(name) && unclosed.get(parent)?.length);
    if (VOID.has(name) || isInParent || (LEFT_OPEN.has(name) && !isInWord)) tags.add(index);
  }
  return tags;
}
