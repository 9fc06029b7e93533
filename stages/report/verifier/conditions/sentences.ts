import { groupBy } from '../../../../lib/general/groups.js';
import { listed, whole } from '../../../../lib/general/phrases.js';
import type { ConditionResult } from '../../../../schemas/source/verifier/results.js';
import type { Answer } from '../../shared/document.js';
import { decimal, span, verdictName } from '../../shared/wording.js';
import { authorsOf, macroF1Of, meanF1s, mistakesOf, rangeOf, verdictsOf } from './figures.js';

/** A gap in F1 below this is one document of an author with ten. */
const SMALL_GAP = 0.05;

const KINDS: Record<string, { term: string; rule: string }> = {
  levelled: {
    term: 'Levelled spelling.',
    rule: 'The texts and the word lists are in lower case, with ae, y, h, doubled consonants and the like levelled.',
  },
  'no-leak': {
    term: 'No leak.',
    rule: 'Vocabulary and idf come from the training rows. A disputed text is in neither under any condition, so its verdict cannot move.',
  },
  'citations-mended': {
    term: 'Citations mended.',
    rule: 'Where the marks are out of step, an asterisk opens a citation if it stands before a word, and closes one if it stands after; one without a partner is dropped. No file is changed.',
  },
  equal: {
    term: 'Equal data.',
    rule: 'Each author gives the same number of words, in randomly drawn segments, whichever document is held out. That document is scored whole. With under 10 rows or 2 documents of an author, C is not tuned, as in the paper. F1 still depends on an author’s share of the documents that are scored: a few false yeses cost an author with few most.',
  },
};

const kindOf = ({ condition, words }: ConditionResult): string => (words === undefined ? condition : 'equal');

export const byCorpus = (conditions: ConditionResult[]): ConditionResult[][] => [
  ...groupBy(conditions, ({ corpus }) => corpus).values(),
];

export const conditionLine = (result: ConditionResult): string =>
  `[${result.condition}] ${result.corpus}: ` +
  [
    ...(authorsOf(result).length > 0 ? [`macro-F1 ${decimal(macroF1Of(result))}`] : []),
    ...result.trials[0].verdicts.map(({ label }, text) => `${label} ${verdictCount(result, text)}`),
  ].join('; ');

/** Such as "not Dante", or "Dante in 2 of 5 draws". */
export function verdictCount(result: ConditionResult, text: number): string {
  const verdicts = verdictsOf(result, text);
  const accepted = verdicts.filter(({ decision }) => decision).length;
  const [{ author, decision }] = verdicts;
  return accepted % verdicts.length === 0
    ? verdictName(author, decision)
    : `${author} in ${accepted} of ${verdicts.length} draws`;
}

/** What follows from each kind of condition, and how it was made. */
export function conditionNotes(
  conditions: ConditionResult[],
): { term: string; finding: string; rule: string }[] {
  const corpora = byCorpus(conditions).filter(([own]) => authorsOf(own).length > 0);
  return Object.entries(KINDS)
    .filter(([kind]) => conditions.some((result) => kindOf(result) === kind))
    .map(([kind, { term, rule }]) => {
      const sentences = corpora.map(([own, ...others]) => {
        const varied = others.find((result) => kindOf(result) === kind)!;
        return kind === 'equal' ? equalSentence(own, varied) : changeSentence(own, varied);
      });
      return { term, rule, finding: sentences.join(' ') };
    });
}

function changeSentence(own: ConditionResult, varied: ConditionResult): string {
  const [before, after] = [own, varied].map(macroF1Of);
  const [from, to] = [own, varied].map((result) => whole(mistakesOf(result)));
  if (before === after && from === to)
    return `On ${own.corpus}, macro-F1 and the number of mistakes stay as they were.`;
  return `On ${own.corpus}, mistakes go from ${from} to ${to}, and macro-F1 from ${decimal(before)} to ${decimal(after)}.`;
}

function equalSentence(own: ConditionResult, equal: ConditionResult): string {
  const [before, after] = [own, equal].map((result) => rangeOf(meanF1s(result)));
  const [was, is] = [before, after].map(([low, high]) => high - low);
  const conclusion =
    is < SMALL_GAP
      ? 'the authors are then about equal'
      : is >= was / 2
        ? 'the authors still differ, so the amount of training text is not the only cause'
        : 'most of the gap between the authors goes with the amount of text';
  return `On ${own.corpus}, the authors’ F1 runs from ${span(before)}, and with ${whole(equal.words!)} words each from ${span(after)}: ${conclusion}.`;
}

export function conditionsAnswer(conditions: ConditionResult[]): Omit<Answer, 'cautions'> {
  const texts = byCorpus(conditions).flatMap(([own, ...others]) =>
    own.trials[0].verdicts.map(({ label, decision }, text) => ({
      label,
      reversing: others.filter((result) =>
        verdictsOf(result, text).some((verdict) => verdict.decision !== decision),
      ),
    })),
  );
  const moved = texts.filter(({ reversing }) => reversing.length > 0);
  const reversals = moved.map(
    ({ label, reversing }) =>
      `${label} is reversed under ${listed(reversing.map(({ condition }) => condition))}${reversing.some(({ words }) => words) ? ', in one draw or more' : ''}.`,
  );
  const headline =
    texts.length === 0
      ? 'How the verifiers do under other conditions.'
      : moved.length === 0
        ? 'Every verdict holds under every condition.'
        : `${moved.length} of ${texts.length} verdicts can be reversed by a change of conditions.`;
  const findings = conditionNotes(conditions).filter(({ finding }) => finding);
  return {
    headline,
    explanation: ['Each condition differs from the study’s own in one thing.', ...reversals].join(' '),
    tiles: [],
    findings: findings.map(({ term, finding }) => ({
      term,
      text: finding,
      link: { text: 'Evidence', href: '#section-conditions' },
    })),
  };
}
