// What sparse.ts does, for rows in the runs of ../runs.ts. This is AssemblyScript.
// `starts` are where the rows begin, in 16-bit words from `runs`.

const HEADER: usize = 8;

function endOf(run: usize): usize {
  return run + HEADER + 2 + ((<usize>load<u16>(run)) << 1);
}

function firstColumn(run: usize): usize {
  return (<usize>load<u16>(run, 2)) << 12;
}

/** Adds to sixteen sums for each row. A run takes one multiplication for all its columns. */
export function products(starts: usize, startsEnd: usize, runs: usize, slots: usize, sums: usize): void {
  for (; starts < startsEnd; starts += 4, sums += 64) {
    const rowEnd = runs + (load<u32>(starts, 4) << 1);
    for (let run = runs + (load<u32>(starts) << 1); run < rowEnd; run = endOf(run)) {
      let a = f32x4.splat(0),
        b = a,
        c = a,
        d = a;
      const tile = slots + (firstColumn(run) << 2);
      for (let entry = run + HEADER, end = endOf(run); entry < end; entry += 2) {
        const column = load<u32>(tile + ((<usize>load<u16>(entry)) << 2));
        a = f32x4.add(a, v128.load(column));
        b = f32x4.add(b, v128.load(column, 16));
        c = f32x4.add(c, v128.load(column, 32));
        d = f32x4.add(d, v128.load(column, 48));
      }
      const x = v128.load32_splat(run, 4);
      addProduct(sums, x, a);
      addProduct(sums + 16, x, b);
      addProduct(sums + 32, x, c);
      addProduct(sums + 48, x, d);
    }
  }
}

function addProduct(sums: usize, x: v128, y: v128): void {
  v128.store(sums, f32x4.add(v128.load(sums), f32x4.mul(x, y)));
}

export function addToColumns(
  starts: usize,
  startsEnd: usize,
  runs: usize,
  weights: usize,
  sums: usize,
): void {
  for (; starts < startsEnd; starts += 4, weights += 8) {
    const factors = f64x2(load<f64>(weights), 1);
    const rowEnd = runs + (load<u32>(starts, 4) << 1);
    for (let run = runs + (load<u32>(starts) << 1); run < rowEnd; run = endOf(run)) {
      const added = f64x2.mul(factors, f64x2.promote_low_f32x4(v128.load32_splat(run, 4)));
      const tile = sums + (firstColumn(run) << 4);
      for (let entry = run + HEADER, end = endOf(run); entry < end; entry += 2) {
        const pair = tile + ((<usize>load<u16>(entry)) << 4);
        v128.store(pair, f64x2.add(v128.load(pair), added));
      }
    }
  }
}
