import { type Command, InvalidArgumentError } from 'commander';
import { byMetric, METRICS } from '../../lib/attribution/benchmark.js';
import { benchmarkAnswers } from '../../lib/attribution/whole-answers.js';
import { DEFAULT_METHOD, METHOD_NAMES, type MethodName } from '../../lib/methods/catalogue.js';
import { displayPath } from '../../pipeline/files/walk.js';
import {
  differenceText,
  foldsNote,
  methodLabel,
  METRIC_NAMES,
  notComputedLine,
} from '../../stages/report/methods/sentences.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { decimal } from '../../stages/report/shared/wording.js';
import { alignedRows, print, printJson } from '../output.js';
import { corpusName } from '../run.js';
import { type MethodFlags, runMethods, withCorpus, withMethodOptions } from './study.js';

interface BenchmarkFlags extends MethodFlags {
  method?: MethodName[];
}

export function addBenchmarkCommand(program: Command): void {
  withMethodOptions(
    withCorpus(program.command('benchmark').description('measure methods on a corpus, by leave-one-out')),
  )
    .option(
      '--method <name>',
      `any of ${METHOD_NAMES.join(', ')} (repeatable; default: ${DEFAULT_METHOD})`,
      addMethod,
    )
    .action(benchmark);
}

function addMethod(name: string, earlier: MethodName[] = []): MethodName[] {
  const method = METHOD_NAMES.find((known) => known === name);
  if (!method) throw new InvalidArgumentError(`Allowed choices are ${METHOD_NAMES.join(', ')}.`);
  return [...new Set([...earlier, method])];
}

async function benchmark(corpus: string, flags: BenchmarkFlags): Promise<void> {
  const keys = {
    name: 'benchmark',
    title: `Methods on ${corpusName(corpus)}`,
    methods: flags.method ?? [DEFAULT_METHOD],
    leaveOneOut: true,
  };
  const run = await runMethods(corpus, keys, flags);
  if (!run) return;
  const { benchmarks, notComputed } = run.results;
  if (flags.json) {
    const lacking = notComputed.map(({ method, reason }) => ({
      method,
      ...byMetric(() => null),
      notComputed: reason,
    }));
    const answers = [...benchmarkAnswers(run.results), ...lacking];
    return printJson(
      keys.methods.map((name) => ({ ...answers.find(({ method }) => method === name), report: run.report })),
    );
  }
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
  print(
    [
      ...table,
      ...notComputed.map(notComputedLine),
      ...gaps,
      ...foldsNote(benchmarks),
      ...cautionsOf(run.results),
      `Report: ${displayPath(run.report)}`,
    ].join('\n'),
  );
}
