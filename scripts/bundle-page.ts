// Writes dist/page/medlatin.html: the window's code, and a worker that holds the planner, the steps and the report.
import { createHash } from 'node:crypto';
import path from 'node:path';
import { build, type BuildOptions, type Plugin, transform } from 'esbuild';
import Handlebars from 'handlebars';
import { fs } from 'zx';
import manifest from '../package.json';
import { sha256 } from '../pipeline/files/hash.js';
import { bundleHash } from '../pipeline/files/installation.js';
import { walk } from '../pipeline/files/walk.js';
import { validatorPath } from '../pipeline/store/validation.js';
import { RELEASE_FILE } from '../plan/runs/release.js';
import { SCHEMAS } from '../schemas/source/all.js';
import { SETTLED_RESULTS } from '../schemas/source/methods/settled.js';
import { RESULTS } from '../schemas/source/verifier/results.js';
import { STAGES } from '../stages/names.js';
import { loadedBundles, templates, versions } from './bundle.js';
import { licencesOf } from './licences.js';

/** The page asks nothing that needs the paper's own study, the settled cases or a dataset's download. */
const UNUSED = /^learners\/|\.(?:verifier|settled|dataset)/;
const UNUSED_SCHEMAS = [RESULTS.schema, SETTLED_RESULTS.schema];

/** Node's modules, and those of ours that need more of Node than its files. */
const STAND_INS: Record<string, string> = {
  fs: 'page/node/fs.ts',
  crypto: 'page/node/crypto.ts',
  os: 'page/node/os.ts',
  zlib: 'page/node/zlib.ts',
  path: 'node_modules/path-browserify/index.js',
  'pipeline/files/installation.js': 'page/node/installation.ts',
  'pipeline/store/validation.js': 'page/node/validation.ts',
  'lib/input/formats/pdf/text-layer.js': 'page/node/pdf.ts',
  'plan/corpus/pdf-process.js': 'page/node/pdf.ts',
  'stages/fetch/sources/http.js': 'page/node/http.ts',
};

/** Returns the files of the libraries in the page. */
export async function bundlePage(): Promise<string[]> {
  const common = {
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    format: 'iife',
    target: 'es2023',
    legalComments: 'none',
    preserveSymlinks: true,
    logLevel: 'warning',
  } satisfies BuildOptions;
  const [worker, window] = await Promise.all([
    build({
      ...common,
      entryPoints: ['page/worker/main.ts'],
      // A worker has no document, which the browser builds of some libraries count on.
      conditions: ['worker'],
      inject: ['page/node/globals.ts'],
      define: { VERSIONS: versions(), global: 'globalThis' },
      plugins: [standIns, builtModules, templates],
    }),
    build({ ...common, entryPoints: ['page/window/main.tsx'], plugins: [builtModules] }),
  ]);
  const inputs = [worker, window].flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const libraries = [...new Set(inputs)].filter((file) => file.startsWith('node_modules/')).sort();
  const script = window.outputFiles[0].text;
  const page = Handlebars.compile(fs.readFileSync('page/page.hbs', 'utf8'))({
    version: manifest.version,
    style: (await transform(fs.readFileSync('page/page.css', 'utf8'), { loader: 'css', minify: true })).code,
    licences: licencesOf(libraries),
    // Nothing in it may end the element that holds it.
    worker: JSON.stringify(worker.outputFiles[0].text).replace(/<(?=[!/s])/gi, '\\u003c'),
    script,
    scriptHash: createHash('sha256').update(script).digest('base64'),
  });
  fs.outputFileSync('dist/page/medlatin.html', page);
  return libraries;
}

const standIns: Plugin = {
  name: 'stand-ins',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path: name, resolveDir }) => {
      const key = name.startsWith('.')
        ? path.relative('.', path.join(resolveDir, name)).replaceAll(path.sep, '/')
        : name.replace(/^node:/, '');
      return Object.hasOwn(STAND_INS, key) ? { path: path.resolve(STAND_INS[key]) } : undefined;
    });
  },
};

const quoted = (value: unknown): string => JSON.stringify(value);

const filesModule = (folder: string, names: string[]): string =>
  `export const files = ${quoted(Object.fromEntries(names.map((name) => [name, fs.readFileSync(`${folder}/${name}`, 'utf8')])))};`;

/** page/built.d.ts says what each holds. */
const BUILT: Record<string, () => string> = {
  bundles() {
    const sources = Object.entries(loadedBundles()).filter(([name]) => !UNUSED.test(name));
    const names = [...sources.map(([name]) => name), ...STAGES.map((stage) => `stages/${stage}`)];
    return `export const bundles = {${sources.map(([name, file]) => `${quoted(name)}: () => import(${quoted(`./${file}`)})`).join()}};
      export const hashes = ${quoted(Object.fromEntries(names.map((name) => [name, bundleHash(name)])))};`;
  },
  validators() {
    const entries = Object.values(SCHEMAS)
      .filter((schema) => !UNUSED_SCHEMAS.includes(schema))
      .map((schema) => `${quoted(sha256(quoted(schema)))}: () => require(${quoted(validatorPath(schema))})`);
    return `export const validators = {${entries.join()}};`;
  },
  shipped: () => filesModule('.', ['studies/settled.tsv', RELEASE_FILE]),
  demo: () =>
    filesModule(
      'studies/demo-texts',
      walk('studies/demo-texts', Infinity).files.map(({ name }) => name),
    ),
};

const builtModules: Plugin = {
  name: 'built-modules',
  setup(bundler) {
    bundler.onResolve({ filter: /^built:/ }, ({ path: name }) => ({
      path: name.slice('built:'.length),
      namespace: 'built',
    }));
    bundler.onLoad({ filter: /./, namespace: 'built' }, ({ path: name }) => ({
      contents: BUILT[name](),
      resolveDir: '.',
    }));
  },
};
