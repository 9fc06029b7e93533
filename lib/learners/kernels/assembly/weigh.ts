// Weights the rows of a cycle. This is AssemblyScript.

/**
 * Copies the parts (a row's entries in one block) that `bounds` delimits, each scaled to unit length. `table` gives
 * each source column its new number and a factor; a factor of 0 drops it. Returns the number of entries written.
 */
export function weigh(bounds: usize, parts: u32, source: usize, table: usize, target: usize): u32 {
  let filled = target;
  for (; parts > 0; parts--, bounds += 4) {
    const first = filled;
    const end = source + (load<u32>(bounds, 4) << 3);
    let squaredNorm: f64 = 0;
    for (let entry = source + (load<u32>(bounds) << 3); entry < end; entry += 8) {
      const column = table + (load<u32>(entry) << 3);
      const value = load<f32>(entry, 4) * load<f32>(column, 4);
      // Written either way, and overwritten if dropped: a branch here would often be mispredicted.
      store<u32>(filled, load<u32>(column));
      store<f32>(filled, value, 4);
      filled += usize(load<u32>(column, 4) != 0) << 3;
      squaredNorm += f64(value * value);
    }
    const scale = f32(1 / sqrt(squaredNorm));
    for (let entry = first; entry < filled; entry += 8) store<f32>(entry, load<f32>(entry, 4) * scale, 4);
  }
  return u32((filled - target) >> 3);
}
