// Multinomial naive Bayes, with the grid values as lanes. This is AssemblyScript.
// A table of sums holds each column's negative and positive sum as float64, and last those of all columns.

/** `sums` points at the row's class within the first column. */
export function addRow(entry: usize, end: usize, sums: usize, width: u32): void {
  let total: f64 = 0;
  for (; entry < end; entry += 8) {
    const sum = sums + (load<u32>(entry) << 4);
    const value = f64(load<f32>(entry, 4));
    store<f64>(sum, load<f64>(sum) + value);
    total += value;
  }
  store<f64>(sums + (width << 4), load<f64>(sums + (width << 4)) + total);
}

/** Fits four values of α on `whole` less `fold`. Unless `everyColumn`, only for the columns that the fold has. */
export function fitWithout(
  fold: usize,
  whole: usize,
  width: u32,
  alphas: usize,
  weights: usize,
  everyColumn: bool,
): void {
  const alpha = v128.load(alphas);
  const shift = logRatio(
    fold + (width << 4),
    whole + (width << 4),
    f32x4.mul(alpha, f32x4.splat(f32(width))),
  );
  for (let offset: usize = 0; offset < <usize>(width << 4); offset += 16) {
    if (!everyColumn && !v128.any_true(v128.load(fold + offset))) continue;
    v128.store(weights + offset, f32x4.sub(logRatio(fold + offset, whole + offset, alpha), shift));
  }
}

export function scoreRow(entry: usize, end: usize, weights: usize, scores: usize): void {
  let sum = f32x4.splat(0);
  for (; entry < end; entry += 8) {
    sum = f32x4.add(
      sum,
      f32x4.mul(v128.load32_splat(entry, 4), v128.load(weights + (load<u32>(entry) << 4))),
    );
  }
  v128.store(scores, sum);
}

/** The subtraction is in float64, so that what it leaves of an absent column is far below the smallest α. */
function logRatio(fold: usize, whole: usize, smoothing: v128): v128 {
  const rest = f32x4.pmax(
    f32x4.demote_f64x2_zero(f64x2.sub(v128.load(whole), v128.load(fold))),
    f32x4.splat(0),
  );
  const negative = f32x4.add(v128.shuffle<f32>(rest, rest, 0, 0, 0, 0), smoothing);
  return ln(f32x4.div(f32x4.add(v128.shuffle<f32>(rest, rest, 1, 1, 1, 1), smoothing), negative));
}

/** The exponent, and a series for the mantissa taken in [√½, √2). */
function ln(x: v128): v128 {
  const one = f32x4.splat(1);
  const exponent = i32x4.shr_s(i32x4.sub(x, i32x4.splat(0x3f3504f3)), 23);
  const mantissa = i32x4.sub(x, i32x4.shl(exponent, 23));
  const s = f32x4.div(f32x4.sub(mantissa, one), f32x4.add(mantissa, one));
  const z = f32x4.mul(s, s);
  let series = f32x4.add(f32x4.splat(2.0 / 5), f32x4.mul(z, f32x4.splat(2.0 / 7)));
  series = f32x4.add(f32x4.splat(2), f32x4.mul(z, f32x4.add(f32x4.splat(2.0 / 3), f32x4.mul(z, series))));
  return f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(exponent), f32x4.splat(Mathf.LN2)), f32x4.mul(s, series));
}
