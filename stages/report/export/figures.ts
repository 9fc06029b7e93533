import { type Figure, sizeOf } from '../shared/document.js';
import { type Block, captionHeight, floats } from '../shared/exports/latex-floats.js';

/** PDF's points for each pixel. The smallest type of a figure has 10 pixels, and so 7.2 points. */
export const SCALE = 0.72;
/** TeX's points are a little smaller than those of PDF and Word. */
export const TEX_POINT = 72 / 72.27;

export interface DrawnFigure extends Pick<Figure, 'label' | 'caption'> {
  id: string;
  /** One for each panel, or several for one that is higher than a page. */
  pages: { id: string; svg: string }[];
}

const roomUnder = (caption: string, block: Block): number =>
  block.height - captionHeight(caption, block.width);

export function drawFigure({ label, caption, panels }: Figure, block: Block): DrawnFigure {
  const inPixels = (points: number): number => Math.floor((points * TEX_POINT) / SCALE);
  const frame = { width: inPixels(block.width), height: inPixels(roomUnder(caption, block)) };
  const pages = panels.flatMap((panel) =>
    panel.draw(frame).map((svg, at) => ({ id: at === 0 ? panel.id : `${panel.id}-part-${at + 1}`, svg })),
  );
  return { id: panels[0].id, label, caption, pages };
}

const BETWEEN_PANELS = 6;
/** So that the pictures are found from wherever the manuscript lies, and two reports may each have a pca.pdf. */
const HERE = String.raw`\providecommand{\CurrentFilePath}{figures}\edef\mlHere{\if\relax\CurrentFilePath\relax\else\CurrentFilePath/\fi}`;

/** Needs graphicx. As many panels stand in one float as its page holds. */
export function figureLatex({ id, caption, pages }: DrawnFigure, prefix: string, block: Block): string {
  const room = roomUnder(caption, block);
  const lots: string[][] = [];
  let taken = Infinity;
  for (const page of pages) {
    const height = (sizeOf(page.svg)[1] * SCALE) / TEX_POINT;
    if ((taken += BETWEEN_PANELS + height) > room) {
      lots.push([]);
      taken = height;
    }
    lots.at(-1)!.push(`\\includegraphics{\\mlHere ${page.id}.pdf}`);
  }
  return floats(
    'figure',
    { caption, labels: `\\label{fig:${prefix}:${id}}`, width: block.width },
    lots.map((lot) => (own) => [`${HERE}\\centering`, lot.join('\\par\\smallskip\n'), own]),
  );
}
