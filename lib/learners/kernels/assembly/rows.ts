// What both kernels do to a row. This is AssemblyScript.
import * as at from '../layout';

export function splatAt(address: usize): v128 {
  return v128.load32_splat(address);
}

/** DOT = weights · row, in all lanes. */
export function dot(row: usize): void {
  let a = f32x4.splat(0),
    b = a,
    c = a,
    d = a,
    e = a,
    f = a;
  let entry = load<u32>(row, at.FIRST_ENTRY);
  const end = load<u32>(row, at.END_ENTRY);
  // Rows are padded to an even length: two entries a turn keep six sums in flight.
  for (; entry < end; entry += 2 * at.ENTRY_BYTES) {
    const first = load<u32>(entry);
    const x = v128.load32_splat(entry, 4);
    a = f32x4.add(a, f32x4.mul(x, v128.load(first)));
    b = f32x4.add(b, f32x4.mul(x, v128.load(first, 16)));
    c = f32x4.add(c, f32x4.mul(x, v128.load(first, 32)));
    const second = load<u32>(entry, 8);
    const y = v128.load32_splat(entry, 12);
    d = f32x4.add(d, f32x4.mul(y, v128.load(second)));
    e = f32x4.add(e, f32x4.mul(y, v128.load(second, 16)));
    f = f32x4.add(f, f32x4.mul(y, v128.load(second, 32)));
  }
  v128.store(at.DOT, f32x4.add(a, d));
  v128.store(at.DOT, f32x4.add(b, e), 16);
  v128.store(at.DOT, f32x4.add(c, f), 32);
}

/** weights += STEP · row, in all lanes. */
function addToWeights(row: usize): void {
  const a = v128.load(at.STEP);
  const b = v128.load(at.STEP, 16);
  const c = v128.load(at.STEP, 32);
  let entry = load<u32>(row, at.FIRST_ENTRY);
  const end = load<u32>(row, at.END_ENTRY);
  for (; entry < end; entry += 2 * at.ENTRY_BYTES) {
    const first = load<u32>(entry);
    const x = v128.load32_splat(entry, 4);
    const second = load<u32>(entry, 8);
    const y = v128.load32_splat(entry, 12);
    v128.store(first, f32x4.add(v128.load(first), f32x4.mul(x, a)));
    v128.store(first, f32x4.add(v128.load(first, 16), f32x4.mul(x, b)), 16);
    v128.store(first, f32x4.add(v128.load(first, 32), f32x4.mul(x, c)), 32);
    v128.store(second, f32x4.add(v128.load(second), f32x4.mul(y, a)));
    v128.store(second, f32x4.add(v128.load(second, 16), f32x4.mul(y, b)), 16);
    v128.store(second, f32x4.add(v128.load(second, 32), f32x4.mul(y, c)), 32);
  }
}

/** The row's cost in four lanes: its class's, and 0 in the lane that validates it. */
export function costOf(row: usize, lane: usize): v128 {
  const cost = v128.load(lane + (load<f32>(row, at.LABEL) > 0 ? at.POSITIVE_COST : at.NEGATIVE_COST));
  return v128.and(cost, f32x4.ne(v128.load(lane, at.LANE_FOLD), splatAt(row + at.FOLD)));
}

export function alphaAt(row: usize, lane: usize): usize {
  return load<usize>(row, at.ALPHA_ADDRESS) + lane;
}

function addTo(address: usize, value: v128): void {
  v128.store(address, f32x4.add(v128.load(address), value));
}

/**
 * Takes the change of α that waits in STEP, unless it is negligible in every lane: that saves the pass
 * over the weights. Its gain counts either way, so skipping never fakes convergence.
 */
export function takeStep(row: usize, negligible: f32): void {
  let largest = f32x4.splat(0);
  for (let lane: usize = 0; lane < <usize>at.LANE_BYTES; lane += at.VECTOR_BYTES) {
    const gain = f32x4.mul(v128.load(lane, at.GAIN), v128.load(lane, at.GAIN_SCALE));
    addTo(lane + at.SWEEP_GAIN, gain);
    largest = f32x4.pmax(largest, gain);
  }
  largest = f32x4.pmax(largest, v128.shuffle<f32>(largest, largest, 2, 3, 0, 1));
  const size = max(f32x4.extract_lane(largest, 0), f32x4.extract_lane(largest, 1));
  store<f32>(row, size, at.LAST_GAIN);
  if (size <= negligible) return;

  for (let lane: usize = 0; lane < <usize>at.LANE_BYTES; lane += at.VECTOR_BYTES) {
    const change = v128.load(lane, at.STEP);
    const signed = f32x4.mul(change, splatAt(row + at.LABEL));
    addTo(alphaAt(row, lane), change);
    addTo(lane + at.ALPHA_SUM, change);
    addTo(lane + at.DUAL_SUM, signed);
    addTo(lane + at.MEAN_SUM, f32x4.mul(signed, splatAt(row + at.ALONG_MEAN)));
    v128.store(lane, signed, at.STEP);
  }
  addToWeights(row);
}

/** Moves the solution on by `factor` times its change since the last call, which left a copy at `previous`. */
export function extrapolate(end: usize, previous: usize, factor: f32): void {
  for (let address: usize = at.SOLUTION; address < end; address += at.VECTOR_BYTES) {
    const now = v128.load(address);
    v128.store(address, f32x4.add(now, f32x4.mul(f32x4.splat(factor), f32x4.sub(now, v128.load(previous)))));
    v128.store(previous, now);
    previous += at.VECTOR_BYTES;
  }
}
