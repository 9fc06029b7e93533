import dagre from '@dagrejs/dagre';
import type { Diagram } from '../../../pipeline/tasks/graph-formats.js';
import type { Frame, Panel } from './document.js';
import { escapeXml, GREY, INK, svgFile } from './drawing.js';
import { textWidth } from './lettering/width.js';

const NODE_HEIGHT = 26;

interface Point {
  x: number;
  y: number;
}

export const stageGraph = (diagram: Diagram): Panel => ({
  id: 'graph',
  onScreen: { width: Infinity },
  draw(frame) {
    const across = laidOut(diagram, 'LR');
    const { width, height, content } = across.width <= frame.width ? across : laidOut(diagram, 'TB');
    const whole = Number.isFinite(frame.width) ? frame.width : width;
    const centred = `<g transform="translate(${(whole - width) / 2},0)">${content}</g>`;
    return [svgFile(`The stages: ${diagram.nodes.join(', ')}`, whole, height, centred)];
  },
});

function laidOut({ nodes, edges }: Diagram, rankdir: 'LR' | 'TB'): Frame & { content: string } {
  const graph = new dagre.graphlib.Graph().setGraph({
    rankdir,
    ranksep: 20,
    nodesep: 16,
    edgesep: 10,
    marginx: 4,
    marginy: 6,
  });
  nodes.forEach((label, index) =>
    graph.setNode(String(index), { width: 10 + textWidth(label), height: NODE_HEIGHT }),
  );
  for (const [from, to] of edges) graph.setEdge(String(from), String(to), {});
  dagre.layout(graph);

  const round = (value: number): number => Math.round(10 * value) / 10;
  const paths = edges.map(
    ([from, to]) => (graph.edge(String(from), String(to)) as { points: Point[] }).points,
  );
  const lines = paths.map(
    (points) =>
      `<polyline points="${points.map(({ x, y }) => `${round(x)},${round(y)}`).join(' ')}" fill="none" stroke="${GREY}" marker-end="url(#arrowhead)"/>`,
  );
  const boxes = nodes.map((label, index) => {
    const { x, y, width } = graph.node(String(index)) as Point & { width: number };
    return (
      `<rect x="${round(x - width / 2)}" y="${round(y - NODE_HEIGHT / 2)}" width="${round(width)}" height="${NODE_HEIGHT}" rx="3" fill="#fff" stroke="${INK}"/>` +
      `<text x="${round(x)}" y="${round(y + 4)}" text-anchor="middle">${escapeXml(label)}</text>`
    );
  });
  const arrowhead = `<marker id="arrowhead" markerWidth="6" markerHeight="6" refX="6" refY="3" orient="auto"><path d="M0,0L6,3L0,6z" fill="${GREY}"/></marker>`;
  const { width, height } = graph.graph() as { width: number; height: number };
  // The layout's own size covers the nodes, but not the edges that pass around them.
  const reach = (axis: keyof Point, size: number): [from: number, to: number] => {
    const places = paths.flat().map((point) => point[axis]);
    return [Math.floor(Math.min(0, ...places) - 2), Math.ceil(Math.max(size, ...places) + 2)];
  };
  const [left, right] = reach('x', width);
  const [top, bottom] = reach('y', height);
  const content = `${arrowhead}<g transform="translate(${-left},${-top})">${[...lines, ...boxes].join('')}</g>`;
  return { width: right - left, height: bottom - top, content };
}
