import { isSmaller, lettersIn, linesOf, piecesOf, rightOf, type Run } from './lines.js';

/** In units of the type's size. */
const NARROWEST_COLUMN = 8;
const NARROWEST_GUTTER = 0.7;
const FEWEST_LINES = 3;

/** The blocks of a page, in the order of reading. A title or a paragraph may stand across the columns. */
export function columnsOf(runs: Run[], textSize: number): Run[][] {
  const gutter = gutterOf(runs, textSize);
  if (gutter === undefined) return [runs];
  const bands: { isAcross: boolean; runs: Run[] }[] = [];
  for (const line of linesOf(runs, textSize)) {
    const isAcross = piecesOf({ ...line, runs: line.runs.filter(lettersIn) }).some(
      ({ left, right }) => left < gutter && right > gutter,
    );
    if (bands.at(-1)?.isAcross === isAcross) bands.at(-1)!.runs.push(...line.runs);
    else bands.push({ isAcross, runs: [...line.runs] });
  }
  return bands.flatMap((band) => {
    const left = band.runs.filter((run) => run.left < gutter);
    const right = band.runs.filter((run) => run.left >= gutter);
    if (band.isAcross || left.length === 0 || right.length === 0) return [band.runs];
    return [left, right].flatMap((side) => columnsOf(side, textSize));
  });
}

/** The middle of the upright strip that fewest lines cross. Line numbers may stand in it. */
function gutterOf(runs: Run[], textSize: number): number | undefined {
  const text = runs.filter((run) => lettersIn(run) > 0 && !isSmaller(run, textSize));
  const pieces = linesOf(text, textSize).flatMap(piecesOf);
  const long = pieces.filter(({ left, right }) => right - left > NARROWEST_COLUMN * textSize);
  const width = NARROWEST_GUTTER * textSize;
  const strips = long
    .map(({ left }) => ({
      end: left,
      before: long.filter(({ right }) => right <= left - width),
      flush: long.filter((piece) => Math.abs(piece.left - left) < 1).length,
      across: pieces.filter((piece) => piece.left < left - 0.5 && piece.right > left - width).length,
    }))
    .filter(
      ({ before, flush, across }) => before.length >= FEWEST_LINES && (across === 0 || flush >= FEWEST_LINES),
    )
    .sort((a, b) => a.across - b.across || a.end - b.end);
  if (strips.length === 0) return undefined;
  const [{ end, before }] = strips;
  return (rightOf(before) + end) / 2;
}
