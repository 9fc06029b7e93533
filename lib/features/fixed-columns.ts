import { range } from '../numeric/elementary.js';
import type { Protocol } from '../protocol.js';
import type { BlockCounter, Row } from './block.js';
import { CountMatrixBuilder } from './count-matrix.js';

/** A counter for a block whose columns are known beforehand. `count` fills a zeroed tally. */
export function fixedColumns(terms: string[], count: (row: Row, tally: Uint32Array) => void): BlockCounter {
  const builder = new CountMatrixBuilder();
  const tally = new Uint32Array(terms.length);
  return {
    addRow(row) {
      count(row, tally.fill(0));
      for (let column = 0; column < tally.length; column++) {
        if (tally[column] > 0) builder.add(column, tally[column]);
      }
      builder.endRow();
    },
    finish: () => ({ ...builder.finish(range(terms.length)), terms }),
  };
}

/** Counts the entries of a list that each word matches. As-run, an entry listed twice counts twice in both columns. */
export function listColumns(
  list: string[],
  protocol: Protocol,
  matches: (word: string, entry: string) => boolean,
): BlockCounter {
  const terms = protocol === 'as-run' ? list : [...new Set(list)];
  const columnsByLastLetter = new Map<string | undefined, number[]>();
  terms.forEach((term, column) => {
    const repeated = terms.filter((other) => other === term).map(() => column);
    columnsByLastLetter.set(term.at(-1), [...(columnsByLastLetter.get(term.at(-1)) ?? []), ...repeated]);
  });
  const matched = new Map<string, number[]>();
  return fixedColumns(terms, ({ words }, tally) => {
    for (const word of words) {
      let columns = matched.get(word);
      if (!columns) {
        columns = (columnsByLastLetter.get(word.at(-1)) ?? []).filter((column) =>
          matches(word, terms[column]),
        );
        matched.set(word, columns);
      }
      for (const column of columns) tally[column]++;
    }
  });
}

/** One column per length. As-run, a column counts "at least this long", and the last length has none. */
export function lengthColumns(
  [shortest, longest]: [number, number],
  protocol: Protocol,
  lengthsOf: (row: Row) => number[],
): BlockCounter {
  const isCumulative = protocol === 'as-run';
  const width = longest - shortest + (isCumulative ? 0 : 1);
  const terms = range(width).map((column) => `${isCumulative ? 'at least ' : ''}${shortest + column}`);
  return fixedColumns(terms, (row, tally) => {
    for (const length of lengthsOf(row)) {
      const column = isCumulative ? Math.min(length - shortest, width - 1) : length - shortest;
      if (column >= 0 && column < width) tally[column]++;
    }
    if (isCumulative) for (let column = width - 2; column >= 0; column--) tally[column] += tally[column + 1];
  });
}
