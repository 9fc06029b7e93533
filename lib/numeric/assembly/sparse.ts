// Sparse rows against sixteen dense ones at once. This is AssemblyScript.
// `starts` are where the rows begin, in entries from `columns`. An entry's value lies `toValue` past its column.
// `slots` has for each column the address of its sixteen float32 values.

/** Writes sixteen sums for each row. */
export function products(
  starts: usize,
  startsEnd: usize,
  columns: usize,
  slots: usize,
  sums: usize,
  toValue: usize,
): void {
  for (; starts < startsEnd; starts += 4, sums += 64) {
    let a = f32x4.splat(0),
      b = a,
      c = a,
      d = a;
    const end = columns + (load<u32>(starts, 4) << 2);
    for (let entry = columns + (load<u32>(starts) << 2); entry < end; entry += 4) {
      const column = load<u32>(slots + (load<u32>(entry) << 2));
      const x = v128.load32_splat(entry + toValue);
      a = f32x4.add(a, f32x4.mul(x, v128.load(column)));
      b = f32x4.add(b, f32x4.mul(x, v128.load(column, 16)));
      c = f32x4.add(c, f32x4.mul(x, v128.load(column, 32)));
      d = f32x4.add(d, f32x4.mul(x, v128.load(column, 48)));
    }
    v128.store(sums, a);
    v128.store(sums, b, 16);
    v128.store(sums, c, 32);
    v128.store(sums, d, 48);
  }
}

/** Adds each value to its column's two float64 sums: times its row's weight, and as it is. */
export function addToColumns(
  starts: usize,
  startsEnd: usize,
  columns: usize,
  weights: usize,
  sums: usize,
  toValue: usize,
): void {
  for (; starts < startsEnd; starts += 4, weights += 8) {
    const factors = f64x2(load<f64>(weights), 1);
    const end = columns + (load<u32>(starts, 4) << 2);
    for (let entry = columns + (load<u32>(starts) << 2); entry < end; entry += 4) {
      const pair = sums + (load<u32>(entry) << 4);
      const x = f64x2.promote_low_f32x4(v128.load32_splat(entry + toValue));
      v128.store(pair, f64x2.add(v128.load(pair), f64x2.mul(factors, x)));
    }
  }
}
