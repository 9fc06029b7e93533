import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { sha256 } from './hash.js';

// Every bundle lies one folder below dist/, and this file one below pipeline/.
export const PACKAGE_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

export const bundlePath = (bundle: string): string => path.join(PACKAGE_FOLDER, 'dist', `${bundle}.js`);

const hashes = new Map<string, string>();

/** A bundle holds all that its entry imports, libraries included, and no comments. */
export function bundleHash(bundle: string): string {
  if (!hashes.has(bundle)) hashes.set(bundle, sha256(fs.readFileSync(bundlePath(bundle))));
  return hashes.get(bundle)!;
}

/** Hashes it as it is loaded, since a build may replace the file later. */
export function importBundle<Exports>(bundle: string): Promise<Exports> {
  bundleHash(bundle);
  return import(pathToFileURL(bundlePath(bundle)).href) as Promise<Exports>;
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
