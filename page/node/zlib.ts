// Stands in for node:zlib, for adm-zip and the history.
import { gunzipSync as gunzip, gzipSync, inflateSync } from 'fflate';

export { gzipSync };

export const gunzipSync = (packed: Uint8Array): Buffer => Buffer.from(gunzip(packed));

export function inflateRawSync(packed: Uint8Array, { maxOutputLength }: { maxOutputLength: number }): Buffer {
  // fflate drops what does not fit, so one byte more shows an entry that outgrows its stated size.
  const bytes = inflateSync(packed, { out: new Uint8Array(maxOutputLength + 1) });
  if (bytes.length > maxOutputLength) throw new Error('an entry is larger than it says');
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
