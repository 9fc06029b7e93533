import type { Command } from 'commander';
import { comparisonAnswers } from '../../lib/attribution/findings/whole-answers.js';
import { listed } from '../../lib/general/phrases.js';
import { COMPARING_METHODS, DEFAULT_METHOD, type MethodName } from '../../lib/methods/catalogue.js';
import { UsageError } from '../../pipeline/errors.js';
import { isFolder } from '../../pipeline/files/walk.js';
import { byOneHand } from '../../plan/study/questions.js';
import { METHOD_RESULTS } from '../../schemas/source/methods/results.js';
import { comparisonStatement } from '../../stages/report/methods/statement.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { ask, type AskingFlags } from '../ask.js';
import type { Asked } from '../asked.js';
import { withCounting } from '../counting-options.js';
import { collect } from '../options.js';
import { statementLines } from './statement-lines.js';
import { type MethodFlags, methodsStudy, withCorpusOptions, withMethods } from './study.js';

interface CompareFlags extends MethodFlags {
  without?: string[];
}

export function addCompareCommand(program: Command): void {
  withCounting(
    withMethods(
      withCorpusOptions(program.command('compare').description('say whether two texts are by one hand')),
      COMPARING_METHODS,
    ),
    ['for impostors: ', 'for impostors: '],
  )
    .usage('[options] [corpus] <text-a> <text-b>')
    .argument(
      '<path...>',
      'the two texts, after a folder or zip of texts whose authors are known, if there is one',
    )
    .option(
      '--without <author>',
      'an author of the corpus, the library or the reference who may have written one of the two (repeatable)',
      collect,
    )
    .action(compare);
}

export const compareStudy = (
  corpus: string,
  [first, second]: string[],
  methods: MethodName[],
  flags: CompareFlags,
): Asked => methodsStudy(corpus, flags, { ...byOneHand(first, second, flags.without), methods });

function compare(paths: string[], flags: CompareFlags & AskingFlags): Promise<void> {
  const texts = paths.slice(-2);
  if (paths.length < 2 || paths.length > 3 || texts.some((text) => isFolder(text) && paths.length === 2))
    throw new UsageError(
      `compare takes two texts, with or without a corpus before them, and was given ${listed(paths)}.`,
    );
  const { corpus, study } = compareStudy(paths[0], texts, flags.method ?? [DEFAULT_METHOD], flags);
  return ask(
    {
      corpus: paths.length === 3 ? corpus : undefined,
      study,
      kind: METHOD_RESULTS,
      // Programs count on one object, so those of further methods stand within it.
      json(results, report) {
        const [first, ...others] = comparisonAnswers(results);
        return { ...first, ...(others.length > 0 && { others }), report };
      },
      lines: (results) => [
        ...results.comparisons.flatMap((each, _, { length }) => {
          const statement = comparisonStatement(each);
          return statementLines({
            ...statement,
            headline: (length > 1 ? `[${each.method}] ` : '') + statement.headline,
          });
        }),
        ...cautionsOf(results),
      ],
    },
    flags,
  );
}
