// The convolution of a small network, and its maximum over positions. This is AssemblyScript.
// The table has 256 bytes, one float32 for each of 64 filters, for each place in the window and each symbol.

export function pool(
  symbols: usize,
  windows: i32,
  table: usize,
  placeBytes: usize,
  best: usize,
  where: usize,
): void {
  for (let filters: usize = 0; filters < 256; filters += 32) {
    let lowBest = f32x4.splat(f32.NEGATIVE_INFINITY),
      highBest = lowBest,
      lowWhere = i32x4.splat(0),
      highWhere = lowWhere;
    for (let window = 0; window < windows; window++) {
      // Each symbol is given as the address of its part of the table.
      const at = symbols + ((<usize>window) << 2);
      const start = table + filters;
      const a = start + <usize>load<u32>(at);
      const b = start + placeBytes + <usize>load<u32>(at, 4);
      const c = start + 2 * placeBytes + <usize>load<u32>(at, 8);
      const d = start + 3 * placeBytes + <usize>load<u32>(at, 12);
      const e = start + 4 * placeBytes + <usize>load<u32>(at, 16);
      const low = inline.always(sumOf(a, b, c, d, e, 0));
      const high = inline.always(sumOf(a, b, c, d, e, 16));
      const here = i32x4.splat(window);
      lowWhere = v128.bitselect(here, lowWhere, f32x4.gt(low, lowBest));
      highWhere = v128.bitselect(here, highWhere, f32x4.gt(high, highBest));
      lowBest = f32x4.pmax(lowBest, low);
      highBest = f32x4.pmax(highBest, high);
    }
    v128.store(best + filters, lowBest);
    v128.store(best + filters, highBest, 16);
    v128.store(where + filters, lowWhere);
    v128.store(where + filters, highWhere, 16);
  }
}

function sumOf(a: usize, b: usize, c: usize, d: usize, e: usize, offset: usize): v128 {
  return f32x4.add(
    f32x4.add(
      f32x4.add(v128.load(a + offset), v128.load(b + offset)),
      f32x4.add(v128.load(c + offset), v128.load(d + offset)),
    ),
    v128.load(e + offset),
  );
}
