import { leavesOf } from '../../../lib/explore/trees.js';
import { evenlySpread, range } from '../../../lib/numeric/elementary.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import type { Panel } from '../shared/document.js';
import { ACCENT, escapeXml, GREY, shortened, svgFile, WIDE } from '../shared/drawing.js';
import { labelOf, marksOf } from './author-marks.js';
import { isDisputed } from './neighbours.js';

const SIDE = 620;
const LINE = 12;
const SHADES = ['#111', '#3a3a3a', '#616161', '#888', '#adadad', '#cfcfcf', '#e9e9e9', '#fff'];

/** Every distance as a shade, in the order of the tree. Each shade has as many cells, and is one path. */
export function distanceMap({ rows, distances, tree }: ExplorationResults): Panel {
  const order = leavesOf(tree).at(-1)!;
  const cell = SIDE / rows.length;
  const sorted = Float64Array.from(distances.flatMap((row, at) => row.slice(at + 1))).sort();
  const edges = range(SHADES.length - 1).map(
    (shade) => sorted[Math.floor(((shade + 1) * sorted.length) / SHADES.length)],
  );
  const paths = SHADES.map(() => '');
  order.forEach((row, y) => {
    const shades = order.map((column) => edges.filter((edge) => edge < distances[row][column]).length);
    for (let x = 0, end = 0; x < shades.length; x = end) {
      while (shades[end] === shades[x]) end++;
      paths[shades[x]] += `M${x} ${y}.5h${end - x}`;
    }
  });
  const markOf = marksOf(rows);
  const strip = order.map(
    (row, y) =>
      `<path d="M${rows.length} ${y}.5h${(8 / cell).toFixed(2)}" stroke="${markOf(rows[row].author).colour}"/>`,
  );
  const cells = `<g transform="translate(4,8) scale(${cell.toFixed(4)})" shape-rendering="crispEdges">${paths.map((path, shade) => `<path d="${path}" stroke="${SHADES[shade]}"/>`).join('')}${strip.join('')}</g>`;
  const labels = labelsOf(
    order.map((row) => rows[row]),
    cell,
  ).map(({ row, place, text }) => {
    const { colour } = markOf(row.author);
    return `<text x="${SIDE + 16}" y="${(12 + (place + 0.5) * cell).toFixed(1)}" font-size="11" fill="${colour}"${colour === ACCENT ? ' font-weight="bold"' : ''}>${escapeXml(text)}</text>`;
  });
  const key = SHADES.map(
    (shade, at) =>
      `<rect x="${4 + (at * SIDE) / SHADES.length}" y="${SIDE + 18}" width="${SIDE / SHADES.length}" height="10" fill="${shade}" stroke="${GREY}"/>` +
      (at > 0
        ? `<text x="${4 + (at * SIDE) / SHADES.length}" y="${SIDE + 42}" text-anchor="middle" font-size="11">${edges[at - 1].toPrecision(3)}</text>`
        : ''),
  );
  return {
    id: 'distance-map',
    svg: svgFile('The distances between all texts', WIDE, SIDE + 50, cells + labels.join('') + key.join('')),
  };
}

type Rows = ExplorationResults['rows'];

/** Every name if there is room. Otherwise the disputed texts, and between them the author of a line here and there. */
function labelsOf(rows: Rows, cell: number): { row: Rows[number]; place: number; text: string }[] {
  if (cell >= LINE) return rows.map((row, place) => ({ row, place, text: labelOf(row, 38) }));
  const places: number[] = [];
  const wanted = [
    ...range(rows.length).filter((place) => isDisputed(rows[place])),
    ...evenlySpread(rows.length, Math.floor(SIDE / (1.5 * LINE))),
  ];
  for (const place of wanted)
    if (places.every((other) => Math.abs(other - place) * cell >= LINE)) places.push(place);
  return places.map((place) => ({
    row: rows[place],
    place,
    text: isDisputed(rows[place]) ? labelOf(rows[place], 36) : shortened(rows[place].author!, 38),
  }));
}
