import type { Command } from 'commander';
import { byMetric, METRICS } from '../../lib/attribution/findings/benchmark.js';
import { benchmarkAnswers } from '../../lib/attribution/findings/whole-answers.js';
import { DEFAULT_METHOD, type MethodName } from '../../lib/methods/catalogue.js';
import { METHOD_RESULTS, type MethodResults } from '../../schemas/source/methods/results.js';
import { chanceSentences } from '../../stages/report/methods/chance.js';
import {
  amongText,
  differenceText,
  foldsNote,
  methodLabel,
  METRIC_NAMES,
  notComputedLine,
} from '../../stages/report/methods/sentences.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { decimal } from '../../stages/report/shared/wording.js';
import { corpusName } from '../../plan/study/questions.js';
import { ask, type AskingFlags } from '../ask.js';
import type { Asked } from '../asked.js';
import { alignedRows } from '../output.js';
import { type MethodFlags, methodsStudy, withCorpus, withMethodOptions, withMethods } from './study.js';

export function addBenchmarkCommand(program: Command): void {
  const command = program.command('benchmark').description('measure methods on a corpus, by leave-one-out');
  withMethods(withMethodOptions(withCorpus(command))).action(benchmark);
}

export const benchmarkStudy = (corpus: string, methods: MethodName[], flags: MethodFlags): Asked =>
  methodsStudy(corpus, flags, {
    name: 'benchmark',
    title: `Methods on ${corpusName(corpus)}`,
    methods,
    leaveOneOut: true,
  });

function benchmark(corpus: string, flags: MethodFlags & AskingFlags): Promise<void> {
  const methods = flags.method ?? [DEFAULT_METHOD];
  return ask(
    {
      ...benchmarkStudy(corpus, methods, flags),
      kind: METHOD_RESULTS,
      json(results, report) {
        const lacking = results.notComputed.map(({ method, reason }) => ({
          method,
          ...byMetric(() => null),
          notComputed: reason,
        }));
        const answers = [...benchmarkAnswers(results), ...lacking];
        return methods.map((name) => ({ ...answers.find(({ method }) => method === name), report }));
      },
      lines: (results) => [...benchmarkLines(results), ...cautionsOf(results)],
    },
    flags,
  );
}

function benchmarkLines({ benchmarks, notComputed }: MethodResults): string[] {
  const table = alignedRows([
    ['method', ...METRICS.map((metric) => METRIC_NAMES[metric])],
    ...benchmarks.map(({ method, metrics }) => [
      methodLabel(method),
      ...METRICS.map((metric) => decimal(metrics[metric])),
    ]),
  ]);
  const gaps = benchmarks.flatMap(({ method, differences }) =>
    differences
      ? `${method} less ${benchmarks[0].method}, with 95 % intervals: macro-F1 ${differenceText(differences.macroF1)}, Cllr ${differenceText(differences.cllr)}`
      : [],
  );
  return [
    ...table,
    ...benchmarks.map((each) => `${each.method}: attribution accuracy is ${amongText(each)}.`),
    ...notComputed.map(notComputedLine),
    ...gaps,
    ...foldsNote(benchmarks),
    ...benchmarks.slice(0, 1).flatMap(chanceSentences),
  ];
}
