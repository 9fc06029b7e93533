import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { suite } from 'uvu';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SHARED = process.env.MEDLATIN_SHARED ?? path.join(ROOT, '..', 'shared');
export const ZIP = path.join(SHARED, 'medlatin', 'MedLatin.zip');

export const onPath = (...names) =>
  names
    .flatMap((name) => process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));

export const BROWSER =
  process.env.MEDLATIN_BROWSER ?? onPath('chromium', 'chromium-browser', 'google-chrome');

export const FIREFOX = onPath('firefox-esr', 'firefox');

const LACKS = {
  dataset:
    !fs.existsSync(ZIP) && 'the dataset and reference values are not in ../shared (or MEDLATIN_SHARED)',
  browser: !BROWSER && 'no Chromium is on the PATH (or in MEDLATIN_BROWSER)',
  firefox: !FIREFOX && 'no Firefox is on the PATH',
  webkit:
    !(onPath('WebKitWebDriver') && onPath('xvfb-run')) && 'WebKitWebDriver or xvfb-run is not on the PATH',
  // Never SLURM_CONF alone: the tests must not submit to somebody's real cluster.
  slurm:
    !process.env.MEDLATIN_TEST_SLURM_CONF &&
    'MEDLATIN_TEST_SLURM_CONF names no test cluster (see scripts/local-slurm.sh)',
  ...Object.fromEntries(
    ['git', 'make', 'openssl', 'pdflatex', 'soffice'].map((tool) => [
      tool,
      !onPath(tool, `${tool}.exe`) && `${tool} is not installed`,
    ]),
  ),
};

/** A suite whose tests are skipped, with the reason, if the machine lacks what they need. */
export function suiteNeeding(...needs) {
  const tests = suite(needs.join());
  const lack = needs.map((need) => LACKS[need]).find(Boolean);
  if (!lack) return tests;
  console.log(`SKIPPED ${lack}`);
  const ignore = () => undefined;
  return Object.assign((name) => tests.skip(name), { run: tests.run, before: ignore, after: ignore });
}

/** The quickest part of the paper study that still goes through every stage but train. */
export const QUICK_PAPER = [
  'paper',
  '--source',
  ZIP,
  '--corpus',
  'MedLatinEpi',
  '--author',
  'Dante',
  '--learner',
  'mnb',
];
