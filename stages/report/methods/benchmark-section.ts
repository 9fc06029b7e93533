import { MAIN_METRICS, PAN_METRICS } from '../../../lib/attribution/findings/benchmark.js';
import type { Benchmark } from '../../../lib/attribution/findings/findings.js';
import { groupBy } from '../../../lib/general/groups.js';
import { whole } from '../../../lib/general/phrases.js';
import { RESAMPLES } from '../../../lib/metrics/bootstrap.js';
import type { MethodResults } from '../../../schemas/source/methods/results.js';
import type { Source } from '../../../schemas/source/report.js';
import { type Block, numberColumns, type Section, type Table, textColumns } from '../shared/document.js';
import type { ReportInputs } from '../shared/inputs.js';
import { decimal, NONE, span } from '../shared/wording.js';
import { reliabilityPlot } from './calibration-plots.js';
import { chanceSentences } from './chance.js';
import {
  amongText,
  calibrationOf,
  differenceText,
  foldsNote,
  methodLabel,
  METRIC_NAMES,
  ratioText,
} from './sentences.js';

const uses = ({ task }: Source): boolean => task.endsWith('held out');

export function benchmarkSections({ results }: ReportInputs<MethodResults>): Section[] {
  const { benchmarks, study } = results;
  if (benchmarks.length === 0) return [];
  const paragraph =
    `Each document is left out in turn and judged for each author of two documents or more, with ${study.normalise} spelling. ` +
    'F1 takes the threshold that is best on the other documents. Cllr is the cost of the ratios: 0 is perfect, and 1 says nothing. ' +
    'Attribution accuracy is the share of those authors’ documents for which the true one comes first among them. ' +
    `The intervals hold the middle 95 % of ${whole(RESAMPLES)} bootstrap draws of the documents, and are too narrow where an author has few.`;
  const compared = benchmarks.filter(({ differences }) => differences);
  const blocks: Block[] = [
    { paragraph },
    ...foldsNote(benchmarks).map((caution) => ({ caution })),
    { table: metricsTable(results) },
    ...[...groupBy(benchmarks, ({ corpus }) => corpus).values()].flatMap(([first]) => oneHandBlocks(first)),
    { table: panTable(benchmarks) },
  ];
  if (compared.length > 0) blocks.push({ table: differencesTable(compared, benchmarks[0].method) });
  const panels = benchmarks.map((each) =>
    reliabilityPlot(
      `calibration-${each.corpus}-${each.method}`,
      `${each.corpus}, ${methodLabel(each.method)}`,
      calibrationOf(results, each).rungs[0].calibrated!.pairs,
    ),
  );
  blocks.push(
    ...[...groupBy(benchmarks, ({ corpus }) => corpus).values()].map((own) => ({ table: authorsTable(own) })),
    {
      figure: {
        caption:
          'How well the ratios are calibrated. With both kinds of pair weighing the same, the dots lie on the diagonal if the ratios keep their promise.',
        panels,
      },
    },
  );
  return [{ id: 'benchmark', title: 'Leave-one-out', blocks }];
}

function metricsTable({ benchmarks, notComputed }: MethodResults): Table {
  const ownRules = benchmarks.flatMap(({ corpus, method, ownRule }) =>
    ownRule
      ? `${methodLabel(method)} on ${corpus}, ${decimal(ownRule.macroF1)} and ${decimal(ownRule.microF1)}`
      : [],
  );
  return {
    id: 'methods',
    caption: 'Leave-one-out results by method.',
    note: [
      `Attribution accuracy of ${benchmarks.map((each) => `${methodLabel(each.method)} on ${each.corpus} is ${amongText(each)}`).join('. That of ')}.`,
      ...(ownRules.length > 0
        ? [`Macro- and micro-F1 by the method’s own threshold: ${ownRules.join('; ')}.`]
        : []),
    ].join(' '),
    columns: [
      ...textColumns('Corpus', 'Method'),
      ...numberColumns(
        'macro-F1',
        '95 % interval',
        ...MAIN_METRICS.slice(1).map((metric) => METRIC_NAMES[metric]),
      ),
    ],
    rows: [
      ...benchmarks.map(({ corpus, method, metrics, intervals }) => [
        corpus,
        methodLabel(method),
        decimal(metrics.macroF1),
        span(intervals.macroF1),
        ...MAIN_METRICS.slice(1).map((metric) => decimal(metrics[metric])),
      ]),
      ...notComputed.map(({ method }) => [NONE, method, 'not computed', ...MAIN_METRICS.map(() => NONE)]),
    ],
    uses,
  };
}

