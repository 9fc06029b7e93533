import { counted, listed, whole } from '../../../../lib/general/phrases.js';
import { RESAMPLES } from '../../../../lib/metrics/bootstrap.js';
import type { Source } from '../../../../schemas/source/report.js';
import { CorpusResult } from '../../../../schemas/source/texts.js';
import type { Validation } from '../../../../schemas/source/verifier/results.js';
import {
  type Block,
  type Cell,
  grouped,
  numberColumns,
  type Section,
  type Table,
  textColumns,
} from '../../shared/document.js';
import type { ReportInputs } from '../../shared/inputs.js';
import { printNames } from '../../shared/print-names.js';
import { decimal, span, yesNo } from '../../shared/wording.js';
import { decisionMatrix } from '../figures/decision-matrix.js';
import { learnerTraits } from '../wording.js';

const uses = ({ stage }: Source): boolean => stage === 'cross-validate';

export function validationSection(inputs: ReportInputs): Section[] {
  const { results, published } = inputs;
  const { validations } = results.arms[0];
  if (validations.length === 0) return [];
  const corpusOf = (validation: Validation): CorpusResult =>
    results.corpora.find(({ name }) => name === validation.corpus)!;
  const leading = validations.filter(({ learner }) => learner === validations[0].learner);
  const print = printNames(inputs);
  const matrices = leading.map((validation): Block => {
    const caption =
      `The decisions on ${validation.corpus} (${learnerTraits(validation.learner).title}): a row for each verifier, a column for each document. ` +
      'A grey bar is a correct yes, a ring a missed document, a cross a false yes, and a blank a correct no.';
    return { figure: { caption, panels: [decisionMatrix(print(validation), print(corpusOf(validation)))] } };
  });
  const blocks: Block[] = [
    {
      paragraph:
        'Each document is held out in turn, with feature selection and tuning done anew without it. The intervals hold the middle 95 % of ' +
        `${whole(RESAMPLES)} bootstrap draws of the documents, each author keeping their number of documents. They leave out the variation from training on other texts, ` +
        'and are too narrow where an author has few documents or no errors.',
    },
    { table: summaryTable(validations) },
    { table: verifierTable(validations) },
    { heading: 'Decisions and mistakes' },
    ...matrices,
    {
      folded: {
        summary: 'Every decision, by document and author',
        blocks: validations.map((validation) => ({ table: matrixTable(validation) })),
      },
    },
    {
      paragraph: `A mistake is systematic if two or more documents of one author are taken for the same other author.${published?.noSystematicMistakes ? ` The paper claims that there are none, from its decisions with ${learnerTraits(published.mainLearner).title}.` : ''}`,
    },
    {
      list: [...new Set(validations.map(({ learner }) => learner))].map((learner) =>
        systematicMistakes(
          validations.filter((each) => each.learner === learner),
          corpusOf,
        ),
      ),
    },
  ];
  if (validations.some(({ mistakes }) => mistakes.length > 0))
    blocks.push({ table: mistakeTable(validations) });
  return [{ id: 'validation', title: 'Leave-one-out', blocks }];
}

function summaryTable(validations: Validation[]): Table {
  const withInterval = numberColumns('value', '95 % interval');
  return {
    id: 'learners',
    caption: 'Leave-one-out results, with bootstrap intervals.',
    columns: [
      ...textColumns('Corpus', 'Learner'),
      ...grouped('Macro-F1', withInterval),
      ...grouped('Micro-F1', withInterval),
      ...numberColumns('accuracy', 'errors'),
    ],
    rows: validations.map(({ corpus, learner, complete, macroF1, microF1, bootstrap, accuracy, errors }) => [
      complete ? corpus : `${corpus} (some authors only)`,
      learner.toUpperCase(),
      decimal(macroF1),
      span(bootstrap.macroF1),
      decimal(microF1),
      span(bootstrap.microF1),
      decimal(accuracy),
      whole(errors),
    ]),
    uses,
  };
}

function verifierTable(validations: Validation[]): Table {
  return {
    id: 'verifiers',
    caption: 'Leave-one-out results by verifier.',
    columns: [
      ...textColumns('Corpus', 'Learner', 'Author'),
      ...numberColumns('TP', 'FP', 'FN', 'TN', 'F1', '95 % interval', 'accuracy'),
    ],
    rows: validations.flatMap(({ corpus, learner, verifiers }) =>
      verifiers.map(({ author, confusion: { tp, fp, fn, tn }, f1, bootstrap, accuracy }) => [
        corpus,
        learner.toUpperCase(),
        author,
        ...[tp, fp, fn, tn].map(whole),
        decimal(f1),
        span(bootstrap),
        decimal(accuracy),
      ]),
    ),
    uses,
  };
}

function matrixTable({ corpus, learner, verifiers }: Validation): Table {
  return {
    id: `decisions-${corpus}-${learner}`,
    caption: `The decisions on ${corpus} (${learnerTraits(learner).title}).`,
    columns: textColumns('Document', ...verifiers.map(({ author }) => author)),
    rows: verifiers[0].decisions.map(({ document }, index) => [
      document,
      ...verifiers.map(({ decisions }): Cell => {
        const { truth, decision } = decisions[index];
        return truth === decision ? yesNo(decision) : { text: `${yesNo(decision)} (wrong)`, isStrong: true };
      }),
    ]),
    uses: (source) => uses(source) && source.corpus === corpus && source.learner === learner,
  };
}

function systematicMistakes(
  validations: Validation[],
  corpusOf: (validation: Validation) => CorpusResult,
): { term: string; text: string } {
  const repeated = validations.flatMap((validation) =>
    validation.mistakes
      .filter(({ documents }) => documents.length >= 2)
      .map(({ author, takenFor, documents }) => ({
        isMiscellany: corpusOf(validation).miscellanies.includes(author),
        phrase: `${counted(documents.length, 'document')} of ${author} for ${takenFor}`,
      })),
  );
  const [mixed, single] = [true, false].map((wanted) =>
    repeated.filter(({ isMiscellany }) => isMiscellany === wanted).map(({ phrase }) => phrase),
  );
  const main =
    single.length > 0
      ? `Systematic mistakes: it takes ${listed(single)}.`
      : 'No systematic mistakes: it never takes two documents of one author for the same other author.';
  const aside =
    mixed.length > 0
      ? ` It ${single.length > 0 ? 'also takes' : 'does take'} ${listed(mixed)}, which counts only if that miscellany is one hand.`
      : '';
  return { term: `${validations[0].learner.toUpperCase()}.`, text: main + aside };
}

function mistakeTable(validations: Validation[]): Table {
  return {
    id: 'mistakes',
    caption:
      'False attributions by pair of true and predicted author. A missed document that no other verifier claims has no predicted author.',
    columns: [
      ...textColumns('Corpus', 'Learner', 'True author', 'Taken for'),
      ...numberColumns('count'),
      ...textColumns('Documents'),
    ],
    rows: validations.flatMap(({ corpus, learner, mistakes }) =>
      mistakes.map(({ author, takenFor, documents }) => [
        corpus,
        learner.toUpperCase(),
        author,
        takenFor,
        { text: String(documents.length), isStrong: documents.length > 1 },
        documents.join(', '),
      ]),
    ),
    uses,
  };
}
