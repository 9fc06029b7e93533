import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type ExploreOptions, LINKAGES, PCA_KINDS } from '../../lib/explore/options.js';
import { DEFAULT_DISTANCE, DEFAULT_WORDS, DISTANCE_NAMES } from '../../lib/frequencies/choices.js';
import { UsageError } from '../../pipeline/errors.js';
import { firstLook } from '../../plan/study/questions.js';
import { EXPLORATION, type ExplorationResults } from '../../schemas/source/explore/results.js';
import { withLabels } from '../../stages/report/explore/labels.js';
import { nearestLines } from '../../stages/report/explore/neighbours.js';
import { ask, type AskingFlags } from '../ask.js';
import type { Asked } from '../asked.js';
import { type CountingFlags, countingKeys, withCounting, withWindows } from '../counting-options.js';
import { wholeNumber, withJobs, withReading } from '../options.js';

const MAX_WORDS = 100_000;

export interface ExploreFlags extends CountingFlags, Omit<ExploreOptions, keyof CountingFlags> {
  functionWords?: boolean;
}

export function addExploreCommand(program: Command): void {
  const command = withCounting(withReading(withJobs(program.command('explore')), 'levelled'));
  withWindows(command, { window: '5000', step: 'a tenth of a window' })
    .description('draw a corpus: PCA, trees, a distance map and Zeta words')
    .argument('<corpus>', 'a folder or zip of texts whose authors are known')
    .argument('[text...]', 'disputed texts to mark')
    .option(
      '--words <n>',
      `how many of the commonest words or n-grams (default: ${DEFAULT_WORDS}, or all of a word list)`,
      wholeNumber(2, MAX_WORDS),
    )
    .addOption(new Option('--distance <name>', `(default: ${DEFAULT_DISTANCE})`).choices(DISTANCE_NAMES));
  withDrawing(command).action(explore);
}

/** The options that no method has. */
export const withDrawing = (command: Command): Command =>
  command
    .option('--function-words', 'count only function words')
    .option('--sample <n>', 'cut each text into consecutive samples of so many words', wholeNumber(10, 1e6))
    .addOption(new Option('--linkage <name>', '(default: ward.D)').choices(LINKAGES))
    .addOption(new Option('--pca <kind>', '(default: correlation)').choices(PCA_KINDS))
    .option(
      '--consensus <from,to,step>',
      'the numbers of words for the consensus tree (default: 100,1000,100, or ten steps that fit a short list)',
      wordRange,
    )
    .option('--zeta <author...>', 'two authors whose words to contrast');

function wordRange(value: string): number[] {
  const parts = value.split(',');
  if (parts.length !== 3) throw new InvalidArgumentError('Give three numbers, such as 100,1000,100.');
  return parts.map((part) => wholeNumber(1, MAX_WORDS)(part));
}

export function exploreStudy(corpus: string, given: string[], flags: ExploreFlags): Asked {
  const { words, distance, linkage, pca, sample, functionWords, consensus, zeta, window, windowStep } = flags;
  if (zeta && zeta.length !== 2)
    throw new UsageError(
      `--zeta: expected two authors, found ${zeta.length}. Put it after the texts, as in --zeta Dante Boccaccio.`,
    );
  const study = {
    ...firstLook(corpus, [...new Set(given.map((text) => path.resolve(text)))]),
    explore: { linkage, pca, sample, functionWords, consensus, zeta },
    words,
    distance,
    window,
    windowStep,
    ...countingKeys(flags),
  };
  return { corpus: { path: corpus }, study };
}

function explore(corpus: string, texts: string[], flags: ExploreFlags & AskingFlags): Promise<void> {
  const json = ({ warnings }: ExplorationResults, report: string): object => ({ report, warnings });
  const lines = (results: ExplorationResults): string[] => nearestLines(withLabels(results));
  return ask({ ...exploreStudy(corpus, texts, flags), kind: EXPLORATION, json, lines }, flags);
}
