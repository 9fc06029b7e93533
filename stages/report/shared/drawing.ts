import * as Plot from '@observablehq/plot';
import { parseHTML } from 'linkedom';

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
    `font-family="Helvetica, Arial, sans-serif" font-size="12" fill="${INK}" color="${INK}">` +
    `<title>${escapeXml(title)}</title><rect width="100%" height="100%" fill="#fff"/>${content}</svg>`
  );
}

/** Draws plots one above the other, as one SVG file that needs no style sheet. */
export function stackPlots(
  title: string,
  width: number,
  plots: (Plot.PlotOptions & { height: number })[],
): string {
  let top = 0;
  const groups = plots.map((options) => {
    const svg = Plot.plot({ ...options, width, document });
    svg.querySelector('style')?.remove();
    // The title describes the whole; labels on the parts of an image only confuse screen readers.
    for (const part of Array.from(svg.querySelectorAll('[aria-label]'))) part.removeAttribute('aria-label');
    const group = `<g text-anchor="middle" transform="translate(0,${top})">${svg.innerHTML.replace(/\p{Cc}/gu, ' ')}</g>`;
    top += options.height;
    return group;
  });
  return svgFile(title, width, top, groups.join(''));
}

export const WIDE = 880;

/** Keeps a label legible where it crosses a line. */
export const HALO = { stroke: '#fff', strokeWidth: 3, paintOrder: 'stroke' };

export const shortened = (text: string, length: number): string =>
  [...text].length > length ? `${[...text].slice(0, length - 1).join('')}…` : text;

/** A line of text above a plot's frame. */
export const plotHeading = (text: string, options: Plot.TextOptions = {}): Plot.Markish =>
  Plot.text([text], { frameAnchor: 'top-left', dy: -19, ...options });
