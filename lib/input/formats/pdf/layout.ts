// Tells the author's text from what an edition sets around it, by place and size of type.
import { sum } from '../../../numeric/elementary.js';
import { columnsOf } from './columns.js';
import {
  isSmaller,
  leftOf,
  lettersBySize,
  lettersIn,
  type Line,
  lineOf,
  linesOf,
  piecesOf,
  rightOf,
  type Run,
} from './lines.js';
import { runningLines } from './running-heads.js';

export type Part = 'running' | 'margin' | 'foot' | 'raised' | 'heading' | 'turned';

export interface Layout {
  /** The lines of the text on each page. */
  pages: string[][];
  dropped: { part: Part; text: string }[];
}

type Drop = (part: Part, run: Run) => void;

/** As shares of the text's size. */
const HEADING = 1.15;
const INITIAL = 1.6;
const LEAST_RAISE = 0.2;
const FULL_LINE_LETTERS = 15;
/** So many full lines show where the margins are. */
const ENOUGH_LINES = 5;
const NUMBER = /^[\s\p{P}]*\d[\d\s\p{P}]*$/u;

export function layOut(pages: Run[][]): Layout {
  const dropped: Layout['dropped'] = [];
  const drop: Drop = (part, { text }) => void dropped.push({ part, text });
  const level = pages.map((runs) => without(runs, ({ isLevel }) => !isLevel, 'turned', drop));
  const size = textSizeOf(level.flat());
  const rows = level.map((runs) => linesOf(withInitialsInLine(runs, size), size));
  const running = runningLines(rows, size);
  const texts = rows.map((all) => {
    // The last line of the notes is often set off like a running foot.
    const isNote = (row: Line): boolean => row !== all[0] && isSmaller(row, size) && lettersIn(row) > 0;
    const rest = without(all, (row) => running.has(row) && isNote(row), 'foot', drop);
    const runs = without(rest, (row) => running.has(row), 'running', drop).flatMap((row) => row.runs);
    const lines = columnsOf(runs, size).flatMap((column) => linesOf(withinMargins(column, size, drop), size));
    const full = lines.filter((line) => lettersIn(line) > 0 && !isSmaller(line, size));
    const above = without(
      lines,
      (line) => isSmaller(line, size) && !hasTextBelow(line, full, size),
      'foot',
      drop,
    );
    return without(above, (line) => line.size > HEADING * size, 'heading', drop).map(
      (line) => lineOf(without(line.runs, (run) => isRaised(run, line), 'raised', drop)).text,
    );
  });
  return { pages: texts, dropped };
}

function without<Item extends Run>(
  items: Item[],
  isOut: (item: Item) => boolean,
  part: Part,
  drop: Drop,
): Item[] {
  return items.filter((item) => {
    if (!isOut(item)) return true;
    drop(part, item);
    return false;
  });
}

/** The largest type that is common, since the notes may well be longer than the text. */
function textSizeOf(runs: Run[]): number {
  const sizes = lettersBySize(runs);
  const common = sizes.filter(([, letters]) => letters >= sum(sizes.map(([, each]) => each)) / 6);
  return common.length > 0 ? Math.max(...common.map(([size]) => size)) : (sizes[0]?.[0] ?? 0);
}

/** A drop cap stands on the second or third line, and belongs to the first. */
function withInitialsInLine(runs: Run[], size: number): Run[] {
  return runs.map((initial) => {
    if (initial.size < INITIAL * size || !/^\p{Lu}$/u.test(initial.text)) return initial;
    const [first] = runs
      .filter(
        (run) =>
          run.size < INITIAL * size &&
          Math.abs(run.left - initial.right) < size &&
          run.baseline <= initial.baseline + 1 &&
          run.baseline > initial.baseline - 0.7 * initial.size,
      )
      .sort((a, b) => a.baseline - b.baseline);
    return first ? { ...initial, size: first.size, baseline: first.baseline, right: first.left } : initial;
  });
}

function withinMargins(column: Run[], size: number, drop: Drop): Run[] {
  const lines = linesOf(column, size).map(piecesOf);
  const full = lines
    .flat()
    .filter((piece) => lettersIn(piece) >= FULL_LINE_LETTERS && !isSmaller(piece, size))
    .flatMap(({ runs }) => lineOf(runs.filter((run) => lettersIn(run) > 0)));
  const left = leftOf(full);
  const right = rightOf(full);
  const isOutside = (run: Run): boolean => full.length > 0 && (run.right <= left || run.left >= right);
  return lines.flatMap((pieces) => {
    const isAside = (piece: Line): boolean =>
      (NUMBER.test(piece.text) && (piece === pieces[0] || piece === pieces.at(-1))) ||
      (isOutside(piece) && full.length >= ENOUGH_LINES && (pieces.length > 1 || isSmaller(piece, size)));
    const runs = without(pieces, isAside, 'margin', drop).flatMap((piece) => piece.runs);
    // A number may stand as near to its line as a word would.
    return without(
      runs,
      (run) => NUMBER.test(run.text) && isOutside(run) && !isRaised(run, pieces[0]),
      'margin',
      drop,
    );
  });
}

/** Smaller type with text below it is a quotation or verse, and no note. */
const hasTextBelow = (line: Line, text: Line[], size: number): boolean =>
  text.some(
    ({ baseline, left, right }) =>
      baseline > line.baseline && left < line.right && Math.max(right, left + 10 * size) > line.left,
  );

const isRaised = (run: Run, line: Line): boolean =>
  isSmaller(run, line.size) && line.baseline - run.baseline > LEAST_RAISE * line.size;
