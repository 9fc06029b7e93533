// Running heads, running feet and page numbers are known by what the pages have in common.
import { groupBy } from '../../../general/groups.js';
import { median } from '../../../numeric/elementary.js';
import { isSmaller, type Line, lettersIn } from './lines.js';

const PAGE_NUMBER = /^[\s\p{P}]*(?:\d+|[ivxlc]+|[IVXLC]+)[\s\p{Pd}\])]*$/u;
const NUMBER_AT_AN_END = /^\W*(\d+)\b|\b(\d+)\W*$/g;
/** As a share of the usual distance between lines. */
const SET_OFF = 1.3;
const MOST_LINES = 3;
const SAME_HEIGHT = 2;

interface Edge {
  line: Line;
  page: number;
  isSetOff: boolean;
}

export function runningLines(pages: Line[][], textSize: number): Set<Line> {
  const distances = pages.flatMap((lines) => {
    const text = lines.filter((line) => !isSmaller(line, textSize));
    return text.slice(1).map((line, at) => line.baseline - text[at].baseline);
  });
  const leading = distances.length > 0 ? median(distances) : textSize;
  const found = new Set<Line>();
  for (const inwards of [pages, pages.map((lines) => lines.toReversed())])
    for (let depth = 0; depth < MOST_LINES; depth++) {
      const edges = inwards.flatMap((lines, page): Edge[] => {
        const [line, next] = lines.slice(depth);
        if (!line || (depth > 0 && !found.has(lines[depth - 1]))) return [];
        return [
          { line, page, isSetOff: !next || Math.abs(next.baseline - line.baseline) > SET_OFF * leading },
        ];
      });
      const running = depth === 0 ? outermostRunning(edges, pages.length, textSize) : [];
      for (const { line } of [...running, ...repeated(edges, pages.length)]) found.add(line);
    }
  return found;
}

/** A refrain may open two pages, but is not set off, and does not open many. */
function repeated(edges: Edge[], pageCount: number): Edge[] {
  const wording = ({ line }: Edge): string => line.text.replace(/\P{L}/gu, '');
  return [...groupBy(edges, wording).values()].flatMap((same) =>
    same.filter(
      (edge) =>
        same.length > Math.max(2, pageCount / 4) ||
        (edge.isSetOff && same.some((other) => other !== edge && isLevelWith(edge, other))),
    ),
  );
}

function outermostRunning(edges: Edge[], pageCount: number, textSize: number): Edge[] {
  const setOff = edges.filter(({ isSetOff }) => isSetOff);
  // A page's number, unlike a line's, keeps step with the pages.
  const numbered = setOff.flatMap((edge) =>
    [...edge.line.text.matchAll(NUMBER_AT_AN_END)].map(([, first, last]) => ({
      edge,
      firstPage: Number(first ?? last) - edge.page,
    })),
  );
  const inStep = [...groupBy(numbered, ({ firstPage }) => firstPage).values()]
    .filter(({ length }) => length >= Math.min(2, pageCount))
    .flatMap((same) => same.map(({ edge }) => edge));
  const sure = [...inStep, ...repeated(setOff, pageCount)];
  return edges.filter(
    (edge) =>
      PAGE_NUMBER.test(edge.line.text) ||
      (edge.isSetOff &&
        (sure.some((other) => isLevelWith(edge, other)) ||
          isSmaller(edge.line, textSize) ||
          (lettersIn(edge.line) > 0 && !/\p{Ll}/u.test(edge.line.text)))),
  );
}

const isLevelWith = (a: Edge, b: Edge): boolean => Math.abs(a.line.baseline - b.line.baseline) < SAME_HEIGHT;
