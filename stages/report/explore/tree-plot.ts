import { cluster, hierarchy, type HierarchyPointNode } from 'd3-hierarchy';
import type { Tree } from '../../../lib/explore/trees.js';
import { range } from '../../../lib/numeric/elementary.js';
import type { Panel } from '../shared/document.js';
import { GREY, INK, stackPlots, type Strip, textAt, WIDE } from '../shared/drawing.js';
import { Room } from '../shared/lettering/placing.js';
import { textWidth, widest } from '../shared/lettering/width.js';
import { AuthorMarks } from './author-marks.js';
import type { LabelledRow } from './neighbours.js';

/** Leaves room for the accents of Greek capitals. */
const LINE = 15;
const MARGIN = 14;
const PADDING = 6;
/** The most that the names take from the branches. */
const NAMES = 480;
/** So many lines, with their legend, fill a printed page at a size that can be read. */
const PAGE_LINES = 76;
const PAGE_HEIGHT = 1276;

/** The whole tree as one drawing, and the same cut into pages. */
export function treePlots(
  id: string,
  title: string,
  tree: Tree,
  rows: LabelledRow[],
): { whole: string; pages: Panel[] } {
  const marks = new AuthorMarks(rows);
  const names = marks.labels(rows, NAMES);
  const leaves = WIDE - 8 - Math.min(NAMES, marks.width + widest(names, { isBold: true }));
  const root = cluster<number>()
    .size([LINE * rows.length, leaves - MARGIN])
    .separation(() => 1)(hierarchy(tree.length - 1, (node) => tree[node].children));
  const top = tree.at(-1)!.height;
  const xOf = ({ data, y }: HierarchyPointNode<number>): number =>
    MARGIN + (top ? (leaves - MARGIN) * (1 - tree[data].height! / top) : y);

  const draw = (from: number, to: number): Strip[] => {
    const isWithin = (low: number, high: number): boolean => high >= from && low <= to;
    const yOf = (position: number): number => PADDING + Math.min(to, Math.max(from, position)) - from;
    const branches = root
      .links()
      .filter(({ source, target }) => isWithin(Math.min(source.x, target.x), Math.max(source.x, target.x)))
      .map(
        ({ source, target }) =>
          `M${xOf(source).toFixed(1)},${yOf(source.x).toFixed(1)}V${yOf(target.x).toFixed(1)}${isWithin(target.x, target.x) ? `H${xOf(target).toFixed(1)}` : ''}`,
      );
    const nodes = root.descendants().filter(({ x }) => isWithin(x, x));
    const height = to - from + 2 * PADDING;
    const room = new Room({ left: 0, right: leaves, top: 0, bottom: height });
    const labels = nodes.map((node) => {
      const y = yOf(node.x);
      const { support } = tree[node.data];
      if (!node.children) return marks.line({ x: leaves + 4, y }, rows[node.data].author, names[node.data]);
      if (support === undefined) return '';
      const label = { text: String(support), size: 9, colour: GREY, anchor: 'middle' } as const;
      const x = xOf(node) - 2 - textWidth(label.text, label) / 2;
      const spot = room.place(label, [
        { x, y: y - 5.5 },
        { x, y: y + 6 },
      ]);
      return spot ? textAt(spot, label) : '';
    });
    return [
      {
        height,
        svg: `<path d="${branches.join('')}" fill="none" stroke="${INK}" stroke-width="0.8"/>${labels.join('')}`,
      },
      marks.legend(nodes.flatMap((node) => (node.children ? [] : rows[node.data]))),
    ];
  };

  const inPages = (count: number): Strip[][] => {
    const edge = (page: number): number => LINE * Math.round((rows.length * page) / count);
    const pages = range(count).map((page) => draw(edge(page), edge(page + 1)));
    return pages.every(([lines, legend]) => lines.height + legend.height <= PAGE_HEIGHT)
      ? pages
      : inPages(count + 1);
  };
  const pages = inPages(Math.ceil(rows.length / PAGE_LINES));
  return {
    whole: stackPlots(title, WIDE, draw(0, LINE * rows.length)),
    pages: pages.map((strips, page) => ({
      id: pages.length === 1 ? id : `${id}-${page + 1}`,
      svg: stackPlots(title, WIDE, strips),
    })),
  };
}
