import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const STAGES = 'fetch|clean|segment|featurise|select|cross-validate|train|evaluate|report';
const ASSEMBLY = 'lib/learners/kernels/assembly/*.ts';

export default defineConfig(
  { ignores: ['dist', 'artifacts', 'reports', 'data', 'lib/learners/kernels/compiled'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    files: ['{cli,plan,stages,pipeline,schemas,lib,scripts,bench}/**/*.ts'],
    ignores: [ASSEMBLY],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // Our interfaces hold plain functions, which do not use `this`.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  forbid(
    ['lib/**/*.ts'],
    '^node:|/(pipeline|stages|schemas)/',
    'lib is pure: no files, processes or pipeline.',
  ),
  forbid(['stages/*/*.ts'], `^\\.\\./(${STAGES})/`, 'No stage imports another.'),
);
