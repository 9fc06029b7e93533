// Prepares a row for the sweeps. `table` holds two numbers per column. This is AssemblyScript.
import * as at from '../layout';

/** Adds the row to each column's count and mean. */
export function profile(row: usize, table: usize, weight: f32): void {
  const end = load<u32>(row, at.END_ENTRY);
  for (let entry = load<u32>(row, at.FIRST_ENTRY); entry < end; entry += at.ENTRY_BYTES) {
    const column = table + (load<u32>(entry) << 3);
    store<u32>(column, load<u32>(column) + 1);
    store<f32>(column, load<f32>(column, 4) + weight * load<f32>(entry, 4), 4);
  }
}

/** With the counts replaced by addresses: puts those in place of the column numbers, and measures the row. */
export function pack(row: usize, table: usize): void {
  const end = load<u32>(row, at.END_ENTRY);
  let sums = f32x4.splat(0);
  for (let entry = load<u32>(row, at.FIRST_ENTRY); entry < end; entry += 2 * at.ENTRY_BYTES) {
    const first = table + (load<u32>(entry) << 3);
    const second = table + (load<u32>(entry, 8) << 3);
    if (load<u32>(first) == 0) place(first);
    if (load<u32>(second) == 0) place(second);
    const pair = v128.load(entry);
    const columns = v128.load_lane<u64>(second, v128.load_zero<u64>(first), 1);
    const values = v128.shuffle<f32>(pair, pair, 1, 3, 1, 3);
    sums = f32x4.add(sums, f32x4.mul(values, v128.shuffle<f32>(pair, columns, 1, 3, 5, 7)));
    v128.store(entry, v128.shuffle<f32>(columns, pair, 0, 5, 2, 7));
  }
  store<f32>(row, f32x4.extract_lane(sums, 0) + f32x4.extract_lane(sums, 1), at.SQUARED_NORM);
  store<f32>(row, f32x4.extract_lane(sums, 2) + f32x4.extract_lane(sums, 3), at.ALONG_MEAN);
}

/** Rare columns are placed as they are met, so that those of one row lie together. */
function place(column: usize): void {
  const address = load<u32>(at.NEXT_COLUMN);
  store<u32>(column, address);
  store<u32>(at.NEXT_COLUMN, address + at.LANE_BYTES);
}
