import path from 'node:path';
import { type Command, Option } from 'commander';
import { attributionAnswers } from '../../lib/attribution/findings/whole-answers.js';
import { BORROWING_RULES, type BorrowingRule } from '../../lib/borrowing/rules.js';
import { DEFAULT_METHOD, type MethodName } from '../../lib/methods/catalogue.js';
import { whoWrote } from '../../plan/study/questions.js';
import type { Windowing } from '../../lib/text/sliding-windows.js';
import {
  type AttributionResult,
  METHOD_RESULTS,
  type MethodResults,
} from '../../schemas/source/methods/results.js';
import { attributionLine } from '../../stages/report/methods/headlines.js';
import {
  calibrationOf,
  evidenceText,
  LIBRARY_HINT,
  notComputedLine,
} from '../../stages/report/methods/sentences.js';
import { attributionStatement } from '../../stages/report/methods/statement.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { ask, type AskingFlags } from '../ask.js';
import type { Asked } from '../asked.js';
import { withWindows } from '../counting-options.js';
import { collect } from '../options.js';
import { alignedRows } from '../output.js';
import { statementLines } from './statement-lines.js';
import { type MethodFlags, methodsStudy, withCorpus, withMethodOptions, withMethods } from './study.js';

const RANKS_SHOWN = 5;

export interface AttributeFlags extends MethodFlags, Windowing {
  author?: string;
  controls?: string;
  without?: string[];
  sources?: string[];
  borrowings?: BorrowingRule;
  sensitivity?: boolean;
}

export function addAttributeCommand(program: Command): void {
  const command = withMethodOptions(
    withCorpus(
      program.command('attribute').description('rank the authors for some texts, and say how sure that is'),
    ),
  );
  withWindows(command, { window: 'up to 40 equal parts', step: 'a whole window' })
    .argument('<text...>', 'the disputed texts')
    .option('--author <name>', 'answer yes, no or undecided for this author');
  withChecks(withMethods(command)).action(attribute);
}

export const withChecks = (command: Command): Command =>
  command
    .option('--controls <dir>', 'texts by nobody in the corpus, to score beside the disputed ones')
    .option(
      '--sources <path>',
      'a further file, folder or zip in which to look for borrowed passages (repeatable)',
      collect,
    )
    .addOption(
      new Option(
        '--borrowings <rule>',
        'keep judges a text with the passages that it shares with known ones (default: remove)',
      ).choices(BORROWING_RULES),
    )
    .option('--sensitivity', 'also judge without each of the nearest rivals, and by the other quick methods')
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
  const { author, controls, window, windowStep, without, sources, borrowings, sensitivity } = flags;
  const question = {
    ...whoWrote(distinct(texts), author),
    methods,
    controls,
    window,
    windowStep,
    sources,
    borrowings,
    sensitivity,
  };
  return methodsStudy(corpus, flags, question, without);
}

function attribute(corpus: string, given: string[], flags: AttributeFlags & AskingFlags): Promise<void> {
  const texts = distinct(given);
  return ask(
    {
      ...attributeStudy(corpus, texts, flags.method ?? [DEFAULT_METHOD], flags),
      kind: METHOD_RESULTS,
      // Each text has an answer by each method.
      json: (results, report) =>
        attributionAnswers(results).map((answer, at) => ({
          text: texts[Math.floor(at / results.calibrations.length)],
          ...answer,
          report,
        })),
      lines: answerLines,
    },
    flags,
  );
}

function answerLines(results: MethodResults): string[] {
  const { attributions, calibrations } = results;
  const [{ isAlone, library }] = calibrations;
  const by = ({ method }: AttributionResult): string => (calibrations.length > 1 ? `[${method}] ` : '');
  return [
    ...attributions.flatMap((each) => {
      const statement = attributionStatement(each, calibrationOf(results, each));
      return statementLines(
        { ...statement, headline: by(each) + statement.headline },
        isAlone ? [] : rankingLines(each),
      );
    }),
    ...(attributions.length > 1 ? [...attributions.map((each) => by(each) + attributionLine(each)), ''] : []),
    ...results.notComputed.map(notComputedLine),
    ...cautionsOf(results),
    ...(library || isAlone ? [] : [LIBRARY_HINT]),
  ];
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
