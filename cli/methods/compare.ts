import type { Command } from 'commander';
import { comparisonAnswer } from '../../lib/attribution/findings/whole-answers.js';
import { COMPARING_METHODS, type MethodName } from '../../lib/methods/catalogue.js';
import { byOneHand } from '../../plan/study/questions.js';
import { METHOD_RESULTS } from '../../schemas/source/methods/results.js';
import { comparisonStatement } from '../../stages/report/methods/statement.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { ask, type AskingFlags } from '../ask.js';
import type { Asked } from '../asked.js';
import { withCounting } from '../counting-options.js';
import { collect } from '../options.js';
import { statementLines } from './statement-lines.js';
import { type MethodFlags, methodOption, methodsStudy, withCorpus } from './study.js';

interface CompareFlags extends MethodFlags {
  without?: string[];
}

export function addCompareCommand(program: Command): void {
  withCounting(withCorpus(program.command('compare').description('say whether two texts are by one hand')), [
    'for impostors: ',
    'for impostors: ',
  ])
    .argument('<text-a>')
    .argument('<text-b>')
    .addOption(methodOption(COMPARING_METHODS))
    .option(
      '--without <author>',
      'an author of the corpus or the library who may have written one of the two (repeatable)',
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

function compare(
  corpus: string,
  first: string,
  second: string,
  flags: CompareFlags & AskingFlags & { method: MethodName },
): Promise<void> {
  return ask(
    {
      ...compareStudy(corpus, [first, second], [flags.method], flags),
      kind: METHOD_RESULTS,
      json: (results, report) => ({ ...comparisonAnswer(results), report }),
      lines: (results) => [
        ...results.comparisons.flatMap((each) => statementLines(comparisonStatement(each))),
        ...cautionsOf(results),
      ],
    },
    flags,
  );
}
