// A reader has one file's bytes and opens no other, so what an XInclude element names is never read.
import { listed } from '../../general/phrases.js';
import { type Element, elementsOf } from './tree.js';

/** Puts its fallback, or else a gap, in the place of each inclusion. Returns what they name. */
export function replaceInclusions(element: Element, isUnread: (element: Element) => boolean): string[] {
  const names: string[] = [];
  // Beside a document's <text> stand only its header and other records.
  const standsBesideText =
    /^TEI/.test(element.name) && elementsOf(element).some(({ name }) => name === 'text');
  element.children = element.children.flatMap((child) => {
    if (typeof child === 'string' || isUnread(child)) return child;
    if (!isInclusion(child)) {
      for (const name of replaceInclusions(child, isUnread)) names.push(name);
      return child;
    }
    if (!standsBesideText) names.push(child.attributes.href || `#${child.attributes.xpointer}`);
    const fallback = elementsOf(child).find(({ name }) => name === 'fallback');
    if (!fallback) return { name: 'gap', attributes: {}, children: [] };
    names.push(...replaceInclusions(fallback, isUnread));
    return fallback.children;
  });
  return [...new Set(names)];
}

/** Worded to follow the file's name. */
export const unreadInclusions = (names: string[]): string =>
  `includes ${listed(names)} by XInclude, which ${names.length > 1 ? 'were' : 'was'} not read. ` +
  'Join the parts into one file, and use that. `xmllint --xinclude FILE > whole.xml` does it';

/** TEI has no element of this name, so its prefix does not matter. */
const isInclusion = ({ name, attributes }: Element): boolean =>
  name === 'include' && ('href' in attributes || 'xpointer' in attributes);
