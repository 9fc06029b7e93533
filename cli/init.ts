import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../lib/errors.js';
import { counted, listed } from '../lib/general/phrases.js';
import { DEFAULT_METHOD } from '../lib/methods/catalogue.js';
import { UsageError } from '../pipeline/errors.js';
import { createAtomically, writeIfChanged } from '../pipeline/files/atomic.js';
import { PACKAGE_FOLDER } from '../pipeline/files/installation.js';
import { displayPath } from '../pipeline/files/walk.js';
import { Store } from '../pipeline/store/store.js';
import { firstViolation } from '../pipeline/store/validation.js';
import { snapshots } from '../plan/corpus/source-files.js';
import { planStudy } from '../plan/plan-study.js';
import { completeStudy, type Study } from '../plan/study/load.js';
import { subjectOf } from '../plan/study/questions.js';
import { describeViolation } from '../plan/study/settings-file.js';
import { Readings } from '../plan/tasks/readings.js';
import type { ParamsOf } from '../plan/tasks/steps.js';
import { surveyStudy } from '../plan/verifier/survey.js';
import { STUDY } from '../schemas/source/study.js';
import { type QuestionName, readInitOptions, withInitOptions } from './init-options.js';
import { startingIn, studyKeys } from './init-study.js';
import { choiceOf } from './options.js';
import { print, printJson, warn } from './output.js';

const SCHEMA_FILE = 'study.schema.json';

interface Summary {
  json: { documents: number; verifiers?: string[]; question?: QuestionName };
  /** What follows the count of documents. */
  text: string;
}

export function addInitCommand(program: Command): void {
  withInitOptions(program.command('init').description('write a study file for a folder of texts'))
    .argument('[corpus-dir]', 'a folder or zip of texts whose authors are known', '.')
    .action((corpus: string, _flags: unknown, command: Command) => init(corpus, command));
}

function init(corpus: string, command: Command): void {
  const { question, flags } = readInitOptions(command);
  const file = path.resolve(flags.output ?? path.join(flags.dir, 'study.json'));
  const shown = displayPath(file);
  if (fs.existsSync(file))
    throw new InputError(
      `${shown}: it exists already, and is left as it is. Name another file with --output.`,
    );
  const keys = studyKeys(question, corpus, flags);
  const violation = firstViolation(STUDY, keys);
  if (violation) throw new UsageError(`init: ${describeViolation(violation)}`);
  for (const text of flags.disputed ?? []) fs.accessSync(text);
  const study = completeStudy(keys, 'init', process.cwd());
  const { json, text } =
    question === 'verify' ? tryVerifier(study) : tryPlan(study, question, path.resolve(flags.dir));

  // The schema is copied, since the place of an installed package differs from machine to machine.
  const folder = path.dirname(file);
  writeIfChanged(
    path.join(folder, SCHEMA_FILE),
    fs.readFileSync(path.join(PACKAGE_FOLDER, 'schemas', SCHEMA_FILE)),
  );
  const written = { $schema: `./${SCHEMA_FILE}`, ...startingIn(folder, keys) };
  createAtomically(file, `${JSON.stringify(written, undefined, 2)}\n`);
  if (flags.json) printJson({ study: file, ...json });
  else
    print(
      `Wrote ${shown}: ${counted(json.documents, 'document')}, ${text}\nRun it with: medlatin run ${shown}`,
    );
}

function tryVerifier(study: Study): Summary {
  const [{ documents, verifiers }] = surveyStudy(
    { study, root: study.folder, notify: warn },
    choiceOf({}),
  ).corpora;
  const texts = study.disputed.map((text) => text.path);
  const asked =
    texts.length > 0
      ? `Did ${verifiers[0]} write ${subjectOf(texts)}?`
      : 'How well is each of these authors told from the others?';
  const lines = [
    `with verifiers for ${verifiers.join(', ')}.`,
    `It asks what \`verify\` does: ${asked}`,
    "This is the paper's verifier. It is not what `attribute` uses, and may answer otherwise.",
    `For that one, run init with --method ${DEFAULT_METHOD} and another --output.`,
  ];
  return { json: { documents: documents.length, verifiers }, text: lines.join('\n') };
}

/** Planning refuses what a run would refuse before its first task. It stores and downloads nothing. */
function tryPlan(study: Study, question: QuestionName, workFolder: string): Summary {
  const snapshot = snapshots();
  const readings = new Readings(new Store(workFolder), { study, snapshot, workFolder }, false);
  const { evaluate } = planStudy(study, {
    workFolder,
    choice: choiceOf({}),
    snapshot,
    readings,
    notify: warn,
  });
  const params = evaluate.params as ParamsOf<'evaluate/methods'> | ParamsOf<'evaluate/explore'>;
  const { documents } = 'corpus' in params ? params.corpus : params.corpora[0];
  const means = study.methods ? `for ${listed(study.methods)}` : 'to draw';
  return {
    json: { documents: documents.length, question },
    text: `${means}.\nIt asks what \`${question}\` does: ${study.title}`,
  };
}
