import path from 'node:path';
import type { Command } from 'commander';
import { attributionAnswers } from '../../lib/attribution/findings/whole-answers.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import { whoWrote } from '../../plan/study/questions.js';
import type { Windowing } from '../../lib/text/sliding-windows.js';
import { type AttributionResult, METHOD_RESULTS } from '../../schemas/source/methods/results.js';
import { attributionLine } from '../../stages/report/methods/headlines.js';
import { evidenceText, LIBRARY_HINT } from '../../stages/report/methods/sentences.js';
import { attributionStatement } from '../../stages/report/methods/statement.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { ask, type AskingFlags } from '../ask.js';
import type { Asked } from '../asked.js';
import { withWindows } from '../counting-options.js';
import { collect } from '../options.js';
import { alignedRows } from '../output.js';
import { statementLines } from './statement-lines.js';
import { type MethodFlags, methodOption, methodsStudy, withCorpus, withMethodOptions } from './study.js';

const RANKS_SHOWN = 5;

export interface AttributeFlags extends MethodFlags, Windowing {
  author?: string;
  controls?: string;
  without?: string[];
}

export function addAttributeCommand(program: Command): void {
  const command = withMethodOptions(
    withCorpus(
      program.command('attribute').description('rank the authors for some texts, and say how sure that is'),
    ),
  );
  withWindows(command, { window: 'up to 40 equal parts', step: 'a whole window' })
    .argument('<text...>', 'the disputed texts')
    .addOption(methodOption())
    .option('--author <name>', 'answer yes, no or undecided for this author');
  withChecks(command).action(attribute);
}

export const withChecks = (command: Command): Command =>
  command
    .option('--controls <dir>', 'texts by nobody in the corpus, to score beside the disputed ones')
    .option(
      '--without <author>',
      'leave out this author of the corpus, the library or the reference (repeatable)',
      collect,
    );

const distinct = (texts: string[]): string[] => [
  ...new Map(texts.map((text) => [path.resolve(text), text])).values(),
];

export function attributeStudy(
  corpus: string,
  texts: string[],
  methods: MethodName[],
  flags: AttributeFlags,
): Asked {
  const { author, controls, window, windowStep, without } = flags;
  const question = { ...whoWrote(distinct(texts), author), methods, controls, window, windowStep };
  return methodsStudy(corpus, flags, question, without);
}

function attribute(
  corpus: string,
  given: string[],
  flags: AttributeFlags & AskingFlags & { method: MethodName },
): Promise<void> {
  const texts = distinct(given);
  return ask(
    {
      ...attributeStudy(corpus, texts, [flags.method], flags),
      kind: METHOD_RESULTS,
      json: (results, report) =>
        attributionAnswers(results).map((answer, at) => ({ text: texts[at], ...answer, report })),
      lines: (results) => [
        ...results.attributions.flatMap((each) =>
          statementLines(
            attributionStatement(each, results.calibrations[0]),
            results.calibrations[0].isAlone ? [] : rankingLines(each),
          ),
        ),
        ...(texts.length > 1 ? [...results.attributions.map(attributionLine), ''] : []),
        ...cautionsOf(results),
        ...(flags.library || results.calibrations[0].isAlone ? [] : [LIBRARY_HINT]),
      ],
    },
    flags,
  );
}

function rankingLines({ candidates, focus }: AttributionResult): string[] {
  const rows = candidates.flatMap((each, rank) =>
    rank < RANKS_SHOWN || each.author === focus ? [[`  ${rank + 1}.`, each.author, evidenceText(each)]] : [],
  );
  return [
    ...alignedRows(rows, 3),
    ...(rows.length < candidates.length ? [`  The report ranks all ${candidates.length}.`] : []),
  ];
}
