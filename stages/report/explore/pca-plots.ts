import * as Plot from '@observablehq/plot';
import { dot } from '../../../lib/numeric/matrix.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import type { Panel } from '../shared/document.js';
import { GREY, PALE, panelOf, type PlotPart, textAt } from '../shared/drawing.js';
import { fitted } from '../shared/lettering/fitting.js';
import { type Box, boxAround, type Point, Room, spotsAround } from '../shared/lettering/placing.js';
import { AuthorMarks, shapeAt } from './author-marks.js';
import type { LabelledResults } from './labels.js';
import { isDisputed } from './neighbours.js';

const HEIGHT = 560;
/** The most height for each pixel of width. */
const ASPECT = 0.85;
const MARGINS = { marginLeft: 72, marginRight: 20, marginTop: 20, marginBottom: 42 };
const LABELLED_ROWS = 40;
const LOADINGS_SHOWN = 80;
const NAME = { size: 11, width: 230 };
const STAR_SCALE = 1.6;

export function pcaPlot(results: LabelledResults): Panel {
  const { rows } = results;
  const [first, second] = results.components;
  const marks = new AuthorMarks(rows);
  const names = fitted(
    rows.map(({ label }) => label),
    NAME.width,
    NAME,
  );
  const isFew = rows.length <= LABELLED_ROWS;
  const values = rows.map((_, at) => ({ x: first.coordinates[at], y: second.coordinates[at] }));
  const over: PlotPart['over'] = (pixelOf, frame) => {
    const points = rows.map((row, at) => ({
      ...pixelOf(values[at].x, values[at].y),
      mark: marks.of(row.author),
      name: names[at],
      scale: isDisputed(row) ? STAR_SCALE : 1,
      isDisputed: isDisputed(row),
    }));
    const [disputed, known] = [true, false].map((kind) =>
      points.filter((point) => point.isDisputed === kind),
    );
    const boxesOf = (some: typeof points): Box[] => some.map((point) => boxAround(point, 9 * point.scale));
    const room = new Room(frame);
    const shapes = boxesOf(points);
    const stars = boxesOf(disputed);
    const written = (point: (typeof points)[number], text: string | undefined, size: number): string => {
      if (!text) return '';
      const label = { text, size, colour: point.mark.colour, anchor: 'middle', hasHalo: true } as const;
      // The second ring clears a star that lies on the point.
      const spots = [5 * point.scale, 10].flatMap((distance) => spotsAround(point, label, distance));
      // Only a disputed text's name is worth hiding the marks of others.
      const spot = room.place(label, spots, shapes) ?? (point.isDisputed && room.place(label, spots, stars));
      return spot ? textAt(spot, label) : '';
    };
    return [
      // A star would be lost under a crowd, and would itself hide one of a few.
      ...(isFew ? [...disputed, ...known] : [...known, ...disputed]).map((point) =>
        shapeAt(point, point.mark, point.scale, isFew),
      ),
      ...disputed.map((point) => written(point, point.name, NAME.size)),
      ...known.map(
        (point) => (isFew && written(point, point.name, NAME.size)) || written(point, point.mark.number, 10),
      ),
    ].join('');
  };
  return panelOf('pca', 'The texts on their first two principal components', (frame) => [
    { ...frameOf(results, values, frame.width, HEIGHT), over },
    ...marks.legend(rows, frame),
  ]);
}

export function loadingsPlot(results: ExplorationResults): Panel {
  const [first, second] = results.components;
  const weightOf = ({ x, y }: Point): number => dot([x, y], [x, y]);
  const points = results.words
    .map((word, at) => ({ word, x: first.loadings[at], y: second.loadings[at] }))
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, LOADINGS_SHOWN);
  const names = fitted(
    points.map(({ word }) => word),
    130,
  );
  const over: PlotPart['over'] = (pixelOf, frame) => {
    const room = new Room(frame);
    const dots: string[] = [];
    const labels: string[] = [];
    points.forEach(({ x, y }, at) => {
      const spot = pixelOf(x, y);
      const label = { text: names[at], anchor: 'middle', hasHalo: true } as const;
      if (room.place(label, [spot])) labels.push(textAt(spot, label));
      else dots.push(`<circle cx="${spot.x.toFixed(1)}" cy="${spot.y.toFixed(1)}" r="1.5" fill="${GREY}"/>`);
    });
    return [...dots, ...labels].join('');
  };
  return panelOf('loadings', 'The words that load most on the first two components', ({ width }) => [
    { ...frameOf(results, points, width, 480), over },
  ]);
}

function frameOf(
  { components }: ExplorationResults,
  points: Point[],
  width: number,
  mostHeight: number,
): PlotPart {
  const axis = (key: 'x' | 'y', component: number, inset: number): Plot.ScaleOptions => ({
    label: `component ${component + 1} (${(100 * components[component].share).toFixed(1)} % of the variance)`,
    labelArrow: false,
    labelAnchor: 'center',
    domain: extentOf(points, key),
    inset,
  });
  const marks = [
    Plot.frame({ stroke: GREY }),
    Plot.ruleX([0], { stroke: PALE }),
    Plot.ruleY([0], { stroke: PALE }),
  ];
  return {
    height: Math.min(mostHeight, Math.round(ASPECT * width)),
    ...MARGINS,
    x: axis('x', 0, Math.round(0.08 * width)),
    y: axis('y', 1, 24),
    marks,
  };
}

const extentOf = (points: Point[], key: 'x' | 'y'): [number, number] => [
  Math.min(0, ...points.map((point) => point[key])),
  Math.max(0, ...points.map((point) => point[key])),
];
