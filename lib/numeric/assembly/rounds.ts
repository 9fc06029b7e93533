// Sums of sparse rows under each of many weightings of the columns. This is AssemblyScript.
// A weight is half a byte. Twenty weightings are summed at a time, in float32, and the totals are doubles.

/**
 * `columns` lists the addresses of some columns' weights. A row's entries start `rowBytes` after those of the last,
 * and `ends` lists where they end. An entry is an address in `scratch`, at 80 bytes a column, and a value.
 */
export function addWeighed(
  columns: usize,
  columnsEnd: usize,
  entries: usize,
  rowBytes: usize,
  ends: usize,
  rows: usize,
  lanes: usize,
  sums: usize,
  scratch: usize,
): void {
  for (let lane: usize = 0; lane < lanes; lane += 20) {
    // Made floats once, the weights stay in the first-level cache for all the rows.
    for (let column = columns, target = scratch; column < columnsEnd; column += 4, target += 80) {
      const weights = <usize>load<u32>(column) + lane / 2;
      v128.store(target, fourWeights(weights));
      v128.store(target, fourWeights(weights + 2), 16);
      v128.store(target, fourWeights(weights + 4), 32);
      v128.store(target, fourWeights(weights + 6), 48);
      v128.store(target, fourWeights(weights + 8), 64);
    }
    for (let row: usize = 0; row < rows; row++)
      addRow(entries + row * rowBytes, <usize>load<u32>(ends + 4 * row), sums + 8 * (row * lanes + lane));
  }
}

function fourWeights(address: usize): v128 {
  const inPlace = v128.and(v128.load16_splat(address), i32x4(0xf, 0xf0, 0xf00, 0xf000));
  return f32x4.mul(f32x4.convert_i32x4_s(inPlace), f32x4(1, 1.0 / 0x10, 1.0 / 0x100, 1.0 / 0x1000));
}

function addRow(entry: usize, end: usize, sums: usize): void {
  let a = f32x4.splat(0),
    b = a,
    c = a,
    d = a,
    e = a;
  for (; entry < end; entry += 8) {
    const weights = <usize>load<u32>(entry);
    const x = v128.load32_splat(entry, 4);
    a = f32x4.add(a, f32x4.mul(x, v128.load(weights)));
    b = f32x4.add(b, f32x4.mul(x, v128.load(weights, 16)));
    c = f32x4.add(c, f32x4.mul(x, v128.load(weights, 32)));
    d = f32x4.add(d, f32x4.mul(x, v128.load(weights, 48)));
    e = f32x4.add(e, f32x4.mul(x, v128.load(weights, 64)));
  }
  addFour(sums, a);
  addFour(sums + 32, b);
  addFour(sums + 64, c);
  addFour(sums + 96, d);
  addFour(sums + 128, e);
}

function addFour(doubles: usize, floats: v128): void {
  const high = f32x4.shuffle(floats, floats, 2, 3, 2, 3);
  v128.store(doubles, f64x2.add(v128.load(doubles), f64x2.promote_low_f32x4(floats)));
  v128.store(doubles, f64x2.add(v128.load(doubles, 16), f64x2.promote_low_f32x4(high)), 16);
}
