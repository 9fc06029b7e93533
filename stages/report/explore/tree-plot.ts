import { cluster, hierarchy, type HierarchyPointNode } from 'd3-hierarchy';
import type { Tree } from '../../../lib/explore/trees.js';
import { range, sum } from '../../../lib/numeric/elementary.js';
import type { Frame, Panel } from '../shared/document.js';
import { GREY, INK, stacked, type Strip, textAt } from '../shared/drawing.js';
import { Room } from '../shared/lettering/placing.js';
import { textWidth, widest } from '../shared/lettering/width.js';
import { AuthorMarks } from './author-marks.js';
import type { LabelledRow } from './neighbours.js';

/** Leaves room for the accents of Greek capitals. */
const LINE = 15;
const MARGIN = 14;
const PADDING = 6;
/** The most that the names take of the width. */
const NAMES = 6 / 11;
/** What the report's printed page holds, at a size that can be read. */
const PAGE_HEIGHT = 1276;
/** A usual legend, with the padding. */
const BELOW_LINES = 136;

export const treePlot = (id: string, title: string, tree: Tree, rows: LabelledRow[]): Panel => ({
  id,
  onScreen: { height: PAGE_HEIGHT },
  draw: (frame) => treePages(tree, rows, frame).map((strips) => stacked(title, frame.width, strips)),
});

/** Each page has the legend of its own lines. */
function treePages(tree: Tree, rows: LabelledRow[], frame: Frame): Strip[][] {
  const marks = new AuthorMarks(rows);
  const forNames = Math.round(NAMES * frame.width);
  const names = marks.labels(rows, forNames);
  const leaves = frame.width - 8 - Math.min(forNames, marks.width + widest(names, { isBold: true }));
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
      const label = { text: String(support), size: 10, colour: GREY, anchor: 'middle' } as const;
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
      ...marks.legend(
        nodes.flatMap((node) => (node.children ? [] : rows[node.data])),
        frame,
      ),
    ];
  };

  const inPages = (count: number): Strip[][] => {
    const edge = (page: number): number => LINE * Math.round((rows.length * page) / count);
    const pages = range(count).map((page) => draw(edge(page), edge(page + 1)));
    return pages.every((strips) => sum(strips.map(({ height }) => height)) <= frame.height)
      ? pages
      : inPages(count + 1);
  };
  return inPages(Math.max(1, Math.ceil((LINE * rows.length) / (frame.height - BELOW_LINES))));
}
