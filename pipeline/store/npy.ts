// NumPy's .npy format, version 1.0, for arrays of one dimension.
import type { TypedArray } from '../../lib/general/packing.js';

const TYPES = { '<u2': Uint16Array, '<u4': Uint32Array, '<f4': Float32Array, '<f8': Float64Array };
const MAGIC = '\x93NUMPY\x01\x00';
const HEADER_BYTES = 128;

/** The header and the data apart, so that a large array is not copied. */
export function encodeNpy(array: TypedArray): Uint8Array[] {
  const [descr] = Object.entries(TYPES).find(([, type]) => array instanceof type)!;
  const length = HEADER_BYTES - MAGIC.length - 2;
  const description = `{'descr': '${descr}', 'fortran_order': False, 'shape': (${array.length},), }`;
  const header = `${MAGIC}${String.fromCharCode(length, 0)}${description.padEnd(length - 1)}\n`;
  return [Buffer.from(header, 'latin1'), new Uint8Array(array.buffer, array.byteOffset, array.byteLength)];
}

export function decodeNpy(bytes: Buffer): TypedArray {
  const [, descr, length] = /'descr': '(.+?)'.*\((\d+),\)/.exec(bytes.toString('latin1', 0, HEADER_BYTES))!;
  return new TYPES[descr as keyof typeof TYPES](
    bytes.buffer as ArrayBuffer,
    bytes.byteOffset + HEADER_BYTES,
    +length,
  );
}
