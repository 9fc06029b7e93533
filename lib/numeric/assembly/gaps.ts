// How far one float64 row lies from many others. This is AssemblyScript.
// A row has `bytes`, a multiple of 16, and the others come in fours.

export function gaps(kind: i32, row: usize, others: usize, count: usize, bytes: usize, results: usize): void {
  for (let other: usize = 0; other < count; other += 4) {
    const first = others + other * bytes;
    const target = results + (other << 3);
    // A constant kind lets the compiler make a loop for each.
    if (kind == 0) inline.always(four(0, row, first, bytes, target));
    else if (kind == 1) inline.always(four(1, row, first, bytes, target));
    else if (kind == 2) inline.always(four(2, row, first, bytes, target));
    else inline.always(four(3, row, first, bytes, target));
  }
}

function four(kind: i32, row: usize, other: usize, bytes: usize, results: usize): void {
  let a = f64x2.splat(0),
    b = a,
    c = a,
    d = a;
  for (const end = row + bytes; row < end; row += 16, other += 16) {
    const x = v128.load(row);
    a = inline.always(added(kind, a, x, v128.load(other)));
    b = inline.always(added(kind, b, x, v128.load(other + bytes)));
    c = inline.always(added(kind, c, x, v128.load(other + 2 * bytes)));
    d = inline.always(added(kind, d, x, v128.load(other + 3 * bytes)));
  }
  v128.store(results, joined(kind, a, b));
  v128.store(results, joined(kind, c, d), 16);
}

/** In the order of the kinds in gaps.ts. */
function added(kind: i32, total: v128, x: v128, y: v128): v128 {
  const gap = f64x2.sub(x, y);
  if (kind == 0) return f64x2.add(total, f64x2.abs(gap));
  if (kind == 1) return f64x2.add(total, f64x2.mul(gap, gap));
  if (kind == 2) return f64x2.pmax(total, f64x2.abs(gap));
  return f64x2.add(total, f64x2.div(f64x2.abs(gap), f64x2.pmax(f64x2.add(x, y), f64x2.splat(1e-300))));
}

function joined(kind: i32, left: v128, right: v128): v128 {
  const even = v128.shuffle<f64>(left, right, 0, 2);
  const odd = v128.shuffle<f64>(left, right, 1, 3);
  return kind == 2 ? f64x2.pmax(even, odd) : f64x2.add(even, odd);
}
