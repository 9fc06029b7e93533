// verify, attribute, compare, seams, benchmark and explore each make a study from their arguments, run it and print its answer.
import path from 'node:path';
import { displayPath } from '../pipeline/files/walk.js';
import { terminalHost } from '../pipeline/runner/terminal-host.js';
import { runStudy } from '../plan/run-study.js';
import { completeStudy } from '../plan/study/load.js';
import { corpusName, type QuestionKeys } from '../plan/study/questions.js';
import type { Kind } from '../schemas/source/common.js';
import type { StudyCorpus } from '../schemas/source/study.js';
import {
  choiceOf,
  type ExecutorFlags,
  executorOf,
  type FolderFlags,
  type ReadingFlags,
  selectionOf,
} from './options.js';
import { print, printJson } from './output.js';
import { reportEnd } from './run.js';

export type AskingFlags = FolderFlags & ExecutorFlags & ReadingFlags;

export interface Question<Found> {
  /** A folder or a zip, and what else a study would say of it. Comparing two texts can do without, and seams have none. */
  corpus?: Omit<StudyCorpus, 'name'>;
  study: QuestionKeys;
  kind: Kind<Found>;
  json(results: Found, report: string): unknown;
  lines(results: Found): string[];
}

export async function ask<Found>(
  { corpus, study, kind, json, lines }: Question<Found>,
  flags: AskingFlags,
): Promise<void> {
  const { normalise, citations, metadata } = flags;
  const corpora = corpus && [{ name: corpusName(corpus.path), metadata, ...corpus }];
  const run = await runStudy(
    completeStudy(
      { version: 1, corpora, normalise, citations, ...selectionOf(flags), ...study },
      study.name,
      process.cwd(),
    ),
    {
      workFolder: path.resolve(flags.dir),
      choice: choiceOf({}),
      until: 'report',
      scope: 'all',
      // So that one run names every file that needs mending.
      keepGoing: true,
      host: terminalHost(executorOf(flags)),
      command: flags.commandLine,
    },
  );
  reportEnd(run);
  if (!run.report) return;
  const results = run.store.objects.artifact(kind, run.records.get(run.plan!.evaluate)!.outputs.main);
  if (flags.json) printJson(json(results, run.report.page));
  else print([...lines(results), `Report: ${displayPath(run.report.page)}`].join('\n'));
}
