import { counted, listed, whole } from '../../../../lib/general/phrases.js';
import type { Claim, Comparison, Results } from '../../../../schemas/source/verifier/results.js';
import type { Answer } from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { cautionsOf } from '../../shared/summary.js';
import { decimal, verdictName } from '../../shared/wording.js';
import { conditionLine, conditionsAnswer } from '../conditions/sentences.js';
import { learnerTraits, strength, strengthName, verdictLine } from '../wording.js';
import { findingsOf } from './findings.js';

const HEADLINES: Record<Comparison['answer'], string> = {
  reproduces: 'Yes: the paper reproduces.',
  differs: 'Not fully: some figures differ, and no cause is shown.',
  incomplete: 'Not answered: some of its figures were not computed.',
};

export function answerOf(inputs: ReportInputs): Answer {
  const { results, changes } = inputs;
  const { comparison, conditions } = results;
  return {
    findings: findingsOf(inputs),
    ...(comparison
      ? paperAnswer(comparison)
      : conditions
        ? conditionsAnswer(conditions)
        : ownAnswer(results)),
    cautions: cautionsOf(results, changes),
  };
}

/** What a run prints. */
export function summaryLines({ results }: ReportInputs, answer: Answer): string[] {
  const { arms: variants, comparison, conditions } = results;
  const figures = variants.flatMap(({ protocol, verdicts, validations }) => {
    const tag = variants.length > 1 ? `[${protocol}] ` : '';
    return [
      ...validations.map(
        ({ corpus, learner, macroF1, microF1, accuracy, complete, verifiers }) =>
          `${tag}${corpus}, ${learner}${complete ? '' : ` (${listed(verifiers.map(({ author }) => author))} only)`}: ` +
          `macro-F1 ${decimal(macroF1)}, micro-F1 ${decimal(microF1)}, accuracy ${decimal(accuracy)}`,
      ),
      ...verdicts.map((verdict) => tag + verdictLine(verdict)),
    ];
  });
  return [
    ...figures,
    ...(conditions ?? []).map(conditionLine),
    ...(comparison || conditions ? ['', answer.headline, answer.explanation] : []),
    ...answer.cautions,
    ...(answer.findings ?? []).map(({ term, text }) => `${term} ${text}`),
  ];
}

export function paperAnswer({
  answer,
  claims,
  decisionsCompared,
  decisionsEqual,
}: Comparison): Omit<Answer, 'cautions'> {
  const count = (among: Claim[], status: Claim['status']): number =>
    among.filter((claim) => claim.status === status).length;
  const verdicts = claims.filter(({ group, format }) => group === 'verdicts' && format === 'yes-no');
  const main = claims.filter(({ group }) => group !== 'word-counts');
  const words = claims.filter(({ group, recomputed }) => group === 'word-counts' && recomputed !== undefined);
  const aside = main.length < claims.length ? ' other than word counts' : '';
  const missing = count(main, 'not-computed');
  const equal = `${whole(decisionsEqual)} of ${whole(decisionsCompared)}`;
  const sentences = [
    `Of ${main.length} published figures${aside}, ${count(main, 'reproduced')} are reproduced, ${count(main, 'explained')} differ for a cause that is shown, ` +
      `and ${count(main, 'unexplained')} differ unexplained${missing > 0 ? `; ${missing} are not computed` : ''}.`,
    decisionsCompared > 0 && `${equal} leave-one-out decisions equal the authors’.`,
    words.length > 0 && wordCountsSentence(words),
  ];
  return {
    headline: HEADLINES[answer],
    explanation: sentences.filter(Boolean).join(' '),
    tiles: [
      { value: `${count(verdicts, 'reproduced')} of ${verdicts.length}`, label: 'verdicts as published' },
      ...(decisionsCompared > 0 ? [{ value: equal, label: 'decisions equal the authors’' }] : []),
      {
        value: `${count(main, 'reproduced') + count(main, 'explained')} of ${main.length}`,
        label: `figures${aside} reproduced or explained`,
      },
    ],
  };
}

function wordCountsSentence(words: Claim[]): string {
  const gaps = words
    .filter(({ status }) => status !== 'reproduced')
    .map(({ published, recomputed }) => Math.abs(recomputed! - published) / published);
  const opening = `Of ${counted(words.length, 'word count')}, `;
  if (gaps.length === 0) return `${opening}none differs.`;
  return (
    `${opening}${gaps.length} ${gaps.length === 1 ? 'differs' : 'differ'}, by at most ${(Math.ceil(1000 * Math.max(...gaps)) / 10).toFixed(1)} %, and no cause is shown. ` +
    'Word counts do not decide the answer: the paper gives no rule for them, and no result rests on them.'
  );
}

function ownAnswer({
  arms: [{ verdicts, validations, protocol }],
  corpora,
}: Results): Omit<Answer, 'cautions'> {
  const documents = corpora.flatMap((corpus) => corpus.documents);
  const accepted = verdicts.filter(({ decision }) => decision).length;
  const headline =
    verdicts.length === 1
      ? `${verdicts[0].label}: ${verdictName(verdicts[0].author, verdicts[0].decision)}.`
      : verdicts.length > 1
        ? `${accepted} of ${verdicts.length} disputed texts go to the author in question.`
        : 'How well the verifiers tell these authors apart.';
  return {
    headline,
    explanation:
      `From ${counted(documents.length, 'document')} under ${counted(new Set(documents.map(({ author }) => author)).size, 'name')}, with the ${protocol} protocol.` +
      (verdicts.length > 0
        ? ' A verdict says whether a text is more like one author than like the others in this corpus. It cannot rule out a writer who is not in it.'
        : ''),
    tiles: [
      ...verdicts.slice(0, 3).map((verdict) => ({
        value: strength(verdict),
        label: `${strengthName(verdict)} for ${verdict.author}: ${verdict.label}`,
      })),
      ...validations.slice(0, 3).map(({ corpus, learner, macroF1 }) => ({
        value: decimal(macroF1),
        label: `macro-F1 on ${corpus}, ${learnerTraits(learner).title}`,
      })),
    ].slice(0, 4),
  };
}
