// A sparse row against sixteen dense ones at once. This is AssemblyScript.
// `slots` has for each column the address of its sixteen float32 values. The values of a row lie `toValue` past its columns.

export function products(entry: usize, end: usize, toValue: usize, slots: usize, sums: usize): void {
  let a = f32x4.splat(0),
    b = a,
    c = a,
    d = a;
  for (; entry < end; entry += 4) {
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
