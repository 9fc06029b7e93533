import fs from 'node:fs';
import path from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../lib/errors.js';
import { counted } from '../lib/general/phrases.js';
import { LEARNERS } from '../lib/learners/catalogue.js';
import { DEFAULT_SETTINGS } from '../lib/verifier/settings.js';
import { UsageError } from '../pipeline/errors.js';
import { createAtomically, writeIfChanged } from '../pipeline/files/atomic.js';
import { PACKAGE_FOLDER } from '../pipeline/files/installation.js';
import { displayPath } from '../pipeline/files/walk.js';
import { completeStudy } from '../plan/study/load.js';
import { surveyStudy } from '../plan/verifier/survey.js';
import type { StudyFile } from '../schemas/source/study.js';
import {
  choiceOf,
  type FolderFlags,
  type SelectionFlags,
  selectionOf,
  withFolder,
  withSelection,
} from './options.js';
import { print, printJson, warn } from './output.js';

const SCHEMA_FILE = 'study.schema.json';

interface InitFlags extends FolderFlags, SelectionFlags {
  output?: string;
  author?: string;
  disputed?: string[];
}

export function addInitCommand(program: Command): void {
  withSelection(withFolder(program.command('init').description('write a study file for a folder of texts')))
    .argument('[corpus-dir]', 'a folder of texts whose authors are known', '.')
    .option('-o, --output <file>', 'the file to write (default: study.json in the work folder)')
    .option('--author <name>', 'the author in question')
    .option('--disputed <text...>', 'disputed texts, judged for --author')
    .action(init);
}

function init(corpusFolder: string, { dir, output, author, disputed = [], json, ...flags }: InitFlags): void {
  const file = path.resolve(output ?? path.join(dir, 'study.json'));
  if (fs.existsSync(file))
    throw new InputError(
      `${displayPath(file)}: it exists already, and is left as it is. Name another file with --output.`,
    );
  if (disputed.length > 0 && !author)
    throw new UsageError('--disputed needs --author, the author in question.');
  for (const text of disputed) fs.accessSync(text);
  const folder = path.dirname(file);
  const relative = (location: string): string =>
    path.relative(folder, path.resolve(location)).split(path.sep).join('/') || '.';
  const name =
    path
      .basename(path.resolve(corpusFolder))
      .replace(/^\.+|\\/g, '')
      .slice(0, 100) || 'corpus';
  const { features, selectionRatio, classWeights, segmentSentences, minSentenceWords, abbreviations } =
    DEFAULT_SETTINGS;
  const keys: StudyFile & { name: string } = {
    $schema: `./${SCHEMA_FILE}`,
    version: 1,
    name,
    title: `Authorship in ${name}`,
    corpora: [{ name, path: relative(corpusFolder), ...(author && { authors: [author] }) }],
    ...selectionOf(flags),
    disputed: disputed.map((text) => ({ path: relative(text), author: author! })),
    protocol: 'as-described',
    learners: ['lr'],
    grids: { lr: LEARNERS.lr.grid },
    features,
    selectionRatio,
    classWeights,
    segmentSentences,
    minSentenceWords,
    abbreviations,
  };
  const [{ documents, verifiers }] = surveyStudy(
    { study: completeStudy(keys, displayPath(file), folder), root: folder, notify: warn },
    choiceOf({}),
  ).corpora;

  // The schema is copied, since the place of an installed package differs from machine to machine.
  writeIfChanged(
    path.join(folder, SCHEMA_FILE),
    fs.readFileSync(path.join(PACKAGE_FOLDER, 'schemas', SCHEMA_FILE)),
  );
  createAtomically(file, `${JSON.stringify(keys, undefined, 2)}\n`);
  if (json) printJson({ study: file, documents: documents.length, verifiers });
  else
    print(
      `Wrote ${displayPath(file)}: ${counted(documents.length, 'document')}, with verifiers for ${verifiers.join(', ')}.\nRun it with: medlatin run ${displayPath(file)}`,
    );
}
