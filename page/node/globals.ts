// Stands in for Node's globals, wherever the worker's bundle names one.
import { Buffer as Bytes } from 'buffer';

const CHUNK = 8192;

export const process = {
  cwd: (): string => '/study',
  env: {},
  platform: 'browser',
  // adm-zip limits what an entry unpacks to only where it finds a Node that can.
  versions: { node: '20', browser: navigator.userAgent },
  /** A browser tells only the time that has passed. */
  cpuUsage: (since = { user: 0 }): object => ({
    user: Math.round(performance.now() * 1000) - since.user,
    system: 0,
  }),
};

// The library's own UTF-8 is slow, and counts malformed bytes otherwise than Node and the browsers do.
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
const libraryFrom = Bytes.from;
const libraryToString = (Bytes.prototype as Buffer).toString;
const isUtf8 = (encoding: unknown): boolean => [undefined, 'utf8', 'utf-8'].includes(encoding as string);

Bytes.from = ((value: unknown, ...rest: unknown[]): Buffer => {
  if (typeof value === 'string' && isUtf8(rest[0])) return libraryFrom(encoder.encode(value).buffer);
  if (typeof value === 'string' && rest[0] === 'utf16le') return libraryFrom(codesOf(value).buffer);
  return Reflect.apply(libraryFrom, Bytes, [value, ...rest]) as Buffer;
}) as typeof Bytes.from;

(Bytes.prototype as Buffer).toString = function (this: Buffer, encoding, start, end): string {
  if (isUtf8(encoding)) return decoder.decode(this.subarray(start, end));
  if (encoding === 'utf16le') return textOf(new Uint8Array(this.subarray(start, end)));
  return libraryToString.call(this, encoding, start, end);
};

export { Bytes as Buffer };

function codesOf(text: string): Uint16Array<ArrayBuffer> {
  const codes = new Uint16Array(text.length);
  for (let at = 0; at < text.length; at++) codes[at] = text.charCodeAt(at);
  return codes;
}

/** Unlike a TextDecoder, it keeps half a surrogate pair, as Node does. */
function textOf({ buffer, length }: Uint8Array): string {
  const codes = new Uint16Array(buffer, 0, length >> 1);
  let text = '';
  for (let at = 0; at < codes.length; at += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, codes.subarray(at, at + CHUNK)) as string;
  return text;
}
