import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { exportsOf, readCode } from './bytecode.js';

// Every bundle lies one folder below dist/, and this file one below pipeline/.
export const PACKAGE_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

export const bundlePath = (bundle: string): string => path.join(PACKAGE_FOLDER, 'dist', `${bundle}.js`);

const hashes = new Map<string, string>();
const loaded = new Map<string, unknown>();

/** A bundle holds all that its entry imports, libraries included, and no comments. */
export function bundleHash(bundle: string): string {
  if (!hashes.has(bundle)) hashes.set(bundle, readCode(bundlePath(bundle)).hash);
  return hashes.get(bundle)!;
}

/** Hashes the very bytes that it runs, since a build may replace the file at any time. */
export function importBundle<Exports>(bundle: string): Promise<Exports> {
  if (!loaded.has(bundle)) {
    const code = readCode(bundlePath(bundle));
    hashes.set(bundle, code.hash);
    loaded.set(bundle, exportsOf(code));
  }
  return Promise.resolve(loaded.get(bundle) as Exports);
}

/** The arguments for `node` that start a stage. */
export const stageArguments = (stage: string, workFolder: string): string[] => [
  // Users can do nothing about a library's warnings.
  '--no-warnings',
  // A worker has one core, on which helper threads only add to the work. Most other flags would void all bytecode.
  '--no-concurrent-recompilation',
  '--single-threaded-gc',
  bundlePath(`stages/${stage}`),
  '--dir',
  workFolder,
];
