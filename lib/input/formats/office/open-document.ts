// The running text of an .odt.
import { named } from '../../../general/groups.js';
import type { Element } from '../tree.js';
import { childNamed, childrenNamed } from './namespaces.js';
import { OpenStyles } from './open-styles.js';
import type { Package } from './package.js';
import { type Look, piece, type Pieces, shown } from './pieces.js';

const INDEXES = /^text:(?:table-of-content|bibliography|\w+-index)$/;
const NOTES = /^(?:text:note|office:annotation|(?:draw|dr3d):.*)$/;
const UNREAD = named(
  'text:tracked-changes text:number text:ruby-text text:script office:forms office:binary-data',
);
const CHARACTERS = new Map([
  ['text:line-break', '\n'],
  ['text:s', ' '],
  ['text:tab', ' '],
]);

/** Nothing if the package is no OpenDocument text. */
export function openDocumentText(parts: Package): Pieces | undefined {
  const content = parts.part('content.xml');
  const body = childNamed(childNamed(content, 'office:body'), 'office:text');
  return content && body && read(body, new OpenStyles(content, parts.part('styles.xml')));
}

/** There is a `look` only within a paragraph. */
function read(node: Element | string, styles: OpenStyles, look?: Look): Pieces {
  if (typeof node === 'string') return look ? shown(node, look) : [];
  const { name } = node;
  const within = (own?: Look): Pieces => node.children.flatMap((child) => read(child, styles, own));
  if (CHARACTERS.has(name)) return read(CHARACTERS.get(name)!, styles, look);
  if (UNREAD.has(name) || isHidden(node)) return [];
  if (INDEXES.test(name)) return [piece('aside', within())];
  if (NOTES.test(name)) return look?.isHidden ? [] : [piece('note', within())];
  if (name === 'text:placeholder') return [piece('note')];
  if (name === 'text:p' || name === 'text:h') {
    const isHeading = name === 'text:h' || styles.isHeading(node);
    return [piece(isHeading ? 'aside' : 'block', within(styles.lookOf('paragraph', node)))];
  }
  return within(look && styles.lookOf('text', node, look));
}

/** A condition is not worked out here: the program that saved the file has noted its outcome. */
function isHidden(element: Element): boolean {
  const { name, attributes } = element;
  const isNotedHidden = (each: Element): boolean => each.attributes['text:is-hidden'] === 'true';
  if (name === 'text:section') return attributes['text:display'] === 'none' || isNotedHidden(element);
  if (name === 'text:p') return childrenNamed(element, 'text:hidden-paragraph').some(isNotedHidden);
  return isNotedHidden(element);
}
