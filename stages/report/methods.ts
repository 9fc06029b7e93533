import { groupBy } from '../../lib/general/groups.js';
import { listed } from '../../lib/general/phrases.js';
import {
  type AttributionResult,
  METHOD_RESULTS,
  type MethodResults,
} from '../../schemas/source/methods/results.js';
import { attributionSections, comparisonSections, publishedVerdict } from './methods/attribution-section.js';
import { benchmarkSections } from './methods/benchmark-section.js';
import { chanceSentences } from './methods/chance.js';
import { attributionLine, comparisonLine } from './methods/headlines.js';
import { answerSentences } from './methods/method.js';
import { methodNumbers } from './methods/numbers.js';
import {
  benchmarkLine,
  calibrationOf,
  LIBRARY_HINT,
  methodLabel,
  notComputedLine,
} from './methods/sentences.js';
import {
  attributionStatement,
  comparisonStatement,
  RATIO_MEANING,
  type Statement,
  statementBlocks,
} from './methods/statement.js';
import { systemsSections } from './methods/systems-section.js';
import { reportOf } from './shared/assemble.js';
import type { Contents } from './shared/compose.js';
import { corpusSection } from './shared/corpus-section.js';
import type { Answer } from './shared/document.js';
import type { Value } from './shared/exports/csv.js';
import type { ReportInputs } from './shared/inputs.js';
import { cautionsOf, foldedWarnings, warningLine } from './shared/summary.js';
import { decimal } from './shared/wording.js';

const TILES = 4;

export const run = reportOf(METHOD_RESULTS, methodContents);

function methodContents(inputs: ReportInputs<MethodResults>): Contents {
  const { results } = inputs;
  const answer = methodAnswer(inputs);
  return {
    title: results.study.title,
    answer,
    sections: [
      systemsSections,
      attributionSections,
      comparisonSections,
      benchmarkSections,
      corpusSection,
    ].flatMap((section) => section(inputs)),
    method: answerSentences(results),
    sheets: methodSheets(results),
    numbers: methodNumbers(results),
    summary: [
      ...results.benchmarks.map(benchmarkLine),
      ...results.attributions.map((each) => `[${each.method}] ${attributionLine(each)}`),
      ...results.comparisons.map((each) => `[${each.method}, ${each.corpus}] ${comparisonLine(each)}`),
      ...answer.cautions,
    ],
    warnings: results.warnings,
    corpora: results.corpora,
  };
}

function methodAnswer({ results, changes, published }: ReportInputs<MethodResults>): Answer {
  const { attributions, benchmarks, study, warnings } = results;
  // A corpus of one author has a method of its own.
  const leading = [
    ...groupBy(attributions, ({ text, corpus, asked }) => JSON.stringify([text, corpus, asked])).values(),
  ].map(([first]) => first);
  const disagreeing = leading.filter((each) => {
    const verdict = publishedVerdict(published, each);
    return verdict !== undefined && each.verdict === (verdict ? 'not' : 'author');
  });
  const cautions = [
    ...cautionsOf(results, changes),
    ...results.notComputed.map(notComputedLine),
    ...foldedWarnings(warnings.filter(({ code }) => code === 'text-in-treebank')).slice(0, TILES),
    ...warnings
      .filter(({ code }) => code === 'control-as-high' || code === 'texts-alike')
      .slice(0, TILES)
      .map(warningLine),
    ...(disagreeing.length > 0
      ? [
          `On ${listed(disagreeing.map(({ label }) => label))}, ${leading[0].method} disagrees with the paper’s verdict.`,
        ]
      : []),
    ...(study.caution
      ? [study.caution]
      : leading.length > 0 && !results.calibrations[0].library && !results.calibrations[0].isAlone
        ? [LIBRARY_HINT]
        : []),
  ];
  const tiles = benchmarks.slice(0, TILES).map(({ corpus, method, metrics }) => ({
    value: decimal(metrics.macroF1),
    label: `macro-F1 of ${methodLabel(method)} on ${corpus}`,
  }));
  return { tiles, ...mainPoint(results, leading), cautions };
}

