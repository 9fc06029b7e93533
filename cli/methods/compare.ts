import path from 'node:path';
import type { Command } from 'commander';
import { comparisonAnswer } from '../../lib/attribution/whole-answers.js';
import { COMPARING_METHODS, type MethodName } from '../../lib/methods/catalogue.js';
import { comparisonStatement } from '../../stages/report/methods/statement.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { collect } from '../options.js';
import { statementLines } from './statement-lines.js';
import { askMethods, type MethodFlags, methodOption, withCorpus } from './study.js';

interface CompareFlags extends MethodFlags {
  method: MethodName;
  without?: string[];
}

export function addCompareCommand(program: Command): void {
  withCorpus(program.command('compare').description('say whether two texts are by one hand'))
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
  const title = `Are ${path.basename(first)} and ${path.basename(second)} by one hand?`;
  return askMethods(corpus, flags, {
    study: {
      name: 'compare',
      title,
      methods: [flags.method],
      pairs: [{ first, second, without: flags.without }],
    },
    json: (results, report) => ({ ...comparisonAnswer(results), report }),
    lines: (results) => [
      ...results.comparisons.flatMap((each) => statementLines(comparisonStatement(each))),
      ...cautionsOf(results),
    ],
  });
}
