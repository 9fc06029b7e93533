import fs from 'node:fs';
import { readIfPresent, writeAtomically } from '../pipeline/files/atomic.js';
import { hashOf, sha256 } from '../pipeline/files/hash.js';
import { isFolder, walk } from '../pipeline/files/walk.js';

/** What every step depends on. npm rewrites the last whenever it installs something. */
const TOOLS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'scripts',
  'node_modules/.package-lock.json',
];

interface Stamp {
  /** The files of libraries that went into the outputs. */
  libraries: string[];
  inputs: string;
  outputs: string;
}

/** Runs `make` unless the content of its sources, libraries and outputs is as it left them. `make` returns the libraries' files. */
export async function step(
  name: string,
  sources: string[],
  outputs: string[],
  make: () => Promise<string[] | void>,
): Promise<void> {
  const file = `dist/.stamps/${name.replaceAll('/', '-')}.json`;
  const stamp = JSON.parse(readIfPresent(file)?.toString() ?? '{"libraries":[]}') as Stamp;
  const inputsWith = (libraries: string[]): string => digest([...sources, ...TOOLS, ...libraries]);
  // Taken before the step: a file that is saved during it may or may not be in the outputs.
  const before = inputsWith(stamp.libraries);
  if (stamp.inputs === before && stamp.outputs === digest(outputs)) return;
  console.error(`Building ${name}`);
  fs.rmSync(file, { force: true });
  const libraries = (await make()) ?? [];
  const inputs = inputsWith(libraries);
  if (inputsWith(stamp.libraries) !== before) return step(name, sources, outputs, make);
  writeAtomically(file, JSON.stringify({ libraries, inputs, outputs: digest(outputs) } satisfies Stamp));
}

function digest(places: string[]): string {
  const files = places
    .filter((place) => fs.existsSync(place))
    .flatMap((place) =>
      isFolder(place) ? walk(place, Infinity).files.map((file) => `${place}/${file.name}`) : place,
    );
  return hashOf(files.map((file) => [file, sha256(fs.readFileSync(file))]));
}
