import * as Plot from '@observablehq/plot';
import { dot } from '../../../lib/numeric/matrix.js';
import type { ExplorationResults } from '../../../schemas/source/explore/results.js';
import type { Panel } from '../shared/document.js';
import { ACCENT, GREY, HALO, INK, PALE, shortened, stackPlots, WIDE } from '../shared/drawing.js';
import { authorsOf, marksOf } from './author-marks.js';
import { isDisputed } from './neighbours.js';

const HEIGHT = 560;
const MARGINS = { marginLeft: 64, marginRight: 20, marginTop: 20, marginBottom: 42 };
const LEGEND_COLUMNS = 4;
const LABELLED_ROWS = 40;
const LOADINGS_SHOWN = 80;
const LETTER = { width: 6.2, height: 13 };

interface Point {
  x: number;
  y: number;
  label: string;
}

export function pcaPlot(results: ExplorationResults): Panel {
  const {
    rows,
    components: [first, second],
  } = results;
  const markOf = marksOf(rows);
  const points = rows.map((row, at) => ({
    ...row,
    ...markOf(row.author),
    label: shortened(row.name, 28),
    x: first.coordinates[at],
    y: second.coordinates[at],
  }));
  const [disputed, known] = [points.filter(isDisputed), points.filter((point) => !isDisputed(point))];
  const labelled = legible([...disputed, ...(rows.length <= LABELLED_ROWS ? known : [])], points);
  const legend = [...authorsOf(rows), ...(disputed.length > 0 ? [undefined] : [])].map((author, place) => ({
    ...markOf(author),
    label: shortened(author ?? 'disputed', 28),
    x: place % LEGEND_COLUMNS,
    y: Math.floor(place / LEGEND_COLUMNS),
  }));
  const lines = legend.at(-1)!.y + 1;
  const marked = { x: 'x', y: 'y', symbol: 'shape', stroke: 'colour' };
  const identity = { color: { type: 'identity' }, symbol: { type: 'identity' } } as const;
  const svg = stackPlots('The texts on their first two principal components', WIDE, [
    {
      ...frameOf(results, points),
      ...identity,
      marks: [
        ...axes(),
        Plot.dot(known, { ...marked, r: 3.6, strokeWidth: 1.2 }),
        Plot.dot(disputed, { ...marked, r: 7, fill: ACCENT, stroke: '#fff' }),
        Plot.text(labelled, {
          x: 'x',
          y: 'y',
          text: 'label',
          dy: -13,
          fontSize: 11,
          fill: 'colour',
          ...HALO,
        }),
      ],
    },
    {
      ...identity,
      height: 18 * lines + 8,
      margin: 4,
      marginLeft: MARGINS.marginLeft + 8,
      x: { domain: [0, LEGEND_COLUMNS], axis: null },
      y: { domain: [lines - 0.5, -0.5], axis: null },
      marks: [
        Plot.dot(legend, { ...marked, r: 4 }),
        Plot.text(legend, { x: 'x', y: 'y', text: 'label', dx: 10, textAnchor: 'start' }),
      ],
    },
  ]);
  return { id: 'pca', svg };
}

export function loadingsPlot(results: ExplorationResults): Panel {
  const {
    words,
    components: [first, second],
  } = results;
  const weightOf = ({ x, y }: Point): number => dot([x, y], [x, y]);
  const points = words
    .map((word, at) => ({ label: shortened(word, 20), x: first.loadings[at], y: second.loadings[at] }))
    .sort((a, b) => weightOf(b) - weightOf(a))
    .slice(0, LOADINGS_SHOWN);
  const shown = legible(points, points);
  const marks = [
    ...axes(),
    Plot.dot(
      points.filter((point) => !shown.includes(point)),
      { x: 'x', y: 'y', r: 1.5, fill: GREY },
    ),
    Plot.text(shown, { x: 'x', y: 'y', text: 'label', fill: INK, ...HALO }),
  ];
  return {
    id: 'loadings',
    svg: stackPlots('The words that load most on the first two components', WIDE, [
      { ...frameOf(results, points), height: 480, marks },
    ]),
  };
}

const axes = (): Plot.Markish[] => [
  Plot.frame({ stroke: GREY }),
  Plot.ruleX([0], { stroke: PALE }),
  Plot.ruleY([0], { stroke: PALE }),
];

function frameOf({ components }: ExplorationResults, points: Point[]): Plot.PlotOptions & { height: number } {
  const axis = (key: 'x' | 'y', component: number, inset: number): Plot.ScaleOptions => ({
    label: `component ${component + 1} (${(100 * components[component].share).toFixed(1)} % of the variance)`,
    labelArrow: false,
    labelAnchor: 'center',
    domain: extentOf(points, key),
    inset,
  });
  return { height: HEIGHT, ...MARGINS, x: axis('x', 0, 70), y: axis('y', 1, 24) };
}

const extentOf = (points: Point[], key: 'x' | 'y'): [number, number] => [
  Math.min(0, ...points.map((point) => point[key])),
  Math.max(0, ...points.map((point) => point[key])),
];

/** The labels that overlap no earlier one. */
function legible<Labelled extends Point>(wanted: Labelled[], all: Point[]): Labelled[] {
  const [across, up] = (['x', 'y'] as const)
    .map((key) => extentOf(all, key))
    .map(([low, high]) => high - low);
  const kept: Labelled[] = [];
  for (const point of wanted) {
    const overlaps = (other: Point): boolean =>
      (Math.abs(point.x - other.x) / across) * (WIDE - 212) <
        (LETTER.width * (point.label.length + other.label.length)) / 2 + 4 &&
      (Math.abs(point.y - other.y) / up) * (HEIGHT - 190) < LETTER.height;
    if (!kept.some(overlaps)) kept.push(point);
  }
  return kept;
}
