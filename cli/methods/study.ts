import { type Command, InvalidArgumentError, Option } from 'commander';
import {
  DEFAULT_DISTANCE,
  DISTANCE_NAMES,
  PROFILE_DISTANCES,
  PROFILE_SPACES,
} from '../../lib/frequencies/choices.js';
import { BUILT_IN_LIBRARY } from '../../lib/library/built-in.js';
import { DEFAULT_METHOD, METHOD_NAMES, type MethodName, TUNABLE } from '../../lib/methods/catalogue.js';
import type { MethodOptions } from '../../lib/methods/method.js';
import type { QuestionKeys } from '../../plan/study/questions.js';
import { locateSource } from '../../stages/fetch/sources/location.js';
import type { Asked } from '../asked.js';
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

export interface MethodFlags extends CountingFlags, Pick<MethodOptions, (typeof TUNABLE)[number]> {
  method?: MethodName[];
  miscellany?: string[];
  treebank?: string[];
  library?: string;
  librarySource?: string;
}

export const withMethods = (command: Command, names: readonly MethodName[] = METHOD_NAMES): Command =>
  command.option(
    '--method <name>',
    `any of ${names.join(', ')} (repeatable; default: ${DEFAULT_METHOD})`,
    (name: string, earlier: MethodName[] = []) => {
      const method = names.find((known) => known === name);
      if (!method) throw new InvalidArgumentError(`Allowed choices are ${names.join(', ')}.`);
      return [...new Set([...earlier, method])];
    },
  );

export const withCorpusOptions = (command: Command): Command =>
  withRivals(withReading(withExecutor(command), 'levelled'));

export const withCorpus = (command: Command): Command =>
  withCorpusOptions(command).argument('<corpus>', 'a folder or zip of texts whose authors are known');

export const withRivals = (command: Command): Command =>
  withLibrarySource(command)
    .option(
      '--library <name|path>',
      `strangers to compare with: ${BUILT_IN_LIBRARY}, which is downloaded once, or any corpus`,
    )
    .option('--miscellany <name>', 'a name that stands for various authors (repeatable)', collect);

export const withMethodOptions = (command: Command): Command => withModelOptions(withFrequencies(command));

/** The options of methods that explore has too. */
export const withFrequencies = (command: Command): Command =>
  withCounting(command, [
    'for delta, frequent-words, profile and impostors: ',
    'for delta, profile and impostors: ',
  ])
    .addOption(
      new Option('--distance <name>', `for delta (default: ${DEFAULT_DISTANCE})`).choices(DISTANCE_NAMES),
    )
    .option(
      '--words <n>',
      'for delta and frequent-words: how many of the commonest',
      wholeNumber(2, 100_000),
    );

export const withModelOptions = (command: Command): Command =>
  withTreebank(command)
    .addOption(
      new Option('--space <name>', 'for profile and impostors (default: tf)').choices(PROFILE_SPACES),
    )
    .addOption(
      new Option('--profile-distance <name>', 'for profile and impostors (default: minmax)').choices(
        PROFILE_DISTANCES,
      ),
    );

export const methodsStudy = (
  corpus: string,
  flags: MethodFlags,
  question: QuestionKeys,
  without?: string[],
): Asked => ({
  corpus: { path: corpus, miscellanies: flags.miscellany, without },
  study: {
    ...Object.fromEntries(TUNABLE.map((key) => [key, flags[key]])),
    ...countingKeys(flags),
    treebanks: flags.treebank && treebanksOf(flags.treebank),
    library: flags.library,
    librarySource: flags.librarySource ? locateSource(flags.librarySource) : undefined,
    leaveOneOut: false,
    ...question,
  },
});
