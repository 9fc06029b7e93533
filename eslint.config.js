import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import noCycles from './scripts/no-import-cycles.js';

const ASSEMBLY = 'lib/**/assembly/*.ts';

// From top to bottom: a folder may import only those after it.
const LAYERS = ['cli', 'page', 'plan', 'stages', 'pipeline', 'schemas', 'lib'];
const INNER_LAYERS = {
  pipeline: ['history', 'runner', 'progress', 'executors', 'worker', 'tasks', 'store', 'files'],
  lib: [
    'attribution',
    'borrowing',
    'seams',
    'methods',
    'explore',
    'frequencies',
    'prosody',
    'verifier',
    'library',
    'learners',
    'features',
    'metrics',
    'input',
    'text',
    'numeric',
    'general',
  ],
};
const STAGES = 'fetch clean segment featurise select cross-validate train evaluate report'.split(' ');

const climbingTo = (folders) => `^(\\.\\./)+(${folders.join('|')})/`;
const above = (folder, layers) => ({
  regex: climbingTo(layers.slice(0, layers.indexOf(folder))),
  message: `Imports run downwards: ${layers.join(' → ')}.`,
});

const LIMITS = {
  cli: [{ regex: climbingTo(['page']), message: 'The command copies the built page, and runs none of it.' }],
  pipeline: [
    { regex: '/lib/(?!errors\\.js|general/)', message: 'The engine knows nothing of Latin.' },
    {
      regex: '/schemas/source/(?!bookkeeping|common|history|numbers|slurm)',
      message: 'The engine knows nothing of studies.',
    },
  ],
  lib: [{ regex: '^node:', message: 'lib is pure: no files and no processes.' }],
};

const PAIRED_DECLARATION = {
  selector: 'VariableDeclarator[id.type="ArrayPattern"] > ArrayExpression.init:not(:has(> SpreadElement))',
  message: 'Declare each name on a line of its own.',
};

/** no-restricted-imports does not see import(), as a call or as a type. */
function forbid(folder, ...own) {
  const [layer] = folder.split('/');
  const patterns = [above(layer, LAYERS), ...(LIMITS[layer] ?? []), ...own];
  const calls = patterns.map(({ regex, message }) => ({
    selector: `:matches(ImportExpression, TSImportType) Literal[value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return {
    files: [`${folder}/**/*.{ts,tsx}`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-syntax': ['error', PAIRED_DECLARATION, ...calls],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'artifacts', 'reports', 'data', 'lib/**/compiled'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'no-restricted-syntax': ['error', PAIRED_DECLARATION] } },
  {
    files: [`{${LAYERS},scripts,bench}/**/*.{ts,tsx}`],
    ignores: [ASSEMBLY],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { imports: { rules: { 'no-cycles': noCycles } } },
    rules: {
      'imports/no-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Our interfaces hold plain functions, which do not use `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  LAYERS.map((layer) => forbid(layer)),
  Object.entries(INNER_LAYERS).flatMap(([layer, folders]) =>
    folders.map((folder) => forbid(`${layer}/${folder}`, above(folder, folders))),
  ),
  [...STAGES, 'shared'].map((stage) =>
    forbid(`stages/${stage}`, { regex: climbingTo(STAGES), message: 'No stage imports another.' }),
  ),
);
