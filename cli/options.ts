import fs from 'node:fs';
import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { CITATION_RULES, type CitationRule } from '../lib/input/citations.js';
import { type Normalisation, NORMALISATIONS } from '../lib/input/normalise.js';
import { UsageError } from '../pipeline/errors.js';
import { defaultJobs } from '../pipeline/executors/capacity.js';
import { expandHome } from '../pipeline/files/walk.js';
import type { ExecutorChoice } from '../pipeline/runner/open-executor.js';
import { Store } from '../pipeline/store/store.js';
import type { Choice } from '../plan/study/choice.js';
import { BUILT_IN, loadStudy, type Study } from '../plan/study/load.js';
import { readSettingsFile } from '../plan/study/settings-file.js';
import { SLURM_SETTINGS, type SlurmSettings } from '../schemas/source/slurm-settings.js';
import { isUrl, locateSource } from '../stages/fetch/sources/location.js';
import { SLURM_GROUP } from './command-line.js';

export const MAX_JOBS = 4096;

export interface FolderFlags {
  dir: string;
  json?: boolean;
}

export interface SelectionFlags {
  only?: string[];
  exclude?: string[];
  skipUnreadable?: boolean;
}

export interface StudyFlags extends FolderFlags, SelectionFlags, Partial<Choice> {
  source?: string;
  treebank?: string[];
  librarySource?: string;
}

export interface ExecutorFlags extends Pick<
  SlurmSettings,
  'partition' | 'account' | 'time' | 'memory' | 'maxJobs'
> {
  /** The command as a whole, for the report. */
  commandLine: string;
  jobs?: number;
  executor?: 'local' | 'slurm';
  sbatchOption?: string[];
  slurmSettings?: string;
}

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export const wholeNumber =
  (least: number, most: number) =>
  (value: string): number => {
    if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };

export const withFolder = (command: Command): Command =>
  command
    .option('--dir <dir>', 'the work folder, which holds data/, artifacts/ and reports/', expandHome, '.')
    .option('--json', 'print the result as JSON');

export const storeOf = ({ dir }: FolderFlags): Store => new Store(path.resolve(dir));

export const withSelection = (command: Command): Command =>
  command
    .option(
      '--only <glob>',
      "read only the corpus's files whose path or author matches (repeatable)",
      collect,
    )
    .option('--exclude <glob>', 'leave out the files whose path or author matches (repeatable)', collect)
    .option('--skip-unreadable', 'go on without the files of the corpus that cannot be read');

/** Only those that were given, so that they hide no key of a study. */
export const selectionOf = ({ only, exclude, skipUnreadable }: SelectionFlags): SelectionFlags => ({
  ...(only && { only }),
  ...(exclude && { exclude }),
  ...(skipUnreadable && { skipUnreadable }),
});

export const withStudy = (command: Command): Command =>
  withSelection(withLibrarySource(withTreebank(withFolder(command))))
    .argument(
      '[study]',
      `${BUILT_IN.join(', ')}, or the path of a study file${command.name() === 'run' ? ' or a deposit' : ''}`,
      'paper',
    )
    .addOption(
      new Option('--source <path|url>', "the dataset's zip, folder, URL or Zenodo DOI").env(
        'MEDLATIN_SOURCE',
      ),
    )
    .option('--corpus <name>', 'only this corpus (repeatable)', collect)
    .option('--author <name>', "only this author's verifiers (repeatable)", collect)
    .option('--learner <name>', 'only this learner (repeatable)', collect)
    .option('--method <name>', 'only this method (repeatable)', collect);

export const withJobs = (command: Command): Command =>
  command.option(
    '-j, --jobs <n>',
    'local workers (default: what the cores and the memory allow)',
    wholeNumber(1, MAX_JOBS),
  );

export const withExecutor = (command: Command): Command =>
  withJobs(command)
    .addOption(
      new Option('--executor <name>', 'where the heavy tasks run')
        .choices(['local', 'slurm'])
        .default('local'),
    )
    .optionsGroup(SLURM_GROUP)
    .option('--partition <name>', 'the partition to submit to')
    .option('--account <name>', 'the account to charge')
    .option('--time <limit>', 'the time limit of each job, such as 00:30:00')
    .option('--memory <size>', 'the memory of each job, such as 2G')
    .option('--max-jobs <n>', 'the most jobs queued or running at once (default: 1000)', wholeNumber(1, 1e6))
    .option('--sbatch-option <option>', 'a further argument for sbatch (repeatable)', collect)
    .option('--slurm-settings <file>', 'these settings as JSON (default: slurm.json in the work folder)')
    .optionsGroup('Options:');

