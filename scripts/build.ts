// Builds dist/. Each step is skipped if the content of its sources is unchanged.
import { step } from './build-step.js';
import { writeRelease } from './write-release.js';

/** Each folder that has an assembly/, with what its kernels import from outside it. */
const KERNELS = {
  'lib/learners/kernels': ['lib/learners/kernels/layout.ts'],
  'lib/numeric': [],
  'lib/methods/cnn': [],
};

const BUNDLED = [
  'studies/reference.json',
  'plan',
  'lib',
  'pipeline',
  'stages',
  'schemas/source',
  'docs/glossary.md',
];

const BUNDLE_FOLDERS = ['stages', 'steps', 'learners', 'methods', 'readers', 'cli', 'validators'].map(
  (name) => `dist/${name}`,
);

for (const [folder, imported] of Object.entries(KERNELS)) {
  await step(folder, [`${folder}/assembly`, ...imported], [`${folder}/compiled`], async () =>
    (await import('./compile-kernels.js')).compileKernels(folder),
  );
}

await step('bundles', ['cli', ...BUNDLED], [...BUNDLE_FOLDERS, 'dist/index.js', 'schemas'], async () => {
  (await import('./write-schemas.js')).writeSchemas();
  await (await import('./write-validators.js')).writeValidators();
  return (await import('./bundle.js')).bundle();
});

await writeRelease();

await step('page', ['page', 'studies', 'dist/release', ...BUNDLED], ['dist/page'], async () =>
  (await import('./bundle-page.js')).bundlePage(),
);

await step('types', ['lib'], ['dist/types'], async () => {
  const { execa } = await import('execa');
  await execa('tsc', ['-p', 'scripts/tsconfig.types.json'], { preferLocal: true, stdio: 'inherit' });
});
