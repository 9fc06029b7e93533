// Fits a table to a text width, for LaTeX and for Word. All lengths are in points.
import { range, sum } from '../../../../lib/numeric/elementary.js';
import { type Cell, cellText, shownIn, type Table } from '../document.js';
import { type Type, typeWidth, wordsOf } from './type-widths.js';

/** Some of a table's columns, side by side. */
export interface Slice extends Pick<Table, 'columns' | 'rows'> {
  widths: number[];
  /** For each column, whether any cell is wider than it. */
  wraps: boolean[];
}

export interface TableLayout {
  size: Type['size'];
  /** Between two columns. */
  gap: number;
  /** A table that is too wide has several, which each begin with the columns that name a row. */
  slices: Slice[];
}

interface Need {
  column: number;
  least: number;
  /** So that no cell wraps, and so that the header does not either. */
  ofCells: number;
  ofAll: number;
  /** A column that holds more text gets more of the room, which keeps the rows low. */
  weight: number;
}

/** A mark of a cell's outcome hangs out of its column. */
const OVERHANG = 4;
/** No column of text is made narrower than the first, and a word that is longer than the second may be broken. */
const PROSE = { least: 46, longestWord: 84 };
/** The most of the width that the columns which name a row may need, and that any other may. */
const SHARE = { names: 0.42, other: 0.5 };

export const typeOf = (cell: Cell, size: Type['size']): Type => ({
  size,
  isBold: typeof cell !== 'string' && cell.isStrong,
});

export function layOutTable(table: Table, width: number): TableLayout {
  const room = width - OVERHANG;
  const spanOf = (widths: number[], gap: number): number => sum(widths) + gap * (widths.length - 1);
  const roomy = needsOf(table, 9, room);
  if (
    spanOf(
      roomy.map(({ least, ofCells }) => Math.max(least, ofCells)),
      8,
    ) <= room
  )
    return { size: 9, gap: 8, slices: [sliceOf(table, roomy, room - 8 * (roomy.length - 1))] };

  const gap = 6;
  const needs = needsOf(table, 8, room);
  const least = (some: Need[]): number =>
    spanOf(
      some.map((need) => need.least),
      gap,
    );
  const names = namingColumns(table, needs, (some) => least(some) <= SHARE.names * room);
  const rest = needs.slice(names.length);
  const lotsWithin = (share: number): Need[][] =>
    inFewestLots(
      rest,
      (lot) => least([...names, ...lot]) <= share * room,
      ({ column }) => table.columns[column].group,
    );
  // Filled to the brim, the first would be cramped and the last nearly empty.
  const fewest = lotsWithin(1);
  const lots =
    fewest.length === 1
      ? fewest
      : ([0.6, 0.7, 0.8, 0.9].map(lotsWithin).find(({ length }) => length === fewest.length) ?? fewest);
  const slices = lots.map((lot) =>
    sliceOf(table, [...names, ...lot], room - gap * (names.length + lot.length - 1)),
  );
  return { size: 8, gap, slices };
}

function needsOf({ columns, rows }: Table, size: Type['size'], room: number): Need[] {
  const most = (values: number[]): number => values.reduce((high, value) => Math.max(high, value), 1);
  const longestWord = (cell: Cell): number =>
    most(wordsOf(cellText(cell)).map((word) => typeWidth(word.trimEnd(), typeOf(cell, size))));
  return columns.map(({ header, isNumeric }, column) => {
    const cells = rows.map((row) => row[column]);
    const widths = cells.map((cell) => typeWidth(shownIn(cell, isNumeric), typeOf(cell, size)));
    const ofCells = most(widths);
    const mean = sum(widths) / Math.max(1, widths.length);
    // A sentence that is set a word to a line cannot be read.
    const ofProse = Math.max(
      PROSE.least,
      Math.min(mean / 4, 0.3 * room),
      Math.min(PROSE.longestWord, most(cells.map(longestWord))),
    );
    const least = Math.max(
      isNumeric ? ofCells : Math.min(ofCells, ofProse),
      Math.min(PROSE.longestWord, longestWord(header)),
    );
    return {
      column,
      least: Math.min(least, (column === 0 ? SHARE.names : SHARE.other) * room),
      ofCells,
      ofAll: Math.max(ofCells, typeWidth(header, { size })),
      weight: Math.sqrt(mean),
    };
  });
}

/** The first columns, as far as it takes to tell the rows apart and there is room. */
function namingColumns({ rows }: Table, needs: Need[], fit: (some: Need[]) => boolean): Need[] {
  const tellApart = (count: number): boolean =>
    rows.every((row) => row.slice(0, count).some((cell) => cellText(cell))) &&
    new Set(rows.map((row) => JSON.stringify(row.slice(0, count).map(cellText)))).size === rows.length;
  let count = 1;
  while (count < needs.length - 1 && !tellApart(count) && fit(needs.slice(0, count + 1))) count++;
  return needs.slice(0, count);
}

/** The columns under one header stay together if they can. */
function inFewestLots(
  needs: Need[],
  fit: (lot: Need[]) => boolean,
  groupOf: (need: Need) => string | undefined,
): Need[][] {
  const lots: Need[][] = [[]];
  for (const need of needs) {
    const group = groupOf(need) ? needs.filter((other) => groupOf(other) === groupOf(need)) : [];
    const next = group[0] === need && fit(group) ? group : [need];
    if (lots.at(-1)!.length > 0 && !fit([...lots.at(-1)!, ...next])) lots.push([]);
    lots.at(-1)!.push(need);
  }
  return lots;
}

function sliceOf({ columns, rows }: Table, needs: Need[], room: number): Slice {
  const forCells = grown(
    needs.map(({ least }) => least),
    needs.map(({ ofCells, weight }) => [ofCells, weight]),
    room,
  );
  const widths = grown(
    forCells,
    needs.map(({ ofAll }) => [ofAll, 1]),
    room,
  );
  return {
    columns: needs.map(({ column }) => columns[column]),
    rows: rows.map((row) => needs.map(({ column }) => row[column])),
    widths,
    wraps: needs.map(({ ofCells }, at) => ofCells > widths[at]),
  };
}

const HALVINGS = 30;

/** Widens the columns towards their aims, each by its weight, until the room is taken. */
function grown(widths: number[], aims: [width: number, weight: number][], room: number): number[] {
  const at = (level: number): number[] =>
    widths.map((width, column) => Math.max(width, Math.min(aims[column][0], level * aims[column][1])));
  let level = 0;
  for (const step of range(HALVINGS))
    if (sum(at(level + room / 2 ** step)) <= room) level += room / 2 ** step;
  return at(level);
}
