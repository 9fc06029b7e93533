import { Parser } from 'htmlparser2';
import { named } from '../../general/groups.js';
import type { Reading } from '../reading.js';
import { readMarkup, type Role } from './markup.js';
import { type Element, findAll, TreeBuilder } from './tree.js';

const ASIDES = named(
  'head title script style noscript template svg nav header footer aside form button select figure h1 h2 h3 h4 h5 h6',
);
const BLOCKS = named(
  'p div blockquote pre li dd dt td th tr table ul ol dl section article main center address body hr',
);
/** The classes and roles that converters and text sites give to what is not the text. */
const APPARATUS =
  /\b(?:(?:sd)?(?:foot|end|side)-?notes?\w*|note-?ref|pagehead|pagefoot|navigation|toc|linenum\w*|MsoFootnote\w+)\b/i;

export function readHtml(html: string): Reading {
  const tree = new TreeBuilder();
  new Parser({
    onopentag: (name, attributes) => tree.open(name, attributes),
    onclosetag: () => tree.close(),
    ontext: (text) => tree.text(text.replace(/\p{Cc}(?<![\n\t])/gu, ' ')),
  }).end(html);
  // A page's own language is often that of its site, so only the parts within it count as marked.
  const roots = findAll(tree.root, 'html').length > 0 ? findAll(tree.root, 'html') : [tree.root];
  const bodies = roots.map((root) => ({
    ...root,
    children: root.children.map((child) =>
      typeof child === 'object' && child.name === 'body' ? { ...child, attributes: {} } : child,
    ),
  }));
  return readMarkup(bodies, { roleOf });
}

function roleOf({ name, attributes }: Element): Role {
  const isApparatus =
    APPARATUS.test(`${attributes.class} ${attributes.role} ${attributes.id}`) || 'hidden' in attributes;
  if (ASIDES.has(name) || (isApparatus && BLOCKS.has(name))) return 'aside';
  if (isApparatus || name === 'sup') return 'note';
  if (['del', 's', 'strike'].includes(name)) return 'deleted';
  if (name === 'br') return { standsFor: '\n' };
  return BLOCKS.has(name) ? 'block' : 'inline';
}
