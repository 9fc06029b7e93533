const Z = 1.959964;

/** Wilson's 95 % interval for a share. */
export function shareInterval(count: number, all: number): [number, number] {
  const centre = (count + (Z * Z) / 2) / (all + Z * Z);
  const reach = (Z * Math.sqrt((count * (all - count)) / all + (Z * Z) / 4)) / (all + Z * Z);
  return [Math.max(0, centre - reach), Math.min(1, centre + reach)];
}
