/** Lists laid end to end in one array. List n is `values[starts[n] .. starts[n + 1]]`. */
export function joined<Values extends Uint16Array | Uint32Array | Float32Array>(
  lists: readonly ArrayLike<number>[],
  Type: new (length: number) => Values,
): { starts: Uint32Array; values: Values } {
  const starts = new Uint32Array(lists.length + 1);
  lists.forEach(({ length }, at) => (starts[at + 1] = starts[at] + length));
  const values = new Type(starts[lists.length]);
  lists.forEach((list, at) => values.set(list, starts[at]));
  return { starts, values };
}
