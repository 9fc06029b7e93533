// What the floats of tables and figures share. All lengths are in points.
import { latexText } from './latex-text.js';
import { linesOf, piecesOf, type Type } from './type-widths.js';

/** The text block of a page. */
export interface Block {
  width: number;
  height: number;
}

/** That of \documentclass{article}. */
export const ARTICLE: Block = { width: 345, height: 550 };

export const LEADING = 1.2;
const CAPTION: Type = { size: 10 };
/** LaTeX can hold back only some fifty floats, so those of a table that fills several pages are set at once. */
const HELD = { few: 2, most: 10 };

/** It may break wherever its width was reckoned to. */
export const breakable = (text: string, width: number, type: Type): string =>
  piecesOf(text, width, type)
    .map(
      (piece, at, all) =>
        latexText(piece) + (/[\s_]$/.test(piece) || at === all.length - 1 ? '' : '\\allowbreak{}'),
    )
    .join('');

/** With the space around it, and a line to spare for a class with larger type. */
export const captionHeight = (caption: string, width: number): number =>
  20 + LEADING * CAPTION.size * (1 + linesOf(`Figure 99: ${caption}`, width, CAPTION).length);

export const CONTINUED = 'Continued.';

/** One numbered table or figure, whose parts may fall on different pages. Each part is given its caption to place. */
export function floats(
  kind: 'table' | 'figure',
  { caption, labels, width }: { caption: string; labels: string; width: number },
  parts: ((caption: string) => string[])[],
): string {
  const first = `\\caption{${breakable(caption, width, CAPTION)}}${labels}`;
  const further = `\\addtocounter{${kind}}{-1}\\caption[]{${CONTINUED}}`;
  const endsPage = (done: number): boolean =>
    done % HELD.most === 0 || (done === parts.length && done > HELD.few);
  return parts
    .flatMap((part, at) => [
      `\\begin{${kind}}[htbp]`,
      ...part(at === 0 ? first : further),
      `\\end{${kind}}${endsPage(at + 1) ? '\\clearpage' : ''}\n`,
    ])
    .join('\n');
}
