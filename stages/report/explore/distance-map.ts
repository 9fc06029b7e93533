import { leavesOf } from '../../../lib/explore/trees.js';
import { evenlySpread, range } from '../../../lib/numeric/elementary.js';
import type { Frame, Panel } from '../shared/document.js';
import { GREY, panelOf, type Part, textAt } from '../shared/drawing.js';
import { AuthorMarks } from './author-marks.js';
import type { LabelledResults } from './labels.js';
import { isDisputed, type LabelledRow } from './neighbours.js';

/** Of the width; the names take the rest. */
const SHARE = 7 / 11;
const KEY_LABEL = 36;
const SIZE = 10;
const LINE = 12.5;
const SHADES = ['#111', '#3a3a3a', '#616161', '#888', '#adadad', '#cfcfcf', '#e9e9e9', '#fff'];

/** Every distance as a shade, in the order of the tree. Each shade has as many cells, and is one path. */
export const distanceMap = (results: LabelledResults): Panel =>
  panelOf('distance-map', 'The distances between all texts', (frame) => mapParts(results, frame));

function mapParts({ rows, distances, tree }: LabelledResults, frame: Frame): Part[] {
  const side = Math.round(Math.min(SHARE * frame.width, frame.height - 50));
  const order = leavesOf(tree).at(-1)!;
  const cell = side / rows.length;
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
  const marks = new AuthorMarks(rows);
  const strip = order.map(
    (row, y) =>
      `<path d="M${rows.length} ${y}.5h${(8 / cell).toFixed(2)}" stroke="${marks.of(rows[row].author).colour}"/>`,
  );
  const cells = `<g transform="translate(4,8) scale(${cell.toFixed(4)})" shape-rendering="crispEdges">${paths.map((path, shade) => `<path d="${path}" stroke="${SHADES[shade]}"/>`).join('')}${strip.join('')}</g>`;
  const lines = order.map((row) => rows[row]);
  const names = marks.labels(lines, frame.width - side - 18, SIZE);
  const labels = labelled(lines, cell).map((place) =>
    marks.line({ x: side + 16, y: 8 + (place + 0.5) * cell }, lines[place].author, names[place], SIZE),
  );
  const key = SHADES.map(
    (shade, at) =>
      `<rect x="${4 + (at * side) / SHADES.length}" y="${side + 18}" width="${side / SHADES.length}" height="10" fill="${shade}" stroke="${GREY}"/>` +
      (at > 0 && (at % 2 === 0 || side / SHADES.length >= KEY_LABEL)
        ? textAt(
            { x: 4 + (at * side) / SHADES.length, y: side + 38 },
            { text: edges[at - 1].toPrecision(3), size: 11, anchor: 'middle' },
          )
        : ''),
  );
  return [{ height: side + 50, svg: cells + labels.join('') + key.join('') }, ...marks.legend(rows, frame)];
}

/** Every line if there is room. Otherwise the disputed texts, and between them a line here and there. */
function labelled(rows: LabelledRow[], cell: number): number[] {
  if (cell >= LINE) return range(rows.length);
  const places: number[] = [];
  const wanted = [
    ...range(rows.length).filter((place) => isDisputed(rows[place])),
    ...evenlySpread(rows.length, Math.floor((rows.length * cell + 0.5) / (1.5 * LINE))),
  ];
  for (const place of wanted)
    if (places.every((other) => Math.abs(other - place) * cell >= LINE)) places.push(place);
  return places;
}
