// The derivatives of a logistic regression's loss. This is AssemblyScript.
// An example is its weight, its truth and its features, all float64. A row of features has `rowBytes`, a multiple of 16.

const FEATURES: usize = 16;

/** Adds to the gradient, and to the curvature's lower triangle. `shares` is room for a number for each example, and one more. */
export function addDerivatives(
  examples: usize,
  count: usize,
  size: usize,
  rowBytes: usize,
  coefficients: usize,
  shares: usize,
  gradient: usize,
  curvature: usize,
): void {
  const sharesEnd = shares + (count << 3);
  const sizeBytes = size << 3;
  for (let share = shares, x = examples + FEATURES; share < sharesEnd; share += 8, x += FEATURES + rowBytes) {
    let logOdds = load<f64>(coefficients);
    for (let at: usize = 8; at < sizeBytes; at += 8)
      logOdds += load<f64>(coefficients + at) * load<f64>(x + at);
    store<f64>(share, logOdds);
  }
  // In a loop of its own, so that the long chains of divisions overlap.
  for (let share = shares; share < sharesEnd; share += 16) v128.store(share, sigmoid(v128.load(share)));

  for (let at = shares, example = examples; at < sharesEnd; at += 8, example += FEATURES + rowBytes) {
    const x = example + FEATURES;
    const weight = load<f64>(example);
    const share = load<f64>(at);
    addMultiple(gradient, x, sizeBytes, weight * (share - load<f64>(example, 8)));
    const bend = weight * share * (1 - share);
    for (let row: usize = 0, sums = curvature; row < sizeBytes; row += 8, sums += rowBytes)
      addMultiple(sums, x, row + 8, bend * load<f64>(x + row));
  }
}

function addMultiple(sums: usize, x: usize, bytes: usize, factor: f64): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(sums + at, f64x2.add(v128.load(sums + at), f64x2.mul(f64x2.splat(factor), v128.load(x + at))));
}

/** The steps of elementary.ts, on two numbers. */
function sigmoid(score: v128): v128 {
  const one = f64x2.splat(1);
  const x = f64x2.pmax(f64x2.splat(-700), f64x2.pmin(f64x2.splat(700), f64x2.neg(score)));
  const exponent = f64x2.floor(f64x2.add(f64x2.div(x, f64x2.splat(Math.LN2)), f64x2.splat(0.5)));
  const rest = f64x2.sub(x, f64x2.mul(exponent, f64x2.splat(Math.LN2)));
  let series = one;
  for (let term: f64 = 14; term > 0; term--)
    series = f64x2.add(one, f64x2.div(f64x2.mul(series, rest), f64x2.splat(term)));
  // Adding 2⁵² puts a whole number in the lowest bits.
  const power = i64x2.shl(f64x2.add(exponent, f64x2.splat(4503599627370496.0 + 1023)), 52);
  return f64x2.div(one, f64x2.add(one, f64x2.mul(series, power)));
}
