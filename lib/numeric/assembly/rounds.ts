// Sums of sparse rows under each of many weightings of the columns. This is AssemblyScript.
// A column's weights are bytes, and come in eights. Values and sums are float32.

const CHUNK_BYTES: usize = 512;

/** For one row. An entry is the address of its column's weights, then its own value. */
export function weighedSums(entries: usize, end: usize, lanes: usize, sums: usize): void {
  for (let lane: usize = 0; lane < lanes; lane += 8) {
    let low = f32x4.splat(0),
      high = low;
    for (let entry = entries; entry < end; entry += 8) {
      const weights = v128.load_ext<u8>(<usize>load<u32>(entry) + lane);
      const x = v128.load32_splat(entry, 4);
      low = f32x4.add(low, f32x4.mul(x, f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(weights))));
      high = f32x4.add(high, f32x4.mul(x, f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(weights))));
    }
    v128.store(sums + 4 * lane, low);
    v128.store(sums + 4 * lane, high, 16);
  }
}

/** For rows that share their columns, and come in fours. `columns` holds the addresses of the weights. */
export function weighedRows(
  columns: usize,
  bytes: usize,
  values: usize,
  rowBytes: usize,
  rows: usize,
  lanes: usize,
  sums: usize,
  scratch: usize,
): void {
  memory.fill(sums, 0, 4 * rows * lanes);
  // Eight lanes of a chunk are made floats once, and stay in the first-level cache for all the rows.
  for (let first: usize = 0; first < bytes; first += CHUNK_BYTES)
    for (let lane: usize = 0; lane < lanes; lane += 8) {
      let end = scratch;
      for (let column = first; column < min(bytes, first + CHUNK_BYTES); column += 4, end += 32) {
        const weights = v128.load_ext<u8>(<usize>load<u32>(columns + column) + lane);
        v128.store(end, f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(weights)));
        v128.store(end, f32x4.convert_i32x4_s(i32x4.extend_high_i16x8_u(weights)), 16);
      }
      for (let row: usize = 0; row < rows; row += 4)
        tile(scratch, end, values + row * rowBytes + 4 * first, sums + 4 * (row * lanes + lane), 4 * lanes);
    }
}

/** Four rows' values for a column lie side by side. */
function tile(weights: usize, end: usize, values: usize, sums: usize, step: usize): void {
  let a0 = v128.load(sums),
    a1 = v128.load(sums, 16),
    b0 = v128.load(sums + step),
    b1 = v128.load(sums + step, 16),
    c0 = v128.load(sums + 2 * step),
    c1 = v128.load(sums + 2 * step, 16),
    d0 = v128.load(sums + 3 * step),
    d1 = v128.load(sums + 3 * step, 16);
  for (; weights < end; weights += 32, values += 16) {
    const low = v128.load(weights);
    const high = v128.load(weights, 16);
    let x = v128.load32_splat(values);
    a0 = f32x4.add(a0, f32x4.mul(x, low));
    a1 = f32x4.add(a1, f32x4.mul(x, high));
    x = v128.load32_splat(values, 4);
    b0 = f32x4.add(b0, f32x4.mul(x, low));
    b1 = f32x4.add(b1, f32x4.mul(x, high));
    x = v128.load32_splat(values, 8);
    c0 = f32x4.add(c0, f32x4.mul(x, low));
    c1 = f32x4.add(c1, f32x4.mul(x, high));
    x = v128.load32_splat(values, 12);
    d0 = f32x4.add(d0, f32x4.mul(x, low));
    d1 = f32x4.add(d1, f32x4.mul(x, high));
  }
  v128.store(sums, a0);
  v128.store(sums, a1, 16);
  v128.store(sums + step, b0);
  v128.store(sums + step, b1, 16);
  v128.store(sums + 2 * step, c0);
  v128.store(sums + 2 * step, c1, 16);
  v128.store(sums + 3 * step, d0);
  v128.store(sums + 3 * step, d1, 16);
}
