// Runs each test file in a process of its own: the slow ones with --slow, the long ones with --long, and otherwise the
// rest. Other arguments choose the files whose path holds one of them.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { build, type Plugin } from 'esbuild';
import { execa } from 'execa';

/** Those that install or rebuild the project, need the dataset or Slurm, edit at random, or ask both page and command. */
const OF_THE_WHOLE = [
  'dataset/',
  'slurm/',
  'package/from-git',
  'package/install',
  'package/rebuild',
  'page/answers',
  'plan/any-edits',
  'plan/code-changes',
];
/** With those that work a browser, or run many commands. */
const SLOW = [
  ...OF_THE_WHOLE,
  ...['counting', 'inherited-names', 'init', 'methods', 'objections', 'robustness'].map(
    (name) => `cli/${name}.`,
  ),
  ...['deposit', 'export', 'history'].map((name) => `cli/runs/${name}`),
  ...['desk', 'engines', 'files', 'orders', 'use'].map((name) => `page/${name}`),
  ...['browser', 'latex', 'links'].map((name) => `stages/report/${name}`),
  'lib/methods/battery',
  'package/hashed-code',
  'pipeline/faults',
  'promises/release-',
  'stages/fetch/download',
];
/** With these, CI would take over half an hour on a busy machine. */
const LONG = [
  ...['apuleius', 'caesar', 'fitted', 'page', 'settled', 'whole-paper'].map((name) => `dataset/${name}`),
  'package/from-git',
  'package/install',
  'page/every-method',
  'plan/code-changes',
];
const LONGEST_FIRST = [
  'dataset/whole-paper',
  'dataset/paper',
  'dataset/settled',
  'slurm/',
  'package/',
  'pipeline/',
  'cli/',
  'plan/',
];
/** Libraries of hundreds of modules, which load faster as one. */
const BUNDLED = /^(execa|@sinclair\/typebox|fast-check)(\/|$)/;
/** A test keeps loading bundles, so room for young objects spares it many collections. */
const NODE_FLAGS = ['--enable-source-maps', '--min-semi-space-size=32', '--max-semi-space-size=64'];

const isAmong = (parts: string[], file: string): boolean => parts.some((part) => file.includes(part));
const targetOf = (file: string): string =>
  isAmong(LONG, file) ? 'test-long' : isAmong(SLOW, file) ? 'test-slow' : 'test';
const target = process.argv.includes('--long')
  ? 'test-long'
  : process.argv.includes('--slow')
    ? 'test-slow'
    : 'test';
const filters = process.argv.slice(2).filter((argument) => !argument.startsWith('--'));
const turn = (file: string): number => [...LONGEST_FIRST, ''].findIndex((part) => file.includes(part));
const matching = fs
  .readdirSync('tests', { recursive: true, encoding: 'utf8' })
  .map((file) => `tests/${file.replaceAll(path.sep, '/')}`)
  .filter((file) => file.endsWith('.test.ts'))
  .filter((file) => filters.length === 0 || filters.some((part) => file.includes(part)))
  .sort()
  .sort((a, b) => turn(a) - turn(b));
const files = matching.filter((file) => targetOf(file) === target);
const totals = { passed: 0, failed: 0, skipped: 0 };

/** Leaves libraries where they are installed, and lets each source file find its neighbours as it would unbundled. */
const inPlace: Plugin = {
  name: 'in-place',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path: name, importer, kind }) =>
      kind === 'entry-point' || BUNDLED.test(name) || importer.includes('node_modules')
        ? undefined
        : { external: true },
    );
    bundler.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      contents: fs
        .readFileSync(file, 'utf8')
        .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file).href)),
      loader: 'ts',
    }));
  },
};

// Compiled once for all files. Within node_modules, so that the libraries are found from there.
fs.mkdirSync('node_modules/.cache', { recursive: true });
const compiled = fs.mkdtempSync('node_modules/.cache/medlatin-tests-');
process.on('exit', () => fs.rmSync(compiled, { recursive: true, force: true }));
await build({
  entryPoints: files,
  outbase: 'tests',
  outdir: compiled,
  outExtension: { '.js': '.mjs' },
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'error',
  plugins: [inPlace],
  // For the libraries that are CommonJS.
  banner: {
    js: "import{createRequire as testRequire}from'node:module';const require=testRequire(import.meta.url);",
  },
});

async function runFile(file: string): Promise<void> {
  const program = path.join(compiled, path.relative('tests', file).replace(/\.ts$/, '.mjs'));
  const result = await execa(process.execPath, [...NODE_FLAGS, program], {
    // In a test of the whole thing, each command gets real processes.
    env: isAmong(OF_THE_WHOLE, file) ? { MEDLATIN_TEST_APART: '1' } : {},
    reject: false,
    all: true,
    timeout: 2_400_000,
  });
  const output = stripVTControlCharacters(result.all);
  const [total, passed, skipped] = ['Total', 'Passed', 'Skipped'].map((name) =>
    Number(new RegExp(`^ +${name}: +(\\d+)`, 'm').exec(output)?.[1] ?? NaN),
  );
  const reasons = [...new Set(output.match(/(?<=^SKIPPED ).*/gm))];
  const skipsAreAllowed = skipped === 0 || (reasons.length > 0 && !process.env.MEDLATIN_NO_SKIPS);
  const isSound = !result.failed && passed === total && total + skipped > 0 && skipsAreAllowed;
  totals.passed += passed || 0;
  totals.skipped += skipped || 0;
  if (!isSound) totals.failed += total - passed || 1;
  const skipNote = skipped > 0 ? `, ${skipped} skipped: ${reasons.join('; ')}` : '';
  console.log(
    `${isSound ? 'ok  ' : 'FAIL'} ${file} (${passed || 0} passed in ${(result.durationMs / 1000).toFixed(0)} s${skipNote})`,
  );
  if (!isSound) console.log(output);
}

for (const other of new Set(matching.map(targetOf))) {
  const count = matching.filter((file) => targetOf(file) === other).length;
  if (other !== target) console.log(`Left to make ${other}: ${count} ${count === 1 ? 'file' : 'files'}`);
}
const lanes = Math.min(4, os.availableParallelism() + 1);
await Promise.all(
  Array.from({ length: lanes }, async () => {
    for (let file; (file = files.shift());) await runFile(file);
  }),
);
console.log(`${totals.passed} passed, ${totals.failed} failed, ${totals.skipped} skipped`);
if (totals.failed > 0 || totals.passed + totals.skipped === 0) process.exitCode = 1;