function oneHandBlocks(benchmark: Benchmark): Block[] {
  const { corpus, oneHand = [] } = benchmark;
  const paragraph = `${corpus}: ${chanceSentences({ ...benchmark, oneHand: oneHand.length > 0 ? undefined : benchmark.oneHand }).join(' ')}`;
  const table = {
    id: `one-hand-${corpus}`,
    caption: `The pairs of names in ${corpus} whose close ratio speaks for one hand.`,
    note: 'Each name’s texts are taken as one and judged for the other name, and the two ratios are averaged. Among many pairs, some reach 3 by chance. At most the 40 likeliest are judged.',
    columns: [...textColumns('Name', 'Other name'), ...numberColumns('close ratio')],
    rows: oneHand.map(({ authors, closeLog10Lr }) => [...authors, ratioText(closeLog10Lr)]),
    uses: (source: Source): boolean => source.corpus === corpus && source.task.includes('one hand'),
  };
  return [{ paragraph }, ...(oneHand.length > 0 ? [{ table }] : [])];
}

function panTable(benchmarks: Benchmark[]): Table {
  return {
    id: 'pan-metrics',
    caption: 'The metrics of the PAN competitions, over all pairs of a document and an author.',
    note: 'A ratio between 1/10 and 10 counts as unanswered. Brier takes ratio / (1 + ratio) as the probability, and lower is better.',
    columns: [
      ...textColumns('Corpus', 'Method'),
      ...numberColumns(...PAN_METRICS.map((metric) => METRIC_NAMES[metric])),
    ],
    rows: benchmarks.map(({ corpus, method, metrics }) => [
      corpus,
      methodLabel(method),
      ...PAN_METRICS.map((metric) => decimal(metrics[metric])),
    ]),
    uses,
  };
}

function differencesTable(benchmarks: Benchmark[], first: string): Table {
  return {
    id: 'method-differences',
    caption: `Each method less ${first}, with the 95 % interval over the same draws of the documents.`,
    note: 'Bold where the interval leaves out 0. For Cllr, lower is better.',
    columns: textColumns('Corpus', 'Method', ...MAIN_METRICS.map((metric) => METRIC_NAMES[metric])),
    rows: benchmarks.map(({ corpus, method, differences }) => [
      corpus,
      methodLabel(method),
      ...MAIN_METRICS.map((metric) => {
        const { interval } = differences![metric];
        return {
          text: differenceText(differences![metric]).replaceAll('-', '−'),
          isStrong: interval[0] > 0 || interval[1] < 0,
        };
      }),
    ]),
    uses,
  };
}

function authorsTable(benchmarks: Benchmark[]): Table {
  const [{ corpus, authors }] = benchmarks;
  return {
    id: `authors-${corpus}`,
    caption: `F1 by author on ${corpus}.`,
    columns: [
      ...textColumns('Author'),
      ...numberColumns('documents', ...benchmarks.map(({ method }) => methodLabel(method))),
    ],
    rows: authors.map(({ author, confusion: { tp, fn } }, row) => [
      author,
      whole(tp + fn),
      ...benchmarks.map((each) => decimal(each.authors[row].f1)),
    ]),
    uses: (source) => uses(source) && source.corpus === corpus,
  };
}
