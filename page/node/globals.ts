// Stands in for Node's globals, wherever the worker's bundle names one.
import { Buffer as Bytes } from 'buffer';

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
  return Reflect.apply(libraryFrom, Bytes, [value, ...rest]) as Buffer;
}) as typeof Bytes.from;

(Bytes.prototype as Buffer).toString = function (this: Buffer, encoding, start, end): string {
  if (isUtf8(encoding)) return decoder.decode(this.subarray(start, end));
  return libraryToString.call(this, encoding, start, end);
};

export { Bytes as Buffer };
