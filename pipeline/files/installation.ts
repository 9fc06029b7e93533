import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Script } from 'node:vm';
import { sha256 } from './hash.js';

// Every bundle lies one folder below dist/, and this file one below pipeline/.
export const PACKAGE_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

export const bundlePath = (bundle: string): string => path.join(PACKAGE_FOLDER, 'dist', `${bundle}.js`);

const hashes = new Map<string, string>();
const loaded = new Map<string, unknown>();

/** A bundle holds all that its entry imports, libraries included, and no comments. */
export function bundleHash(bundle: string): string {
  if (!hashes.has(bundle)) hashes.set(bundle, sha256(fs.readFileSync(bundlePath(bundle))));
  return hashes.get(bundle)!;
}

/** Hashes the very bytes that it runs, since a build may replace the file at any time. */
export function importBundle<Exports>(bundle: string): Promise<Exports> {
  if (!loaded.has(bundle)) {
    const code = fs.readFileSync(bundlePath(bundle));
    hashes.set(bundle, sha256(code));
    loaded.set(bundle, exportsOf(code.toString(), bundlePath(bundle)));
  }
  return Promise.resolve(loaded.get(bundle) as Exports);
}

/** Runs CommonJS code that has been read already, where `require` would read its file again. */
export function exportsOf(code: string, file: string): unknown {
  const module = { exports: {} };
  const url = pathToFileURL(file).href;
  const script = new Script(`(function(module,require,bundleUrl){${code}\n})`, { filename: file });
  (script.runInThisContext() as (...given: unknown[]) => void)(module, createRequire(url), url);
  return module.exports;
}

/** The arguments for `node` that start a stage. */
export const stageArguments = (stage: string, workFolder: string): string[] => [
  // Users can do nothing about a library's warnings.
  '--no-warnings',
  // A worker has one core, on which helper threads only add to the work.
  '--no-concurrent-recompilation',
  '--single-threaded-gc',
  bundlePath(`stages/${stage}`),
  '--dir',
  workFolder,
];
