// Builds dist/. Each step is skipped if the content of its sources is unchanged.
import fs from 'node:fs';
import { readIfPresent, writeAtomically } from '../pipeline/files/atomic.js';
import { sha256 } from '../pipeline/files/hash.js';
import { isFolder, walk } from '../pipeline/files/walk.js';

async function step(
  name: string,
  sources: string[],
  outputs: string[],
  make: () => Promise<unknown>,
): Promise<void> {
  const digest = (): string => {
    const present = [...sources, ...outputs, 'package.json', 'package-lock.json', 'scripts'].filter((place) =>
      fs.existsSync(place),
    );
    const files = present.flatMap((place) =>
      isFolder(place) ? walk(place, Infinity).files.map((file) => `${place}/${file.name}`) : place,
    );
    return sha256(...files.flatMap((file) => [file, fs.readFileSync(file)]));
  };
  const stamp = `dist/.stamps/${name}`;
  if (readIfPresent(stamp)?.toString() === digest()) return;
  console.error(`Building ${name}`);
  await make();
  writeAtomically(stamp, digest());
}

/** Each folder that has an assembly/, with what its kernels import from outside it. */
const KERNELS = { 'lib/learners/kernels': ['lib/learners/kernels/layout.ts'], 'lib/numeric': [] };

for (const [folder, imported] of Object.entries(KERNELS)) {
  await step(folder, [`${folder}/assembly`, ...imported], [`${folder}/compiled`], async () =>
    (await import('./compile-kernels.js')).compileKernels(folder),
  );
}

await step(
  'bundles',
  ['cli', 'plan', 'lib', 'pipeline', 'stages', 'schemas'],
  ['dist/stages', 'dist/learners', 'dist/methods', 'dist/cli', 'dist/index.js'],
  async () => {
    (await import('./write-schemas.js')).writeSchemas();
    await (await import('./bundle.js')).bundle();
  },
);

await step('types', ['lib'], ['dist/types'], async () => {
  const { execa } = await import('execa');
  await execa('tsc', ['-p', 'scripts/tsconfig.types.json'], { preferLocal: true, stdio: 'inherit' });
});
