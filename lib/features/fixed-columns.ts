import { range } from '../numeric/elementary.js';
import type { Protocol } from '../text/protocol.js';
import type { BlockCounter, TextRow } from './block.js';
import { CountMatrixBuilder } from './count-matrix.js';

/** A counter for a block whose columns are known beforehand. `count` fills a zeroed tally. */
function fixedColumns(terms: string[], count: (row: TextRow, tally: Uint32Array) => void): BlockCounter {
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

/** As-run, an entry that is listed twice counts twice, in both of its columns. */
function columnsByEntry(
  list: string[],
  protocol: Protocol,
): { terms: string[]; columnsOf: Map<string, number[]> } {
  const terms = protocol === 'as-run' ? list : [...new Set(list)];
  const columnsOf = new Map<string, number[]>();
  terms.forEach((term, column) => columnsOf.set(term, [...(columnsOf.get(term) ?? []), column]));
  for (const [term, columns] of columnsOf)
    columnsOf.set(
      term,
      columns.flatMap(() => columns),
    );
  return { terms, columnsOf };
}

export function wordColumns(list: string[], protocol: Protocol): BlockCounter {
  const { terms, columnsOf } = columnsByEntry(list, protocol);
  return fixedColumns(terms, ({ words }, tally) => {
    for (const word of words) {
      const columns = columnsOf.get(word);
      if (columns) for (const column of columns) tally[column]++;
    }
  });
}

interface EndingNode {
  columns: number[];
  /** By the code unit that comes before. */
  longer: (EndingNode | undefined)[];
}

/** Counts the words that end so, and are longer than the ending. */
export function endingColumns(list: string[], protocol: Protocol): BlockCounter {
  const { terms, columnsOf } = columnsByEntry(list, protocol);
  const root: EndingNode = { columns: [], longer: [] };
  for (const [ending, columns] of columnsOf) {
    let node = root;
    for (let at = ending.length - 1; at >= 0; at--)
      node = node.longer[ending.charCodeAt(at)] ??= { columns: [], longer: [] };
    node.columns = columns;
  }
  return fixedColumns(terms, ({ words }, tally) => {
    for (const word of words) {
      let node: EndingNode | undefined = root;
      for (let at = word.length - 1; at > 0 && (node = node.longer[word.charCodeAt(at)]); at--) {
        for (const column of node.columns) tally[column]++;
      }
    }
  });
}

/** One column per length. As-run, a column counts "at least this long", and the last length has none. */
export function lengthColumns(
  [shortest, longest]: [number, number],
  protocol: Protocol,
  lengthsOf: (row: TextRow) => number[],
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