export const choiceOf = ({
  corpus = [],
  author = [],
  learner = [],
  method = [],
}: Partial<Choice>): Choice => ({
  corpus,
  author: author.map((name) => name.normalize('NFC')),
  learner,
  method,
});

/** MEDLATIN_SOURCE names the paper's dataset, and must not replace a study's own local source. An empty value counts as none. */
export function sourceOf(
  command: Command,
  { dataset }: { dataset?: { source: string } },
): string | undefined {
  const source = command.getOptionValue('source') as string | undefined;
  const isFromEnvironment = command.getOptionValueSource('source') === 'env';
  if (source && !dataset && !isFromEnvironment)
    throw new UsageError(
      '--source: this study has no dataset to fetch; it reads its folders where they are.',
    );
  return isFromEnvironment && dataset && !isUrl(dataset.source) ? undefined : source || undefined;
}

export function executorOf(flags: ExecutorFlags & FolderFlags): ExecutorChoice {
  const { partition, account, time, memory, maxJobs, sbatchOption, slurmSettings } = flags;
  const jobs = flags.jobs ?? defaultJobs();
  const given = Object.entries({ partition, account, time, memory, maxJobs }).filter(
    ([, value]) => value !== undefined,
  );
  if (flags.executor !== 'slurm') {
    if (given.length > 0 || sbatchOption || slurmSettings)
      throw new UsageError('The Slurm options need --executor slurm. Add it, or leave them out.');
    return { jobs };
  }
  const file = slurmSettings ?? path.join(flags.dir, 'slurm.json');
  const stored =
    slurmSettings || fs.existsSync(file)
      ? readSettingsFile<SlurmSettings>(path.resolve(file), SLURM_SETTINGS)
      : {};
  return {
    jobs,
    slurm: {
      ...stored,
      ...Object.fromEntries(given),
      sbatchOptions: [...(stored.sbatchOptions ?? []), ...(sbatchOption ?? [])],
    },
  };
}

export interface ReadingFlags extends SelectionFlags {
  normalise?: Normalisation;
  citations?: CitationRule;
  metadata?: string;
}

export const citationsOption = (): Option =>
  new Option(
    '--citations <rule>',
    "keep reads citations as the author's words; marks-off only those between * or { }; mend first pairs stray marks by their shape (default: remove)",
  ).choices(CITATION_RULES);

export const withReading = (command: Command, usual?: Normalisation): Command =>
  withSelection(withFolder(command))
    .addOption(
      new Option(
        '--normalise <name>',
        "edition folds an editor's spelling and marks; levelled also medieval spelling",
      )
        .choices(NORMALISATIONS)
        .default(usual),
    )
    .addOption(citationsOption())
    .option('--metadata <csv>', "each file's author and title (default: such a table in the corpus)");

export const withTreebank = (command: Command): Command =>
  command.option(
    '--treebank <file>',
    'for pos-svm: a CoNLL-U file, or a folder of them (repeatable)',
    collect,
  );

export const withLibrarySource = (command: Command): Command =>
  command.addOption(
    new Option('--library-source <path|url>', "latin-library's zip, folder or URL, in place of GitHub").env(
      'MEDLATIN_LIBRARY_SOURCE',
    ),
  );

export const treebanksOf = (places: string[]): string[] =>
  places.map((place) => path.resolve(expandHome(place)));

/** The named study, with what the flags say in place of its own. */
export function studyOf(name: string, { treebank, librarySource, ...flags }: StudyFlags): Study {
  const own = loadStudy(name);
  const given = selectionOf(flags);
  const corpora = own.corpora.map((corpus) => ({
    ...corpus,
    ...given,
    exclude: [...(corpus.exclude ?? []), ...(given.exclude ?? [])],
  }));
  const study = {
    ...own,
    corpora,
    skipUnreadable: given.skipUnreadable ?? own.skipUnreadable,
    ...(librarySource && { librarySource: locateSource(librarySource) }),
  };
  if (treebank && !study.methods)
    throw new UsageError('--treebank: this study runs no methods, so it has no use for one.');
  return treebank ? { ...study, treebanks: treebanksOf(treebank) } : study;
}
