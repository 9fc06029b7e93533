import { type Command, Option } from 'commander';
import {
  DEFAULT_DISTANCE,
  DISTANCE_NAMES,
  PROFILE_DISTANCES,
  PROFILE_SPACES,
} from '../../lib/frequencies/choices.js';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { DEFAULT_METHOD, METHOD_NAMES, type MethodName, TUNABLE } from '../../lib/methods/catalogue.js';
import type { MethodOptions } from '../../lib/methods/method.js';
import { METHOD_RESULTS, type MethodResults } from '../../schemas/source/methods/results.js';
import { locateSource } from '../../stages/fetch/sources/location.js';
import { ask, type AskingFlags, type Question } from '../ask.js';
import { type CountingFlags, countingKeys, withCounting } from '../counting-options.js';
import {
  collect,
  treebanksOf,
  wholeNumber,
  withExecutor,
  withLibrarySource,
  withReading,
  withTreebank,
} from '../options.js';

export interface MethodFlags
  extends AskingFlags, CountingFlags, Pick<MethodOptions, (typeof TUNABLE)[number]> {
  miscellany?: string[];
  treebank?: string[];
  library?: string;
  librarySource?: string;
}

export const methodOption = (names: readonly MethodName[] = METHOD_NAMES): Option =>
  new Option('--method <name>', 'how the texts are scored').choices(names).default(DEFAULT_METHOD);

export const withCorpus = (command: Command): Command =>
  withLibrarySource(withReading(withExecutor(command), 'levelled'))
    .option(
      '--library <name|path>',
      `strangers to compare with: ${BUILT_IN_LIBRARY}, which is downloaded once, or any corpus`,
    )
    .argument('<corpus>', 'a folder or zip of texts whose authors are known')
    .option('--miscellany <name>', 'a name that stands for various authors (repeatable)', collect);

export const withMethodOptions = (command: Command): Command =>
  withCounting(withTreebank(command), [
    'for delta, frequent-words, profile and impostors: ',
    'for delta, profile and impostors: ',
  ])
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

export function askMethods(
  corpus: string,
  flags: MethodFlags,
  { study, without, ...question }: Omit<Question<MethodResults>, 'corpus' | 'kind'> & { without?: string[] },
): Promise<void> {
  const options = Object.fromEntries(TUNABLE.map((key) => [key, flags[key]]));
  const keys = {
    ...options,
    ...countingKeys(flags),
    treebanks: flags.treebank && treebanksOf(flags.treebank),
    library: flags.library,
    librarySource: flags.librarySource ? locateSource(flags.librarySource) : undefined,
    leaveOneOut: false,
    ...study,
  };
  return ask(
    {
      ...question,
      corpus: { path: corpus, miscellanies: flags.miscellany, without },
      study: keys,
      kind: METHOD_RESULTS,
    },
    flags,
  );
}