function mainPoint(
  results: MethodResults,
  leading: AttributionResult[],
): Pick<Answer, 'headline' | 'explanation'> & Partial<Answer> {
  const { comparisons, benchmarks } = results;
  if (leading.length === 1)
    return stated(attributionStatement(leading[0], calibrationOf(results, leading[0])));
  if (leading.length > 1)
    return {
      headline: verdictTally(leading),
      explanation: '',
      blocks: [{ list: leading.map((each) => ({ text: attributionLine(each) })) }],
    };
  if (comparisons.length === 1) return stated(comparisonStatement(comparisons[0]));
  if (comparisons.length > 1)
    return {
      headline: comparisonLine(comparisons[0]),
      explanation: '',
      blocks: [
        { list: comparisons.slice(1).map((each) => ({ text: `${each.method}: ${comparisonLine(each)}` })) },
      ],
    };
  const winners = [...groupBy(benchmarks, ({ corpus }) => corpus)].map(([corpus, own]) => {
    const [{ method, metrics }] = own.toSorted((a, b) => b.metrics.macroF1 - a.metrics.macroF1);
    return `On ${corpus}, ${own.length > 1 ? `the highest macro-F1 is that of ${methodLabel(method)},` : `${methodLabel(method)} has a macro-F1 of`} ${decimal(metrics.macroF1)}, with a Cllr of ${decimal(metrics.cllr)}. ${chanceSentences(own[0]).join(' ')}`;
  });
  if (winners.length === 0) return { headline: 'Nothing was computed.', explanation: '' };
  return { headline: 'How well these authors can be told apart.', explanation: winners.join(' ') };
}

function verdictTally(attributions: AttributionResult[]): string {
  const counts = [...groupBy(attributions, ({ verdict }) => verdict)].map(
    ([verdict, own]) => `“${verdict}” for ${own.length}`,
  );
  return `Of ${attributions.length} texts, the verdict is ${listed(counts)}.`;
}

const stated = (statement: Statement): Omit<Answer, 'cautions'> => ({
  headline: statement.headline,
  explanation: '',
  tiles: statement.ratios.map(({ name, value, meaning }) => ({ value: `${name} ${value}`, label: meaning })),
  blocks: [
    ...statementBlocks({ ...statement, ratios: [] }),
    ...(statement.ratios.length > 0 ? [{ remark: RATIO_MEANING }] : []),
  ],
});

function methodSheets({ corpora, benchmarks, attributions }: MethodResults): Record<string, Value[][]> {
  const decisions = benchmarks.flatMap(({ corpus, method, authors }) => {
    const { documents } = corpora.find(({ name }) => name === corpus)!;
    return authors.flatMap(({ author, decisions: own, log10Lr }) =>
      documents.map((document, index) => [
        corpus,
        method,
        author,
        document.name,
        document.author === author,
        own[index],
        log10Lr[index],
      ]),
    );
  });
  const candidates = attributions.flatMap(({ corpus, method, text, candidates: own, best, focus, verdict }) =>
    own.map(({ author, answer, log10Lr, closeLog10Lr }) => [
      corpus,
      method,
      text,
      author,
      answer,
      log10Lr ?? undefined,
      author === best,
      closeLog10Lr ?? undefined,
      author === focus ? verdict : undefined,
    ]),
  );
  const along = attributions.flatMap(({ corpus, method, text, focus, rival, stretches }) =>
    stretches.flatMap((each) =>
      [each, each.rival ?? []]
        .flat()
        .map(({ score, log10Lr }, at) => [
          ...[corpus, method, text, each.firstWord, each.words, each.line, each.opening],
          ...[[focus, rival][at], score, log10Lr ?? undefined],
        ]),
    ),
  );
  return {
    ...(along.length > 0 && {
      along: [
        ['corpus', 'method', 'text', 'first_word', 'words', 'line', 'opening', 'author', 'score', 'log10_lr'],
        ...along,
      ],
    }),
    ...(decisions.length > 0 && {
      methods: [['corpus', 'method', 'author', 'document', 'truth', 'decision', 'log10_lr'], ...decisions],
    }),
    ...(candidates.length > 0 && {
      attributions: [
        ['corpus', 'method', 'text', 'author', 'answer', 'log10_lr', 'named', 'close_log10_lr', 'verdict'],
        ...candidates,
      ],
    }),
  };
}
