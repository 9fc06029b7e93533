import { build, type BuildOptions, type Plugin, transform } from 'esbuild';
import Handlebars from 'handlebars';
import { fs } from 'zx';
import { PDF_READER } from '../lib/input/formats/pdf/bundle-name.js';
import { LEARNER_NAMES } from '../lib/learners/catalogue.js';
import { METHOD_NAMES } from '../lib/methods/catalogue.js';
import manifest from '../package.json';
import { stepBundle } from '../pipeline/files/step-bundle.js';
import { walk } from '../pipeline/files/walk.js';
import { STAGES } from '../stages/names.js';

const BUILT_APART = ['page', 'release', 'types', 'validators'];

/** They are large and read files of their own, and no fingerprint holds them, so they stay where they are installed. */
const FOR_PRINT = ['@resvg/resvg-wasm', 'docx', 'fontkit', 'pdfkit', 'svg-to-pdfkit'];

export const templates: Plugin = {
  name: 'templates',
  setup(bundler) {
    bundler.onLoad({ filter: /\.hbs$/ }, async ({ path }) => {
      const compiled = Handlebars.precompile(await fs.readFile(path, 'utf8'), {
        knownHelpersOnly: true,
        preventIndent: true,
      }) as string;
      // Line numbers would make a new comment look like a change.
      const code = compiled.replace(/,"loc":\{"start":\{[^}]*\},"end":\{[^}]*\}\}/g, '');
      return {
        contents: `import Handlebars from 'handlebars/runtime.js'; export default Handlebars.template(${code});`,
      };
    });
    bundler.onLoad({ filter: /\.md$/ }, async ({ path }) => ({
      contents: await fs.readFile(path, 'utf8'),
      loader: 'text',
    }));
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => ({
      contents: (await transform(await fs.readFile(path, 'utf8'), { loader: 'css', minify: true })).code,
      loader: 'text',
    }));
  },
};

/** iconv-lite's tables would be a third of the command, which has no fingerprint and seldom meets a code page. */
const codePagesOnDemand: Plugin = {
  name: 'code-pages-on-demand',
  setup(bundler) {
    bundler.onResolve({ filter: /^iconv-lite$/ }, ({ path }) => ({ path, namespace: 'on-demand' }));
    bundler.onLoad({ filter: /./, namespace: 'on-demand' }, ({ path }) => ({
      contents: `import { createRequire } from 'node:module';
        export default new Proxy({}, { get: (_, key) => createRequire(import.meta.url)('${path}')[key] });`,
    }));
  },
};

/**
 * Writes dist/. A bundle's bytes are the code hash of its tasks, so it holds no comment and no path of this machine.
 * Returns the files of the libraries in the bundles.
 */
export async function bundle(): Promise<string[]> {
  const common: BuildOptions = {
    bundle: true,
    metafile: true,
    platform: 'node',
    format: 'esm',
    target: 'node20',
    minifyWhitespace: true,
    minifySyntax: true,
    legalComments: 'none',
    preserveSymlinks: true,
    outdir: 'dist',
    logLevel: 'warning',
    plugins: [templates],
    define: { VERSIONS: versions() },
    // For the libraries that are CommonJS.
    banner: {
      js: "import{createRequire as medlatinRequire}from'node:module';const require=medlatinRequire(import.meta.url);",
    },
  };
  const loaded: BuildOptions = {
    ...common,
    format: 'cjs',
    define: { ...common.define, 'import.meta.url': 'bundleUrl' },
    supported: { 'dynamic-import': false },
    banner: { js: '"use strict";' },
  };
  const built = await Promise.all([
    build({ ...common, entryPoints: { 'cli/medlatin': 'cli/main.ts' }, plugins: [codePagesOnDemand] }),
    build({ ...common, entryPoints: { 'cli/read-pdf': 'cli/read-pdf.ts' } }),
    ...STAGES.map((name) =>
      build({
        ...common,
        outdir: undefined,
        outfile: `dist/stages/${name}.js`,
        stdin: {
          resolveDir: '.',
          contents: "import { serve } from './pipeline/worker/serve.js'; await serve();",
        },
      }),
    ),
    build({ ...loaded, entryPoints: loadedBundles() }),
    build({
      ...loaded,
      entryPoints: { 'cli/export': 'stages/report/export/export.ts' },
      external: FOR_PRINT,
    }),
    build({
      ...common,
      entryPoints: { index: 'lib/index.ts' },
      packages: 'external',
      banner: {},
      minifyWhitespace: false,
      minifySyntax: false,
    }),
  ]);
  // What an earlier build left would go into the package.
  const written = built.flatMap(({ metafile }) => Object.keys(metafile!.outputs));
  for (const { name } of walk('dist', Infinity, (folder) => BUILT_APART.includes(folder)).files)
    if (!written.includes(`dist/${name}`)) fs.rmSync(`dist/${name}`);
  const inputs = built.flatMap(({ metafile }) => Object.keys(metafile!.inputs));
  return [...new Set(inputs)].filter((file) => file.startsWith('node_modules/')).sort();
}

/** The source files of the bundles that are loaded by name. */
export function loadedBundles(): Record<string, string> {
  const steps = STAGES.flatMap((name) =>
    fs
      .readdirSync(`stages/${name}`)
      .filter((file) => file.endsWith('.ts'))
      .map(
        (file) => [stepBundle({ stage: name, step: file.slice(0, -3) }), `stages/${name}/${file}`] as const,
      ),
  );
  const learners = Object.fromEntries(
    LEARNER_NAMES.map((name) => [`learners/${name}`, `lib/learners/${name}.ts`]),
  );
  const methods = Object.fromEntries(
    METHOD_NAMES.map((name) => [`methods/${name}`, `./lib/methods/${name}`]),
  );
  return {
    'cli/publish': 'stages/report/shared/publishing/publish.ts',
    [PDF_READER]: 'lib/input/formats/pdf/read.ts',
    ...Object.fromEntries(steps),
    ...learners,
    ...methods,
  };
}

/** For the report's list of versions. */
export function versions(): string {
  const libraries = Object.keys(manifest.dependencies).map((name) => [
    name,
    (fs.readJsonSync(`node_modules/${name}/package.json`) as { version: string }).version,
  ]);
  return JSON.stringify({ medlatin: manifest.version, ...Object.fromEntries(libraries) });
}
