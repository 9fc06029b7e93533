import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compileFunction, type CompileFunctionOptions } from 'node:vm';
import { readIfPresent, writeAtomically } from './atomic.js';
import { sha256 } from './hash.js';

// Every bundle lies one folder below dist/, and this file one below pipeline/.
export const PACKAGE_FOLDER = fileURLToPath(new URL('../..', import.meta.url));

export const bundlePath = (bundle: string): string => path.join(PACKAGE_FOLDER, 'dist', `${bundle}.js`);

const hashes = new Map<string, string>();
const loaded = new Map<string, unknown>();

/** A bundle holds all that its entry imports, libraries included, and no comments. */
export function bundleHash(bundle: string): string {
  if (!hashes.has(bundle)) read(bundle);
  return hashes.get(bundle)!;
}

/** Runs a bundle, which is CommonJS, once. Unlike `import`, this can take the bytecode that the build has left. */
export function importBundle<Exports>(bundle: string): Promise<Exports> {
  if (!loaded.has(bundle)) {
    const [module, url] = [{ exports: {} }, pathToFileURL(bundlePath(bundle)).href];
    const code = read(bundle);
    compile(bundle, code, { cachedData: readIfPresent(bytecodePath(bundle)) })(
      module,
      createRequire(url),
      url,
    );
    loaded.set(bundle, module.exports);
  }
  return Promise.resolve(loaded.get(bundle) as Exports);
}

/** A process with other flags for the engine compiles the source instead. */
export function writeBytecode(bundle: string): void {
  const { cachedData } = compile(bundle, read(bundle), { produceCachedData: true });
  writeAtomically(bytecodePath(bundle), cachedData!);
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

/** The hash is of the very bytes that are run, since a build may replace the file at any time. */
function read(bundle: string): Buffer {
  const code = fs.readFileSync(bundlePath(bundle));
  hashes.set(bundle, sha256(code));
  return code;
}

/** The engine itself would tell another source only by its length. */
const bytecodePath = (bundle: string): string =>
  path.join(
    PACKAGE_FOLDER,
    'dist',
    'bytecode',
    `${bundleHash(bundle).slice(0, 16)}-${process.version}-${process.arch}`,
  );

type Compiled = ((module: object, require: NodeJS.Require, url: string) => void) & { cachedData?: Buffer };

const compile = (bundle: string, code: Buffer, options: CompileFunctionOptions): Compiled =>
  compileFunction(code.toString(), ['module', 'require', 'bundleUrl'], {
    ...options,
    filename: bundlePath(bundle),
  }) as Compiled;
