export type TypedArray = Uint16Array | Uint32Array | Float32Array | Float64Array;

const KEY = '$array';

/** A copy that JSON can hold, in which each typed array is replaced by the string that `put` gives for it. */
export function pack(value: unknown, put: (array: TypedArray) => string): unknown {
  if (ArrayBuffer.isView(value)) return { [KEY]: put(value as TypedArray) };
  return mapChildren(value, (child) => pack(child, put));
}

export function unpack(value: unknown, get: (name: string) => TypedArray): unknown {
  if (isObject(value) && KEY in value) return get(value[KEY] as string);
  return mapChildren(value, (child) => unpack(child, get));
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function mapChildren(value: unknown, change: (child: unknown) => unknown): unknown {
  if (!isObject(value)) return value;
  if (Array.isArray(value)) return value.some(isObject) ? value.map(change) : value;
  return Object.fromEntries(Object.entries(value).map(([key, child]) => [key, change(child)]));
}
