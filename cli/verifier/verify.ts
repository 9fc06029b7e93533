import { type Command, InvalidArgumentError, Option } from 'commander';
import { warningsFor } from '../../lib/input/corpus-warnings.js';
import { LEARNER_NAMES, type LearnerName } from '../../lib/learners/catalogue.js';
import type { Settings } from '../../lib/verifier/settings.js';
import { RESULTS, type Results } from '../../schemas/source/verifier/results.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { verdictLine } from '../../stages/report/verifier/wording.js';
import { subjectOf } from '../../plan/study/questions.js';
import { ask, type AskingFlags } from '../ask.js';
import type { Asked } from '../asked.js';
import { wholeNumber, withExecutor, withReading } from '../options.js';

export interface VerifyFlags extends Partial<Pick<Settings, 'protocol' | 'selectionRatio' | 'classWeights'>> {
  learner?: LearnerName;
  seeds?: number;
  validate?: boolean;
}

export function addVerifyCommand(program: Command): void {
  const command = withReading(withExecutor(program.command('verify')), 'edition')
    .description('judge whether an author wrote some texts')
    .argument('<corpus-dir>', 'a folder or zip of texts whose authors are known')
    .argument('<author>', 'the author in question, as in the file names')
    .argument('<text...>', 'the disputed texts');
  withVerifierOptions(command).action(verify);
}

export const withVerifierOptions = (command: Command): Command =>
  command
    .option('--validate', "also measure the verifier's F1 and accuracy by leave-one-out")
    .addOption(
      new Option('--protocol <name>', "the paper's method, or its program's")
        .choices(['as-described', 'as-run'])
        .default('as-described'),
    )
    .addOption(new Option('--learner <name>', 'the kind of verifier').choices(LEARNER_NAMES).default('lr'))
    .addOption(
      new Option('--class-weights <name>', 'whether the two classes weigh the same')
        .choices(['balanced', 'none'])
        .default('balanced'),
    )
    .option('--selection-ratio <share>', 'the share of n-grams to keep', share, 0.1)
    .option('--seeds <n>', 'further fold seeds for the range', wholeNumber(0, 1000), 10);

export function verifyStudy(
  folder: string,
  author: string | undefined,
  texts: string[],
  flags: VerifyFlags,
): Asked {
  const { protocol, selectionRatio, classWeights, learner, seeds, validate } = flags;
  const study = {
    name: 'verify',
    title: `Did ${author} write ${subjectOf(texts)}?`,
    disputed: texts.map((text) => ({ path: text, author, learner })),
    leaveOneOut: validate,
    learners: learner && [learner],
    disputedOrders: seeds,
    protocol,
    selectionRatio,
    classWeights,
  };
  return { corpus: { path: folder, authors: author === undefined ? undefined : [author] }, study };
}

function verify(
  folder: string,
  author: string,
  texts: string[],
  flags: VerifyFlags & AskingFlags,
): Promise<void> {
  const asked = verifyStudy(folder, author, texts, { validate: false, ...flags });
  const json = (results: Results, report: string): object[] => verdictObjects(results, texts, report);
  return ask({ ...asked, kind: RESULTS, json, lines }, flags);
}

function lines(results: Results): string[] {
  const validation = results.arms[0].validations
    .flatMap(({ verifiers }) => verifiers)
    .map(
      ({ author, f1, accuracy, confusion: { tp, fp, fn, tn } }) =>
        `Leave-one-out: F1 ${f1.toFixed(3)}, accuracy ${accuracy.toFixed(3)} (it finds ${tp} of ${tp + fn} documents by ${author}, and accepts ${fp} of ${fp + tn} by others)`,
    );
  return [...results.arms[0].verdicts.map(verdictLine), ...cautionsOf(results), ...validation];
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
