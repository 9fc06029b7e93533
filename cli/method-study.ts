// attribute, compare and benchmark each run a study of methods that is made from their arguments.
import { type Command, Option } from 'commander';
import type { Normalisation } from '../lib/input/normalise.js';
import { DEFAULT_METHOD, METHOD_NAMES, type MethodName } from '../lib/methods/catalogue.js';
import { METHOD_RESULTS, type MethodResults } from '../schemas/source/method-results.js';
import type { StudyFile } from '../schemas/source/study.js';
import {
  collect,
  type ExecutorFlags,
  type FolderFlags,
  normaliseOption,
  type ReadingFlags,
  withExecutor,
  withFolder,
  withReading,
} from './options.js';
import { corpusName, runForArguments } from './run.js';

export interface MethodFlags extends FolderFlags, ExecutorFlags, ReadingFlags {
  normalise: Normalisation;
  miscellany?: string[];
}

export const methodOption = (names: readonly MethodName[] = METHOD_NAMES): Option =>
  new Option('--method <name>', 'how the texts are scored').choices(names).default(DEFAULT_METHOD);

export const withCorpus = (command: Command): Command =>
  withReading(withExecutor(withFolder(command)))
    .argument('<corpus>', 'a folder or zip of texts whose authors are known')
    .option('--miscellany <name>', 'a name that stands for various authors (repeatable)', collect)
    .addOption(normaliseOption('levelled'));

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
      leaveOneOut: false,
      ...keys,
    },
    METHOD_RESULTS,
    flags,
  );
}
