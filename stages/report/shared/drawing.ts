import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { range, sum } from '../../../lib/numeric/elementary.js';
import type { Frame, Panel } from './document.js';
import { fitted, wrapped } from './lettering/fitting.js';
import type { Box, Label, Point } from './lettering/placing.js';
import { thinTicks } from './lettering/ticks.js';
import { type Font, FONT_SIZE, lineHeight, widest } from './lettering/width.js';

export const INK = '#1b1b1b';
export const ACCENT = '#8a2a1b';
export const GREY = '#767676';
export const PALE = '#c9c4ba';

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const { document } = parseHTML('<html><body></body></html>');

/** XML cannot hold control characters, even escaped. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');

export function svgFile(title: string, width: number, height: number, content: string): string {
  return (
    `<svg xmlns="${SVG_NAMESPACE}" role="img" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" ` +
    `font-family="Helvetica, Arial, sans-serif" font-size="${FONT_SIZE}" text-rendering="geometricPrecision" fill="${INK}" color="${INK}">` +
    `<title>${escapeXml(title)}</title><rect width="100%" height="100%" fill="#fff"/>${content}</svg>`
  );
}

/** A band of a figure, of its whole width. */
export interface Strip {
  height: number;
  svg: string;
  /** It stays on one page with what follows. */
  isHeading?: true;
}

export interface PlotPart extends Plot.PlotOptions {
  height: number;
  /** Draws on top of the plot, given the pixel of a value and the frame. */
  over?(pixelOf: (x: unknown, y: unknown) => Point, frame: Box): string;
}

export type Part = PlotPart | Strip;

export const SCREEN: Frame = { width: 880, height: Infinity };

/** Plots and strips, one above the other. */
export const panelOf = (
  id: string,
  title: string,
  partsIn: (frame: Frame) => Part[],
  onScreen?: Partial<Frame>,
): Panel => ({
  id,
  onScreen,
  draw: (frame) => inPages(partsIn(frame), frame.height).map((parts) => stacked(title, frame.width, parts)),
});

function inPages(parts: Part[], height: number): Part[][] {
  const pages: Part[][] = [[]];
  for (const part of parts) {
    const page = pages.at(-1)!;
    const headings = page.length - 1 - page.findLastIndex((each) => !('isHeading' in each));
    const isFull = sum([...page, part].map((each) => each.height)) > height && headings < page.length;
    if (isFull) pages.push([...page.splice(page.length - headings), part]);
    else page.push(part);
  }
  return pages;
}

/** The most that a plot's axis, margins and heading take. */
const AROUND_ROWS = 150;

/** Rows of this height, in lots of like size that each fit the frame. */
export function inLots<Row>(rows: Row[], height: number, frame: Frame): Row[][] {
  const lots = Math.max(1, Math.ceil(rows.length / Math.floor((frame.height - AROUND_ROWS) / height)));
  const edge = (lot: number): number => Math.ceil((rows.length * lot) / lots);
  return range(lots).map((lot) => rows.slice(edge(lot), edge(lot + 1)));
}

/** One SVG file that needs no style sheet. */
export function stacked(title: string, width: number, parts: Part[]): string {
  let top = 0;
  const groups = parts.map((part) => {
    const group = `<g transform="translate(0,${top})">${'svg' in part ? part.svg : drawn(part, width)}</g>`;
    top += part.height;
    return group;
  });
  return svgFile(title, width, top, groups.join(''));
}

function drawn({ over, ...options }: PlotPart, width: number): string {
  const svg = Plot.plot({ ...options, width, document });
  svg.querySelector('style')?.remove();
  thinTicks(svg);
  // The title describes the whole; labels on the parts of an image only confuse screen readers.
  for (const part of Array.from(svg.querySelectorAll('[aria-label]'))) part.removeAttribute('aria-label');
  const pixel = (axis: 'x' | 'y', value: unknown): number => {
    const scale = svg.scale(axis)!;
    return (scale.apply(value) as number) + (scale.bandwidth ?? 0) / 2;
  };
  const { marginLeft = 0, marginRight = 0, marginTop = 0, marginBottom = 0, height } = options;
  const frame = {
    left: marginLeft,
    right: width - marginRight,
    top: marginTop,
    bottom: height - marginBottom,
  };
  const above = over?.((x, y) => ({ x: pixel('x', x), y: pixel('y', y) }), frame) ?? '';
  return `<g text-anchor="middle">${svg.innerHTML.replace(/\p{Cc}/gu, ' ')}</g>${above}`;
}

export interface Lettering extends Label {
  anchor?: 'start' | 'middle' | 'end';
  colour?: string;
  /** Keeps it legible where it crosses a line. */
  hasHalo?: boolean;
}

/** A line of text, whose middle is at the height of the point. */
export function textAt({ x, y }: Point, { text, size, isBold, anchor, colour, hasHalo }: Lettering): string {
  const attributes = [
    `x="${x.toFixed(1)}" y="${(y + 0.35 * (size ?? FONT_SIZE)).toFixed(1)}"`,
    size && `font-size="${size}"`,
    isBold && 'font-weight="bold"',
    anchor && `text-anchor="${anchor}"`,
    colour && `fill="${colour}"`,
    hasHalo && 'stroke="#fff" stroke-width="3" stroke-linejoin="round" paint-order="stroke"',
  ];
  return `<text ${attributes.filter(Boolean).join(' ')}>${escapeXml(text)}</text>`;
}

const HEADING = { size: 13, isBold: true };

/** A heading is never shortened: it takes as many lines as it needs. */
export function heading(text: string, width: number, font: Font = HEADING): Strip {
  const lines = wrapped(text, width - 4, font);
  const line = lineHeight(font) + 1;
  return {
    isHeading: true,
    height: 3 + line * lines.length,
    svg: lines
      .map((each, at) => textAt({ x: 2, y: 3 + line * (at + 0.5) }, { ...font, text: each }))
      .join(''),
  };
}

/** Plot leaves 9 pixels between a name and its row. */
const TICK_GAP = 12;

/** The margin that the names of rows need, up to a limit. */
export const rowMargin = (names: string[], most: number): number =>
  Math.min(most, TICK_GAP + 1 + widest(names));

/** The axis of a plot whose rows are numbered from 0, with their names in this margin. */
export function namedRows(names: string[], marginLeft: number): { marginLeft: number; y: Plot.ScaleOptions } {
  const labels = fitted(names, marginLeft - TICK_GAP);
  const tickFormat = (row: number): string => labels[row];
  return {
    marginLeft,
    y: { type: 'band', domain: range(names.length), label: null, tickSize: 0, tickFormat },
  };
}

/** The margin that an upright axis needs for these ticks and its own label. */
export const axisMargin = (ticks: string[]): number => 32 + widest(ticks);
