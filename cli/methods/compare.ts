import type { Command } from 'commander';
import { comparisonAnswer } from '../../lib/attribution/findings/whole-answers.js';
import { COMPARING_METHODS, type MethodName } from '../../lib/methods/catalogue.js';
import { byOneHand } from '../../plan/study/questions.js';
import { comparisonStatement } from '../../stages/report/methods/statement.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { withCounting } from '../counting-options.js';
import { collect } from '../options.js';
import { statementLines } from './statement-lines.js';
import { askMethods, type MethodFlags, methodOption, withCorpus } from './study.js';

interface CompareFlags extends MethodFlags {
  method: MethodName;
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

function compare(corpus: string, first: string, second: string, flags: CompareFlags): Promise<void> {
  return askMethods(corpus, flags, {
    study: { ...byOneHand(first, second, flags.without), methods: [flags.method] },
    json: (results, report) => ({ ...comparisonAnswer(results), report }),
    lines: (results) => [
      ...results.comparisons.flatMap((each) => statementLines(comparisonStatement(each))),
      ...cautionsOf(results),
    ],
  });
}
