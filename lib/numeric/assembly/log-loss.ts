// The derivatives of a logistic regression's loss. This is AssemblyScript.
// The examples are columns of float64, each of `bytes`, a multiple of 32: their weights, their truths, and `size` features.

/** So much of every column stays in the fastest cache. */
const CHUNK: usize = 2048;

/** Adds to the gradient, and to the curvature's lower triangle. `room` is for two chunks. */
export function addDerivatives(
  examples: usize,
  bytes: usize,
  size: usize,
  coefficients: usize,
  room: usize,
  gradient: usize,
  curvature: usize,
): void {
  const misses = room;
  const bends = room + CHUNK;
  for (let weights = examples; weights < examples + bytes; weights += CHUNK) {
    const length = min(CHUNK, examples + bytes - weights);
    const features = weights + 2 * bytes;
    memory.fill(misses, 0, length);
    for (let row: usize = 0; row < size; row++)
      addMultiple(misses, features + row * bytes, length, load<f64>(coefficients + (row << 3)));
    for (let at: usize = 0; at < length; at += 16) {
      const share = sigmoid(v128.load(misses + at));
      const weight = v128.load(weights + at);
      v128.store(misses + at, f64x2.mul(weight, f64x2.sub(share, v128.load(weights + bytes + at))));
      v128.store(bends + at, f64x2.mul(f64x2.mul(weight, share), f64x2.sub(f64x2.splat(1), share)));
    }
    for (let row: usize = 0; row < size; row++) {
      const x = features + row * bytes;
      // The first feature is the intercept's, and all 1.
      addProducts(gradient + (row << 3), misses, x, features, length);
      for (let column: usize = 0; column <= row; column++)
        addProducts(curvature + ((row * size + column) << 3), bends, x, features + column * bytes, length);
    }
  }
}

function addMultiple(sums: usize, x: usize, bytes: usize, factor: f64): void {
  for (let at: usize = 0; at < bytes; at += 16)
    v128.store(sums + at, f64x2.add(v128.load(sums + at), f64x2.mul(f64x2.splat(factor), v128.load(x + at))));
}

/** Of three columns. With two sums, no addition waits for the one before. */
function addProducts(total: usize, a: usize, b: usize, c: usize, bytes: usize): void {
  let even = f64x2.splat(0),
    odd = even;
  for (const end = a + bytes; a < end; a += 32, b += 32, c += 32) {
    even = f64x2.add(even, f64x2.mul(f64x2.mul(v128.load(a), v128.load(b)), v128.load(c)));
    odd = f64x2.add(odd, f64x2.mul(f64x2.mul(v128.load(a, 16), v128.load(b, 16)), v128.load(c, 16)));
  }
  const sums = f64x2.add(even, odd);
  store<f64>(total, load<f64>(total) + f64x2.extract_lane(sums, 0) + f64x2.extract_lane(sums, 1));
}

/** Of two numbers, with + - * / alone as in elementary.ts. */
function sigmoid(score: v128): v128 {
  const one = f64x2.splat(1);
  // Beyond this the fraction below would overflow.
  const x = f64x2.pmax(f64x2.splat(-600), f64x2.pmin(f64x2.splat(600), f64x2.neg(score)));
  const exponent = f64x2.nearest(f64x2.mul(x, f64x2.splat(Math.LOG2E)));
  const rest = f64x2.sub(x, f64x2.mul(exponent, f64x2.splat(Math.LN2)));
  // Padé's fraction for the exponential, (even + odd) / (even − odd), shares the sigmoid's one division.
  const square = f64x2.mul(rest, rest);
  const even = horner(square, horner(square, horner(square, one, 840), 75600), 665280);
  const odd = f64x2.mul(rest, horner(square, horner(square, f64x2.splat(42), 10080), 332640));
  // Adding 2⁵² puts a whole number in the lowest bits.
  const power = i64x2.shl(f64x2.add(exponent, f64x2.splat(4503599627370496.0 + 1023)), 52);
  const below = f64x2.sub(even, odd);
  return f64x2.div(below, f64x2.add(below, f64x2.mul(f64x2.add(even, odd), power)));
}

function horner(x: v128, total: v128, term: f64): v128 {
  return f64x2.add(f64x2.mul(x, total), f64x2.splat(term));
}
