// Running sums and sums of squares of float64 rows. This is AssemblyScript.

/**
 * Adds row − Σ weight · other to the sums, and its squares to those that follow them. The others lie `rowBytes` apart.
 * Eight columns go at once, so `sumsBytes` is a multiple of 64, and what lands past the row's end means nothing.
 */
export function addDifference(
  sums: usize,
  sumsBytes: usize,
  row: usize,
  others: usize,
  rowBytes: usize,
  weights: usize,
  weightsEnd: usize,
): void {
  for (let at: usize = 0; at < sumsBytes; at += 64) {
    let a = v128.load(row + at);
    let b = v128.load(row + at, 16);
    let c = v128.load(row + at, 32);
    let d = v128.load(row + at, 48);
    for (let weight = weights, other = others + at; weight < weightsEnd; weight += 8, other += rowBytes) {
      const factor = v128.load64_splat(weight);
      a = f64x2.sub(a, f64x2.mul(factor, v128.load(other)));
      b = f64x2.sub(b, f64x2.mul(factor, v128.load(other, 16)));
      c = f64x2.sub(c, f64x2.mul(factor, v128.load(other, 32)));
      d = f64x2.sub(d, f64x2.mul(factor, v128.load(other, 48)));
    }
    addPair(sums + at, sumsBytes, a);
    addPair(sums + at + 16, sumsBytes, b);
    addPair(sums + at + 32, sumsBytes, c);
    addPair(sums + at + 48, sumsBytes, d);
  }
}

function addPair(sums: usize, toSquares: usize, pair: v128): void {
  v128.store(sums, f64x2.add(v128.load(sums), pair));
  v128.store(sums + toSquares, f64x2.add(v128.load(sums + toSquares), f64x2.mul(pair, pair)));
}
