// Products of float64 matrices. This is AssemblyScript.

/**
 * c += a · bᵀ, for rows of a in fours and rows of b in twos. A row of a or b has `depthBytes`, a multiple of 16.
 * Each sum runs in the same order wherever it lies in c.
 */
export function addProducts(
  c: usize,
  cRowBytes: usize,
  a: usize,
  aRows: usize,
  b: usize,
  bRows: usize,
  depthBytes: usize,
): void {
  for (let row: usize = 0; row < aRows; row += 4) {
    for (let column: usize = 0; column < bRows; column += 2) {
      tile(
        c + row * cRowBytes + (column << 3),
        cRowBytes,
        a + row * depthBytes,
        b + column * depthBytes,
        depthBytes,
      );
    }
  }
}

/** Eight sums stay in registers, so each load feeds two or four products. */
function tile(c: usize, cRowBytes: usize, a: usize, b: usize, depthBytes: usize): void {
  let s00 = f64x2.splat(0),
    s01 = s00,
    s10 = s00,
    s11 = s00,
    s20 = s00,
    s21 = s00,
    s30 = s00,
    s31 = s00;
  for (const end = a + depthBytes; a < end; a += 16, b += 16) {
    const first = v128.load(b);
    const second = v128.load(b + depthBytes);
    let x = v128.load(a);
    s00 = f64x2.add(s00, f64x2.mul(x, first));
    s01 = f64x2.add(s01, f64x2.mul(x, second));
    x = v128.load(a + depthBytes);
    s10 = f64x2.add(s10, f64x2.mul(x, first));
    s11 = f64x2.add(s11, f64x2.mul(x, second));
    x = v128.load(a + 2 * depthBytes);
    s20 = f64x2.add(s20, f64x2.mul(x, first));
    s21 = f64x2.add(s21, f64x2.mul(x, second));
    x = v128.load(a + 3 * depthBytes);
    s30 = f64x2.add(s30, f64x2.mul(x, first));
    s31 = f64x2.add(s31, f64x2.mul(x, second));
  }
  addPair(c, s00, s01);
  addPair(c + cRowBytes, s10, s11);
  addPair(c + 2 * cRowBytes, s20, s21);
  addPair(c + 3 * cRowBytes, s30, s31);
}

function addPair(c: usize, left: v128, right: v128): void {
  const sums = f64x2.add(v128.shuffle<f64>(left, right, 0, 2), v128.shuffle<f64>(left, right, 1, 3));
  v128.store(c, f64x2.add(v128.load(c), sums));
}
