// A sparse row's sum under each of many weightings of the columns. This is AssemblyScript.
// An entry is the address of its column's float32 weights, then its own value. The weights come in twenties.

export function weighedSums(entries: usize, end: usize, bytes: usize, sums: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += 80) {
    let a = f32x4.splat(0),
      b = a,
      c = a,
      d = a,
      e = a;
    for (let entry = entries; entry < end; entry += 8) {
      const weights = <usize>load<u32>(entry) + offset;
      const x = v128.load32_splat(entry, 4);
      a = f32x4.add(a, f32x4.mul(x, v128.load(weights)));
      b = f32x4.add(b, f32x4.mul(x, v128.load(weights, 16)));
      c = f32x4.add(c, f32x4.mul(x, v128.load(weights, 32)));
      d = f32x4.add(d, f32x4.mul(x, v128.load(weights, 48)));
      e = f32x4.add(e, f32x4.mul(x, v128.load(weights, 64)));
    }
    v128.store(sums + offset, a);
    v128.store(sums + offset, b, 16);
    v128.store(sums + offset, c, 32);
    v128.store(sums + offset, d, 48);
    v128.store(sums + offset, e, 64);
  }
}
