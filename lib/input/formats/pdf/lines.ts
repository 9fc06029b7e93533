// A PDF has no lines and no spaces, only runs of letters at places.
import { addTo } from '../../../general/groups.js';

/** Measured in points, from the top left of the page. */
export interface Run {
  text: string;
  left: number;
  right: number;
  baseline: number;
  size: number;
  isLevel: boolean;
}

/** It has the baseline and size of most of its letters. */
export interface Line extends Run {
  runs: Run[];
}

/** These are shares of the type's size. */
const NARROWEST_SPACE = 0.12;
const HIGHEST_RAISE = 0.55;
const WIDEST_SPACE = 0.7;
/** Notes are at least half a point smaller than a text of ten points. */
const SMALLER = 0.96;

export const isSmaller = ({ size }: Run, than: number): boolean => size < SMALLER * than;

export const lettersIn = ({ text }: Run): number => text.match(/\p{L}/gu)?.length ?? 0;

export const leftOf = (runs: Run[]): number => runs.reduce((x, { left }) => Math.min(x, left), Infinity);

export const rightOf = (runs: Run[]): number => runs.reduce((x, { right }) => Math.max(x, right), -Infinity);

/** How many letters are set in each size, the commonest first. */
export function lettersBySize(runs: Run[]): [size: number, letters: number][] {
  const totals = new Map<number, number>();
  for (const run of runs) addTo(totals, Math.round(run.size * 4) / 4, lettersIn(run));
  return [...totals].sort((a, b) => b[1] - a[1]);
}

export function lineOf(unordered: Run[]): Line {
  const runs = unordered.toSorted((a, b) => a.left - b.left);
  const [[usual]] = lettersBySize(runs);
  const { baseline, size } = runs
    .filter((run) => Math.abs(run.size - usual) < 0.25)
    .reduce((longest, run) => (lettersIn(run) > lettersIn(longest) ? run : longest));
  const text = runs
    .map(
      (run, at) => (at > 0 && run.left - runs[at - 1].right > NARROWEST_SPACE * size ? ' ' : '') + run.text,
    )
    .join('');
  return { text, left: runs[0].left, right: rightOf(runs), baseline, size, isLevel: true, runs };
}

/** From top to bottom. What is raised belongs to the line below it. */
export function linesOf(runs: Run[], textSize: number): Line[] {
  const rows: Run[][] = [];
  for (const run of runs.toSorted((a, b) => b.baseline - a.baseline)) {
    const lowest = rows.at(-1)?.[0];
    const reach = HIGHEST_RAISE * Math.min(textSize, Math.max(run.size, lowest?.size ?? 0));
    if (lowest && lowest.baseline - run.baseline < reach) rows.at(-1)!.push(run);
    else rows.push([run]);
  }
  return rows.reverse().map(lineOf);
}

/** Cuts a line wherever more than a usual space stands. */
export function piecesOf({ runs, size }: Line): Line[] {
  const pieces: Run[][] = [];
  runs.forEach((run, at) => {
    if (at > 0 && run.left - runs[at - 1].right < WIDEST_SPACE * size) pieces.at(-1)!.push(run);
    else pieces.push([run]);
  });
  return pieces.map(lineOf);
}
