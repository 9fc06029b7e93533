import path from 'node:path';
import type { Command } from 'commander';
import { comparisonAnswer } from '../../lib/attribution/whole-answers.js';
import { COMPARING_METHODS, type MethodName } from '../../lib/methods/catalogue.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { comparisonHeadline, comparisonSentences } from '../../stages/report/methods/sentences.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { collect } from '../options.js';
import { print, printJson } from '../output.js';
import { type MethodFlags, methodOption, runMethods, withCorpus } from './study.js';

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
      'an author of the corpus who may have written one of the two (repeatable)',
      collect,
    )
    .action(compare);
}

async function compare(corpus: string, first: string, second: string, flags: CompareFlags): Promise<void> {
  const title = `Are ${path.basename(first)} and ${path.basename(second)} by one hand?`;
  const pairs = [{ first, second, without: flags.without }];
  const run = await runMethods(corpus, { name: 'compare', title, methods: [flags.method], pairs }, flags);
  if (!run) return;
  const { results, report } = run;
  const [comparison] = results.comparisons;
  if (flags.json) return printJson({ ...comparisonAnswer(results), report });
  print(
    [
      comparisonHeadline(comparison),
      ...comparisonSentences(comparison),
      ...cautionsOf(results),
      `Report: ${displayPath(report)}`,
    ].join('\n'),
  );
}
