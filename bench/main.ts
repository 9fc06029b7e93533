// make bench FLAGS='[PART...] [--source ZIP] [--samples N] [--keep DIR]'
import { Command } from 'commander';
import { $, fs, os, path } from 'zx';
import { wholeNumber } from '../cli/options.js';
import { compareWithBaseline, PYTHON } from './baseline.js';
import { cleaningCosts } from './cleaning.js';
import { collectionCosts } from './collection.js';
import { historyCosts } from './history.js';
import { innerLoop } from './inner-loop.js';
import { attributionCosts, closeCosts, libraryCosts, ridgeAgainstMedievalla } from './methods.js';
import { pageCosts } from './page.js';
import { afterThePaper, coldRun, firstVerdicts, oneWorker, reruns } from './paper.js';
import { scaling } from './scaling.js';
import { againstNumpy } from './stylometry.js';

const USUAL = [
  'baseline',
  'reruns',
  'history',
  'verdicts',
  'loop',
  'scaling',
  'attribute',
  'close',
  'library',
  'page',
  'collection',
  'ridge',
  'numpy',
];
const STUDIES = ['audit', 'robustness'];
const PARTS = [...USUAL, 'workers', ...STUDIES];
const ON_THE_PAPER = ['baseline', 'reruns', 'history', 'verdicts', 'loop', 'workers', ...STUDIES];
const BESIDE_THE_CHECKOUT = '../shared/medlatin/MedLatin.zip';

const program = new Command('bench')
  .argument('[part...]', `any of ${PARTS.join(', ')}`, USUAL)
  .option(
    '--source <zip>',
    'the dataset',
    process.env.MEDLATIN_SOURCE ||
      [BESIDE_THE_CHECKOUT, 'data/MedLatin'].find((place) => fs.existsSync(place)),
  )
  .option('--samples <n>', 'baseline cycles for each corpus, learner and author', wholeNumber(1, 1000), 1)
  .option(
    '--corpora <dir>',
    'the folder that holds classical/, controls/, apuleius/ and ruzicka/, with editions/ beside it',
    '../shared/corpora',
  )
  .option(
    '--library-source <zip>',
    "the Latin Library's archive",
    process.env.MEDLATIN_LIBRARY_SOURCE || '../shared/latin-library/texts.zip',
  )
  .option('--keep <dir>', 'work in this new folder, and keep it')
  .parse();
const [parts] = program.processedArgs as [string[]];
const { source, corpora, librarySource, samples, keep } = program.opts<{
  source?: string;
  corpora: string;
  librarySource: string;
  samples: number;
  keep?: string;
}>();
const needsPaper = parts.some((part) => ON_THE_PAPER.includes(part));

if (!parts.every((part) => PARTS.includes(part)))
  program.error(`The parts are ${PARTS.join(', ')}.`, { exitCode: 2 });
if (keep && fs.existsSync(keep))
  program.error(`${keep} exists, and a cold run needs a new folder.`, { exitCode: 2 });
if ((needsPaper || parts.includes('attribute') || parts.includes('page')) && !source)
  program.error('The benchmark needs the dataset: make bench MEDLATIN_SOURCE=/path/to/MedLatin.zip');
if (
  (parts.includes('baseline') || parts.includes('numpy')) &&
  !(await $({ nothrow: true, quiet: true })`${PYTHON} -c 'import sklearn'`).ok
) {
  program.error(
    `${PYTHON} has no scikit-learn. Install python3-sklearn, or set PYTHON to an interpreter that has it.`,
  );
}

if (parts.some((part) => part !== 'scaling' && !ON_THE_PAPER.includes(part)) && !fs.existsSync(corpora))
  program.error(
    `${corpora}: there is no such folder. Name the corpora with --corpora, or leave out their parts.`,
  );

const scratch = keep ?? fs.mkdtempSync(path.join(os.tmpdir(), 'medlatin-bench-'));
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node.js ${process.versions.node}`);
try {
  if (needsPaper) {
    console.error('Running the paper study cold; this takes some minutes.');
    const run = await coldRun(path.join(scratch, 'paper'), source!);
    if (parts.includes('baseline')) await compareWithBaseline(run, samples);
    if (parts.includes('workers')) await oneWorker(run);
    if (parts.includes('reruns')) await reruns(run);
    if (parts.includes('history')) await historyCosts(run);
    if (parts.includes('loop')) innerLoop(run.dir);
    if (parts.includes('verdicts')) await firstVerdicts(run);
    for (const study of STUDIES) if (parts.includes(study)) await afterThePaper(study, run);
  }
  if (parts.includes('scaling')) await scaling(scratch);
  if (parts.includes('attribute')) await attributionCosts(scratch, source!, corpora);
  if (parts.includes('close')) await closeCosts(scratch, corpora);
  if (parts.includes('library')) await libraryCosts(scratch, path.resolve(librarySource), corpora);
  if (parts.includes('page')) await pageCosts(scratch, source!, path.resolve(librarySource));
  if (parts.includes('collection')) {
    const editions = path.join(corpora, '../editions');
    cleaningCosts(editions);
    await collectionCosts(scratch, editions, corpora);
  }
  if (parts.includes('numpy')) await againstNumpy(scratch, corpora);
  if (parts.includes('ridge')) await ridgeAgainstMedievalla(scratch, corpora);
} finally {
  if (!keep) fs.removeSync(scratch);
}
