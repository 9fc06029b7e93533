import type { Element } from './tree.js';

/** What an element is to the text. */
export type Role =
  /** Formatting, which says nothing of words and sentences. */
  | 'plain'
  | 'inline'
  | 'block'
  | 'word'
  | 'citation'
  /** Not the author's: on lines of its own, within a line, or struck out of a word. */
  | 'aside'
  | 'note'
  | 'deleted'
  | { standsFor: string };

/** How one kind of markup is read. */
export interface Dialect {
  roleOf(element: Element): Role;
  /** For elements of which only a part is read. */
  childrenOf?(element: Element): Element['children'];
  /** Whether its words are no loss when they are left out. Default: what browsers and word processors do not show. */
  isUncounted?: (element: Element) => boolean;
}
