// What a word processor shows. The role of a stretch of text depends on the styles of all that is around it, so
// each reader settles it on the way down and leaves out what is hidden.
import type { FileText } from '../../file-text.js';
import { readMarkup, type Role } from '../markup.js';
import type { Element } from '../tree.js';

interface Piece extends Element {
  role: Role;
}

export type Pieces = (Piece | string)[];

export interface Look {
  isHidden: boolean;
  isStruck: boolean;
  isRaised: boolean;
}

export const readPieces = (pieces: Pieces): FileText =>
  readMarkup([piece('plain', pieces)], { roleOf: (element) => (element as Piece).role ?? 'plain' });

/** For warnings: the user of a word processor sees no elements. */
const NAMES: Partial<Record<Role & string, string>> = {
  aside: 'headings or contents',
  note: 'notes, frames or raised text',
  deleted: 'struck text',
};

export const piece = (role: Role, children: Pieces = []): Piece => ({
  name: typeof role === 'string' ? (NAMES[role] ?? role) : '',
  attributes: {},
  children,
  role,
});

/** Struck text is read like HTML's `<s>`, and raised text like its `<sup>`. */
export function shown(text: string, { isHidden, isStruck, isRaised }: Look): Pieces {
  if (isHidden || text === '') return [];
  if (isStruck) return [piece('deleted', [text])];
  if (!isRaised) return [text];
  // The space after a note's letter is often raised with it.
  return [piece('note', [text]), text.match(/\s/)?.[0] ?? ''];
}
