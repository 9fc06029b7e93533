import type { NamedBlock } from './count.js';

/**
 * The block that counting only these rows would give: n-grams that too few of them have are dropped.
 * CountMatrixBuilder gives the same, but copies each row first, and takes three times as long.
 */
export function onlyRows(block: NamedBlock, rows: readonly number[]): NamedBlock {
  const { rowStart: starts, columns: ids, counts: allCounts } = block;
  const frequencies = new Uint32Array(block.width);
  for (const row of rows)
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) frequencies[ids[at]]++;
  const columnOf = new Int32Array(block.width).fill(-1);
  const terms: string[] = [];
  let entries = 0;
  for (let id = 0; id < block.width; id++) {
    if (block.isNgram && frequencies[id] < block.minRows) continue;
    columnOf[id] = terms.push(block.terms[id]) - 1;
    entries += frequencies[id];
  }
  const rowStart = new Uint32Array(rows.length + 1);
  const columns = new Uint32Array(entries);
  const counts = allCounts.slice(0, entries);
  rows.forEach((row, place) => {
    let filled = rowStart[place];
    for (let at = starts[row], end = starts[row + 1]; at < end; at++) {
      if (columnOf[ids[at]] < 0) continue;
      columns[filled] = columnOf[ids[at]];
      counts[filled++] = allCounts[at];
    }
    rowStart[place + 1] = filled;
  });
  return { ...block, width: terms.length, terms, rowStart, columns, counts };
}
