import fs from 'node:fs';
import path from 'node:path';
import { REFERENCE_WRITERS } from '../../lib/attribution/close/writers.js';
import { aboutFile, InputError } from '../../lib/errors.js';
import { authorCalled } from '../../lib/input/author-names.js';
import type { FileWarning } from '../../lib/input/text-warnings.js';
import { PAGE_DIGESTS } from '../../lib/library/built-in.js';
import { readCases } from '../../lib/library/cases.js';
import { trueAuthorFinder } from '../../lib/library/true-authors.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { outputOf } from '../../pipeline/tasks/task.js';
import type { DocumentFile } from '../corpus/documents.js';
import { inCorpus } from '../corpus/open.js';
import { type NamedText, readSource } from '../corpus/source-files.js';
import { isChosen } from '../study/choice.js';
import { BUILT_IN_FOLDER } from '../study/load.js';
import { type PlanContext, type Planned, textPlan } from '../tasks/context.js';
import { builtInText, openLibrary } from './library.js';
import { MethodQuestions } from './questions.js';

/** Each case is a corpus of the claimed author's secure works, and one disputed text. */
export function planSettled(context: PlanContext): Planned<'evaluate/settled'> {
  const { study, choice, forEvaluation, notify } = context;
  const library = openLibrary(context)!;
  const methods = study.methods!.filter((method) => isChosen(choice, 'method', method));
  const warnings: FileWarning[] = [];
  const remark = (table: string, message: string): void => {
    notify(`Note on ${displayPath(table)}: ${message}.`);
    warnings.push({ file: path.basename(table), code: 'table-of-cases', message });
  };
  const all = study.cases!.flatMap((table) => {
    const { cases, remarks } = aboutFile(displayPath(table), () =>
      readCases(readSource({ location: table })),
    );
    for (const message of remarks) remark(table, message);
    return cases.map((each) => ({ ...each, table }));
  });
  const twice = all.find(({ name }, at) => all.findIndex((other) => other.name === name) < at);
  if (twice)
    throw new InputError(
      `${displayPath(twice.table)}: ${twice.name}: another case has this name. Rename one.`,
    );
  const trueAuthors = trueAuthorFinder([
    ...new Set([...library.documents.map(({ author }) => author), ...REFERENCE_WRITERS]),
  ]);
  const leftOut: Planned<'evaluate/settled'>['params']['leftOut'] = [];
  const cases = all.map(({ name, claimed, isGenuine, kind, files, known, without, table }) => {
    const textOf = (title: string, parts: string[]): NamedText & { bytes: number } =>
      aboutFile(`${displayPath(table)}: ${name}`, () => caseText(title, parts, path.dirname(table)));
    const documents = known.map(({ work, files: parts }): DocumentFile => ({
      ...textOf(work, parts),
      author: claimed,
      title: work,
      language: 'latin',
    }));
    const isBuiltIn = table === path.join(BUILT_IN_FOLDER, 'settled.tsv');
    const { authors, remarks } = aboutFile(`${displayPath(table)}: ${name}`, () =>
      trueAuthors(without, !isBuiltIn),
    );
    for (const message of remarks) remark(table, `${name}: ${message}`);
    // The claimed author is left out of the library in any case, and must stay in the corpus.
    const others = authors.filter((author) => !authorCalled(documents, author));
    const corpus = { name, folder: table, documents, miscellanies: [], without: others };
    const text = textOf(name, files);
    const planners = methods.map(
      (method) => new MethodQuestions(context, method, { corpus, library, texts: [text] }),
    );
    leftOut.push(forEvaluation(outputOf(planners[0].library!.inputs.strangers, 'warnings')));
    const own = [text, ...documents.map((document) => inCorpus(corpus, document))].filter(
      ({ pages }) => !pages,
    );
    return {
      name,
      claimed,
      isGenuine,
      kind,
      fitsCloseRatio: isBuiltIn,
      texts: own.map((each) => textPlan(context, each)),
      attributions: planners.map((planner, at) =>
        forEvaluation(planner.judgement(text, claimed, []), { corpus: name, learner: methods[at] }),
      ),
    };
  });
  const { name, title, synthetic } = study;
  return {
    params: {
      study: { name, title, synthetic },
      complete: methods.length === study.methods!.length,
      methods,
      cases,
      leftOut,
      warnings,
    },
  };
}

/** A file beside the table, or else pages of the built-in library. */
function caseText(name: string, files: string[], folder: string): NamedText & { bytes: number } {
  // The table's reader composes accents, and a file's name may have them apart.
  const location = [files[0], files[0].normalize('NFD')]
    .map((file) => path.resolve(folder, file))
    .find((file) => fs.existsSync(file));
  if (files.length === 1 && location) return { name, location, bytes: fs.statSync(location).size };
  const unknown = files.find((file) => !PAGE_DIGESTS.has(file));
  if (unknown === undefined) return builtInText(name, files);
  throw new InputError(
    fs.existsSync(path.resolve(folder, unknown))
      ? `${name} has several files of your own. Join them into one.`
      : `${unknown} is neither beside the table nor in the built-in library. Check the path.`,
  );
}
