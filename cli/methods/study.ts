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
import { ask, type AskingFlags, type Question } from '../ask.js';
import { collect, treebanksOf, wholeNumber, withExecutor, withReading, withTreebank } from '../options.js';

export interface MethodFlags extends AskingFlags, Omit<MethodOptions, 'normalise'> {
  miscellany?: string[];
  treebank?: string[];
}

export const methodOption = (names: readonly MethodName[] = METHOD_NAMES): Option =>
  new Option('--method <name>', 'how the texts are scored').choices(names).default(DEFAULT_METHOD);

export const withCorpus = (command: Command): Command =>
  withReading(withExecutor(command), 'levelled')
    .argument('<corpus>', 'a folder or zip of texts whose authors are known')
    .option('--miscellany <name>', 'a name that stands for various authors (repeatable)', collect);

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

export function askMethods(
  corpus: string,
  flags: MethodFlags,
  { study, ...question }: Omit<Question<MethodResults>, 'corpus' | 'kind'>,
): Promise<void> {
  const options = Object.fromEntries(TUNABLE.map((key) => [key, flags[key]]));
  const keys = {
    ...options,
    treebanks: flags.treebank && treebanksOf(flags.treebank),
    leaveOneOut: false,
    ...study,
  };
  return ask(
    {
      ...question,
      corpus: { path: corpus, miscellanies: flags.miscellany },
      study: keys,
      kind: METHOD_RESULTS,
    },
    flags,
  );
}
