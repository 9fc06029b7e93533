import path from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { warningsFor } from '../../lib/input/corpus-warnings.js';
import { LEARNER_NAMES, type LearnerName } from '../../lib/learners/catalogue.js';
import type { Settings } from '../../lib/verifier/settings.js';
import { displayPath } from '../../pipeline/files/walk.js';
import type { StudyFile } from '../../schemas/source/study.js';
import { RESULTS, type Results } from '../../schemas/source/verifier/results.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { verdictLine } from '../../stages/report/verifier/wording.js';
import {
  type ExecutorFlags,
  type FolderFlags,
  normaliseOption,
  type ReadingFlags,
  wholeNumber,
  withExecutor,
  withFolder,
  withReading,
} from '../options.js';
import { print, printJson } from '../output.js';
import { corpusName, runForArguments } from '../run.js';

interface VerifyFlags
  extends
    FolderFlags,
    ExecutorFlags,
    ReadingFlags,
    Pick<Settings, 'protocol' | 'normalise' | 'selectionRatio' | 'classWeights'> {
  learner: LearnerName;
  seeds: number;
  validate?: boolean;
}

export function addVerifyCommand(program: Command): void {
  withReading(
    withExecutor(
      withFolder(program.command('verify').description('judge whether an author wrote some texts')),
    ),
  )
    .argument('<corpus-dir>', 'a folder or zip of texts whose authors are known')
    .argument('<author>', 'the author in question, as in the file names')
    .argument('<text...>', 'the disputed texts')
    .option('--validate', "also measure the verifier's F1 and accuracy by leave-one-out")
    .addOption(
      new Option('--protocol <name>', "the paper's method, or its program's")
        .choices(['as-described', 'as-run'])
        .default('as-described'),
    )
    .addOption(new Option('--learner <name>', 'the kind of verifier').choices(LEARNER_NAMES).default('lr'))
    .addOption(normaliseOption('edition'))
    .addOption(
      new Option('--class-weights <name>', 'whether the two classes weigh the same')
        .choices(['balanced', 'none'])
        .default('balanced'),
    )
    .option('--selection-ratio <share>', 'the share of n-grams to keep', share, 0.1)
    .option('--seeds <n>', 'further fold seeds for the range', wholeNumber(0, 1000), 10)
    .action(verify);
}

async function verify(folder: string, author: string, texts: string[], flags: VerifyFlags): Promise<void> {
  const run = await runForArguments(studyFor(folder, author, texts, flags), RESULTS, flags);
  if (!run) return;
  const { results, report } = run;
  if (flags.json) return printJson(verdictObjects(results, texts, report));
  const validation = results.arms[0].validations
    .flatMap(({ verifiers }) => verifiers)
    .map(
      ({ f1, accuracy, confusion: { tp, fp, fn, tn } }) =>
        `Leave-one-out: F1 ${f1.toFixed(3)}, accuracy ${accuracy.toFixed(3)} (it finds ${tp} of ${tp + fn} documents by ${author}, and accepts ${fp} of ${fp + tn} by others)`,
    );
  const verdicts = results.arms[0].verdicts.map(verdictLine);
  print([...verdicts, ...cautionsOf(results), ...validation, `Report: ${displayPath(report)}`].join('\n'));
}

function studyFor(
  folder: string,
  author: string,
  texts: string[],
  flags: VerifyFlags,
): StudyFile & { name: string } {
  const { protocol, normalise, selectionRatio, classWeights, learner, seeds, validate = false } = flags;
  return {
    version: 1,
    name: 'verify',
    title: `Did ${author} write ${texts.length === 1 ? path.basename(texts[0]) : `these ${texts.length} texts`}?`,
    corpora: [{ name: corpusName(folder), path: folder, authors: [author], metadata: flags.metadata }],
    disputed: texts.map((text) => ({ path: text, author, learner })),
    leaveOneOut: validate,
    learners: [learner],
    disputedOrders: seeds,
    citations: flags.citations,
    protocol,
    normalise,
    selectionRatio,
    classWeights,
  };
}

function verdictObjects({ arms: [variant], warnings }: Results, texts: string[], report: string): object[] {
  const validation = variant.validations[0]?.verifiers[0];
  const names = variant.verdicts.map(({ text }) => text);
  return variant.verdicts.map(
    ({ text, author, posterior, decision, score, parameter, learner, words, orders }, index) => ({
      text: texts[index],
      author,
      posterior: posterior ?? null,
      decision,
      posteriorRange: orders.posterior ?? null,
      score,
      scoreRange: orders.score,
      seeds: orders.count,
      seedsAgreeing: orders.agreeing,
      parameter,
      learner,
      protocol: variant.protocol,
      words,
      validation: validation && { f1: validation.f1, accuracy: validation.accuracy, ...validation.confusion },
      warnings: warningsFor(text, names, warnings),
      report,
    }),
  );
}

function share(value: string): number {
  if (Number(value) > 0 && Number(value) <= 1) return Number(value);
  throw new InvalidArgumentError('Expected a number above 0 and at most 1.');
}
