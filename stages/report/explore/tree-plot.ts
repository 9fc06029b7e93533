import { cluster, hierarchy, type HierarchyPointNode } from 'd3-hierarchy';
import type { Tree } from '../../../lib/explore/trees.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { Panel } from '../shared/document.js';
import { ACCENT, escapeXml, GREY, INK, svgFile, WIDE } from '../shared/drawing.js';
import { labelOf, marksOf } from './author-marks.js';
import type { Row } from './neighbours.js';

const LINE = 14;
const BRANCHES = 490;
const MARGIN = 14;
/** So many lines fill a printed page at a size that can be read. */
const PAGE_LINES = 76;

/** The whole tree as one drawing, and the same cut into pages. */
export function treePlots(
  id: string,
  title: string,
  tree: Tree,
  rows: Row[],
): { whole: string; pages: Panel[] } {
  const root = cluster<number>()
    .size([LINE * rows.length, BRANCHES])
    .separation(() => 1)(hierarchy(tree.length - 1, (node) => tree[node].children));
  const top = tree.at(-1)!.height;
  const xOf = ({ data, y }: HierarchyPointNode<number>): string =>
    (MARGIN + (top ? BRANCHES * (1 - tree[data].height! / top) : y)).toFixed(1);
  const markOf = marksOf(rows);

  const draw = (from: number, to: number): string => {
    const isWithin = (low: number, high: number): boolean => high >= from && low <= to;
    const yOf = (position: number): string => (Math.min(to, Math.max(from, position)) - from).toFixed(1);
    const branches = root
      .links()
      .filter(({ source, target }) => isWithin(Math.min(source.x, target.x), Math.max(source.x, target.x)))
      .map(
        ({ source, target }) =>
          `M${xOf(source)},${yOf(source.x)}V${yOf(target.x)}${isWithin(target.x, target.x) ? `H${xOf(target)}` : ''}`,
      );
    const labels = root
      .descendants()
      .filter(({ x }) => isWithin(x, x))
      .map((node) => {
        const [row, { support }] = [rows[node.data] as Row | undefined, tree[node.data]];
        if (!row)
          return support === undefined
            ? ''
            : `<text x="${xOf(node)}" y="${yOf(node.x)}" dx="-2" dy="-2" text-anchor="end" font-size="9" fill="${GREY}">${support}</text>`;
        const { colour } = markOf(row.author);
        return `<text x="${MARGIN + BRANCHES + 5}" y="${yOf(node.x)}" dy="4" fill="${colour}"${colour === ACCENT ? ' font-weight="bold"' : ''}>${escapeXml(labelOf(row))}</text>`;
      });
    return svgFile(
      title,
      WIDE,
      to - from,
      `<path d="${branches.join('')}" fill="none" stroke="${INK}" stroke-width="0.8"/>${labels.join('')}`,
    );
  };

  const count = Math.ceil(rows.length / PAGE_LINES);
  const edge = (page: number): number => LINE * Math.round((rows.length * page) / count);
  return {
    whole: draw(0, edge(count)),
    pages: range(count).map((page) => ({
      id: count === 1 ? id : `${id}-${page + 1}`,
      svg: draw(edge(page), edge(page + 1)),
    })),
  };
}
