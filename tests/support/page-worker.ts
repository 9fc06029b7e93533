// Runs the built page's worker without a browser, among stand-ins for the little that it needs of one.
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './needs.js';

/** Node cannot read a Blob at once, as a worker can, so this one keeps its bytes. */
class KeptBlob extends Blob {
  constructor(parts = [], options = {}) {
    super(parts, options);
    this.kept = Buffer.concat(parts.map((part) => part.kept ?? Buffer.from(part)));
  }
}

class FileReaderSync {
  readAsArrayBuffer = ({ kept }) => new Uint8Array(kept).buffer;
}

/** Files by their paths, as the window holds them when they are dropped. */
export const dropped = (files) =>
  Object.entries(files).map(([name, content]) => ({ id: name, path: name, blob: new KeptBlob([content]) }));

/** Returns what calls one of the worker's services, as the window does. */
export function startWorker() {
  const page = fs.readFileSync(path.join(ROOT, 'dist/page/medlatin.html'), 'utf8');
  const source = JSON.parse(/ id="worker">(.*?)<\/script>/s.exec(page)[1]);
  const calls = [];
  const globals = {
    Blob: KeptBlob,
    FileReaderSync,
    navigator: { userAgent: 'none' },
    onmessage: undefined,
    postMessage({ call, result, error }) {
      if (error) calls[call].reject(new Error(error));
      else calls[call]?.resolve(result);
    },
  };
  const onmessage = new Function(...Object.keys(globals), `${source}\nreturn onmessage;`)(
    ...Object.values(globals),
  );
  return (service, ...args) =>
    new Promise((resolve, reject) => {
      onmessage({ data: { call: calls.push({ resolve, reject }) - 1, service, args } });
    });
}
