// attribute, compare and benchmark each run a study of methods that is made from their arguments.
import { type Command, Option } from 'commander';
import {
  DEFAULT_DISTANCE,
  DISTANCE_NAMES,
  PROFILE_DISTANCES,
  PROFILE_SPACES,
} from '../../lib/frequencies/choices.js';
import { DEFAULT_METHOD, METHOD_NAMES, type MethodName, TUNABLE } from '../../lib/methods/catalogue.js';
import type { MethodOptions } from '../../lib/methods/method.js';
import { METHOD_RESULTS, type MethodResults } from '../../schemas/source/methods/results.js';
import type { StudyFile } from '../../schemas/source/study.js';
import {
  collect,
  type ExecutorFlags,
  type FolderFlags,
  normaliseOption,
  type ReadingFlags,
  treebanksOf,
  wholeNumber,
  withExecutor,
  withFolder,
  withReading,
  withTreebank,
} from '../options.js';
import { corpusName, runForArguments } from '../run.js';

export interface MethodFlags extends FolderFlags, ExecutorFlags, ReadingFlags, MethodOptions {
  miscellany?: string[];
  treebank?: string[];
}

export const methodOption = (names: readonly MethodName[] = METHOD_NAMES): Option =>
  new Option('--method <name>', 'how the texts are scored').choices(names).default(DEFAULT_METHOD);

export const withCorpus = (command: Command): Command =>
  withReading(withExecutor(withFolder(command)))
    .argument('<corpus>', 'a folder or zip of texts whose authors are known')
    .option('--miscellany <name>', 'a name that stands for various authors (repeatable)', collect)
    .addOption(normaliseOption('levelled'));

export const withMethodOptions = (command: Command): Command =>
  withTreebank(command)
    .addOption(
      new Option('--distance <name>', `for delta (default: ${DEFAULT_DISTANCE})`).choices(DISTANCE_NAMES),
    )
    .option('--words <n>', 'for delta and frequent-words: how many of the commonest', wholeNumber(2, 100_000))
    .addOption(
      new Option('--space <name>', 'for profile and impostors (default: tf)').choices(PROFILE_SPACES),
    )
    .addOption(
      new Option('--profile-distance <name>', 'for profile and impostors (default: minmax)').choices(
        PROFILE_DISTANCES,
      ),
    );

export async function runMethods(
  corpus: string,
  keys: Omit<StudyFile, 'version'> & { name: string },
  flags: MethodFlags,
): Promise<{ results: MethodResults; report: string } | undefined> {
  const corpora = [
    { name: corpusName(corpus), path: corpus, miscellanies: flags.miscellany, metadata: flags.metadata },
  ];
  return runForArguments(
    {
      version: 1,
      corpora,
      normalise: flags.normalise,
      citations: flags.citations,
      ...Object.fromEntries(
        TUNABLE.flatMap((key) => (flags[key] === undefined ? [] : [[key, flags[key]] as const])),
      ),
      treebanks: flags.treebank && treebanksOf(flags.treebank),
      leaveOneOut: false,
      ...keys,
    },
    METHOD_RESULTS,
    flags,
  );
}
