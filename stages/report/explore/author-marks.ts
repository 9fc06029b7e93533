// How a figure shows whose a text is, and the legend that explains it.
import type { Frame } from '../shared/document.js';
import { ACCENT, INK, inLots, type Strip, textAt } from '../shared/drawing.js';
import { fitted } from '../shared/lettering/fitting.js';
import type { Point } from '../shared/lettering/placing.js';
import { textWidth, widest } from '../shared/lettering/width.js';
import { isDisputed, type LabelledRow } from './neighbours.js';

/** Dark enough for text. */
const COLOURS = ['#0b5394', '#1b7837', '#6a3d9a', '#9a6700', INK, '#00838f', '#b0328f'];
/** Each is drawn open and filled. A circle, a square, a triangle, a diamond, a cross, and the triangle turned. */
const SHAPES = [
  'M-3.6,0a3.6,3.6 0 1 0 7.2,0a3.6,3.6 0 1 0-7.2,0z',
  'M-3.2-3.2h6.4v6.4h-6.4z',
  'M0-4.2L4.2,3.2H-4.2z',
  'M0-4.8L3.4,0L0,4.8L-3.4,0z',
  'M-1.4-4.2h2.8v2.8h2.8v2.8h-2.8v2.8h-2.8v-2.8h-2.8v-2.8h2.8z',
  'M0,4.2L4.2-3.2H-4.2z',
  'M4.2,0L-3.2,4.2V-4.2z',
  'M-4.2,0L3.2,4.2V-4.2z',
];
const STAR = 'M0-6L1.4-1.9H5.7L2.2,.7L3.5,4.9L0,2.3L-3.5,4.9L-2.2,.7L-5.7-1.9H-1.4z';
/** In grey print, so many authors are told apart by their marks alone. More get numbers too. */
const IN_GREY = 2 * SHAPES.length;
const MARK_WIDTH = 14;
const NUMBER = { size: 10 };
const LEGEND = { size: 11, line: 15, margin: 14, gap: 14, widestName: 230 };

export interface Mark {
  colour: string;
  shape: string;
  isFilled: boolean;
  number?: string;
}

export const authorsOf = (rows: LabelledRow[]): string[] => [
  ...new Set(rows.flatMap(({ author }) => author ?? [])),
];

export const shapeAt = (
  { x, y }: Point,
  { colour, shape, isFilled }: Mark,
  scale = 1,
  isOpaque = false,
): string =>
  `<path transform="translate(${x.toFixed(1)},${y.toFixed(1)})${scale === 1 ? '' : ` scale(${scale})`}" d="${shape}" fill="${isFilled ? colour : isOpaque ? '#fff' : 'none'}" stroke="${colour}" stroke-width="${shape === STAR ? 0.4 : 1.1}"/>`;

/** The same in every figure of a report. A disputed text has no author. */
export class AuthorMarks {
  private readonly authors: string[];
  private readonly names: string[];
  /** Of a mark with its number. */
  readonly width: number;

  constructor(rows: LabelledRow[]) {
    this.authors = authorsOf(rows);
    this.names = fitted(this.authors, LEGEND.widestName, LEGEND);
    const { length } = this.authors;
    this.width = MARK_WIDTH + (length > IN_GREY ? 5 + widest([String(length)], NUMBER) : 0);
  }

  of(author: string | undefined): Mark {
    if (author === undefined) return { colour: ACCENT, shape: STAR, isFilled: true };
    const place = this.authors.indexOf(author);
    return {
      colour: COLOURS[place % COLOURS.length],
      shape: SHAPES[place % SHAPES.length],
      isFilled: (place + Math.floor(place / SHAPES.length)) % 2 === 1,
      number: this.authors.length > IN_GREY ? String(place + 1) : undefined,
    };
  }

  /** The mark, its number and a text, from this point to the right. */
  line({ x, y }: Point, author: string | undefined, text: string, size?: number): string {
    const mark = this.of(author);
    const { colour, number } = mark;
    return (
      shapeAt({ x: x + 5, y }, mark) +
      (number
        ? textAt({ x: x + this.width - 5, y }, { ...NUMBER, text: number, colour, anchor: 'end' })
        : '') +
      textAt({ x: x + this.width, y }, { text, size, colour, isBold: author === undefined })
    );
  }

  /** The name of each row, for `line` to draw within this width. */
  labels(rows: LabelledRow[], width: number, size?: number): string[] {
    // Bold is wider, and those of the disputed texts must differ from the others too.
    const isBold = rows.some(
      (row) => isDisputed(row) && textWidth(row.label, { size, isBold: true }) > width - this.width,
    );
    return fitted(
      rows.map(({ label }) => label),
      width - this.width,
      { size, isBold },
    );
  }

  /** Of the authors of these rows, in columns that are read downwards. */
  legend(rows: LabelledRow[], frame: Frame): Strip[] {
    const present = new Set(rows.map(({ author }) => author));
    const entries = [
      ...this.authors.map((author, place) => ({ author, name: this.names[place] })),
      { author: undefined, name: 'disputed' },
    ].filter(({ author }) => present.has(author));
    const { size, line, margin, gap } = LEGEND;
    const names = entries.map(({ name }) => name);
    const column = this.width + widest(names, LEGEND) + gap;
    const columns = Math.floor((frame.width - 2 * margin) / column);
    return inLots(entries, line / columns, frame).map((lot) => {
      const lines = Math.ceil(lot.length / columns);
      const drawn = lot.map(({ author, name }, at) =>
        this.line(
          { x: margin + column * Math.floor(at / lines), y: 8 + line * ((at % lines) + 0.5) },
          author,
          name,
          size,
        ),
      );
      return { height: 12 + line * lines, svg: `<g class="legend">${drawn.join('')}</g>` };
    });
  }
}
