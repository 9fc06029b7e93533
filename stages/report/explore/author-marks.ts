import type * as Plot from '@observablehq/plot';
import { ACCENT, INK } from '../shared/drawing.js';
import type { Row } from './neighbours.js';

/** Dark enough for text. With the shapes they make 42 pairs, and the shapes alone serve in grey print. */
const COLOURS = ['#0b5394', '#1b7837', '#6a3d9a', '#9a6700', INK, '#00838f', '#b0328f'];
const SHAPES = ['circle', 'square', 'triangle', 'diamond', 'cross', 'wye'] as const;

export interface Mark {
  colour: string;
  shape: Plot.SymbolName;
}

export const DISPUTED_MARK: Mark = { colour: ACCENT, shape: 'star' };

export const authorsOf = (rows: Row[]): string[] => [...new Set(rows.flatMap(({ author }) => author ?? []))];

export function marksOf(rows: Row[]): (author: string | undefined) => Mark {
  const authors = authorsOf(rows);
  return (author) => {
    if (author === undefined) return DISPUTED_MARK;
    const place = authors.indexOf(author);
    return { colour: COLOURS[place % COLOURS.length], shape: SHAPES[place % SHAPES.length] };
  };
}

/** A disputed text stands out without colour too. */
export const labelOf = ({ name, author }: Row, length = 52): string => {
  const letters = [...name];
  // Texts of one work differ at the end of their names.
  const short =
    letters.length > length ? `${letters.slice(0, length - 9).join('')}…${letters.slice(-8).join('')}` : name;
  return author === undefined ? `★ ${short}` : short;
};
