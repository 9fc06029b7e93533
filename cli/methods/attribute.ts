import path from 'node:path';
import type { Command } from 'commander';
import { attributionAnswers } from '../../lib/attribution/whole-answers.js';
import type { MethodName } from '../../lib/methods/catalogue.js';
import { displayPath } from '../../pipeline/files/walk.js';
import type { AttributionResult } from '../../schemas/source/methods/results.js';
import {
  attributionHeadline,
  attributionSentences,
  evidenceText,
  GENRE_CAUTION,
} from '../../stages/report/methods/sentences.js';
import { cautionsOf } from '../../stages/report/shared/summary.js';
import { alignedRows, print, printJson } from '../output.js';
import { type MethodFlags, methodOption, runMethods, withCorpus, withMethodOptions } from './study.js';

const RANKS_SHOWN = 5;

interface AttributeFlags extends MethodFlags {
  method: MethodName;
  author?: string;
  controls?: string;
}

export function addAttributeCommand(program: Command): void {
  withMethodOptions(
    withCorpus(
      program.command('attribute').description('rank the authors for some texts, and say how sure that is'),
    ),
  )
    .argument('<text...>', 'the disputed texts')
    .addOption(methodOption())
    .option('--author <name>', 'answer yes, no or undecided for this author')
    .option('--controls <dir>', 'texts by nobody in the corpus, to score beside the disputed ones')
    .action(attribute);
}

async function attribute(corpus: string, given: string[], flags: AttributeFlags): Promise<void> {
  const { method, author, controls } = flags;
  const texts = [...new Map(given.map((text) => [path.resolve(text), text])).values()];
  const subject = texts.length === 1 ? path.basename(texts[0]) : `these ${texts.length} texts`;
  const title = author ? `Did ${author} write ${subject}?` : `Who wrote ${subject}?`;
  const disputed = texts.map((text) => ({ path: text, author }));
  const run = await runMethods(
    corpus,
    { name: 'attribute', title, methods: [method], disputed, controls },
    flags,
  );
  if (!run) return;
  const { results, report } = run;
  if (flags.json)
    return printJson(
      attributionAnswers(results).map((answer, at) => ({ text: texts[at], ...answer, report })),
    );
  const blocks = results.attributions.map((each) => [
    attributionHeadline(each),
    ...rankingLines(each),
    ...attributionSentences(each, results.calibrations[0]),
    '',
  ]);
  print(
    [
      ...blocks.flat(),
      ...cautionsOf(results),
      ...(controls ? [] : [GENRE_CAUTION]),
      `Report: ${displayPath(report)}`,
    ].join('\n'),
  );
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
