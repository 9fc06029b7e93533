// Runs the CommonJS files of dist/ from the bytecode that the build leaves, which `require` and `import` cannot do.
import { transcode } from 'node:buffer';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { readIfPresent } from './atomic.js';
import { sha256 } from './hash.js';

export interface Code {
  file: string;
  bytes: Buffer;
  hash: string;
}

type Wrapped = (module: { exports: unknown }, require: NodeJS.Require, bundleUrl: string) => void;

export function readCode(file: string): Code {
  const bytes = fs.readFileSync(file);
  return { file, bytes, hash: sha256(bytes) };
}

/** Named by the hash, since the engine itself would tell another source only by its length. */
export const bytecodePath = ({ file, hash }: Code): string =>
  path.join(file, '..', '..', 'bytecode', `${hash.slice(0, 16)}-${process.version}-${process.arch}`);

/** Five times as fast as decoding UTF-8 directly. */
const textOf = (bytes: Buffer): string => transcode(bytes, 'utf8', 'utf16le').toString('utf16le');

/** Without bytecode, or with other flags than it was made with, the engine compiles the source. */
export const scriptOf = ({ file, bytes }: Code, cachedData?: Buffer): Script =>
  new Script(`(function(module,require,bundleUrl){${textOf(bytes)}\n})`, { filename: file, cachedData });

export function exportsOf(code: Code): unknown {
  const module = { exports: {} };
  const url = pathToFileURL(code.file).href;
  const run = scriptOf(code, readIfPresent(bytecodePath(code))).runInThisContext() as Wrapped;
  run(module, createRequire(url), url);
  return module.exports;
}
