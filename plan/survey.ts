import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../lib/errors.js';
import type { LearnerName } from '../lib/learners/catalogue.js';
import type { StudyCorpus } from '../schemas/source/study.js';
import { UsageError } from '../pipeline/errors.js';
import { displayPath, isFolder } from '../pipeline/files/walk.js';
import { type DocumentFile, documentsByAuthor, listDocuments } from './corpus-folder.js';
import type { Study } from './load.js';
import { nearestNames } from './suggestions.js';

/** The part of a study to run; an empty list means all. */
export interface Choice {
  corpus: string[];
  author: string[];
  learner: string[];
}

export interface SurveyedCorpus {
  name: string;
  folder: string;
  documents: DocumentFile[];
  miscellanies: string[];
  verifiers: string[];
  /** The verifiers to validate in this run. */
  validated: string[];
}

export interface SurveyedText {
  name: string;
  label: string;
  location: string;
  corpus: string;
  author: string;
  learner: LearnerName;
  paragraphs: { number: number; name: string; location: string }[];
}

/** The files that the chosen part of a study needs, as they are on disk now. */
export interface Survey {
  corpora: SurveyedCorpus[];
  learners: LearnerName[];
  disputed: SurveyedText[];
  isComplete: boolean;
}

export function surveyStudy(
  study: Study,
  root: string,
  choice: Choice,
  notify: (message: string) => void,
): Survey {
  const isChosen = (key: keyof Choice, name: string): boolean =>
    choice[key].length === 0 || choice[key].includes(name);
  const corpora = study.corpora
    .filter(({ name }) => isChosen('corpus', name))
    .map((corpus) => surveyCorpus(study, corpus, path.resolve(root, corpus.path), notify));
  const known = [...new Set(corpora.flatMap(({ verifiers }) => verifiers))];
  for (const author of choice.author.filter((name) => !known.includes(name))) {
    const home = corpora.find(({ documents }) => documents.some((document) => document.author === author));
    if (home) assertVerifiable(home.folder, home.documents, author);
    throw new UsageError(
      `--author: this study has no verifier for "${author}". The nearest names are ${nearestNames(author, known)}.`,
    );
  }

  const allTexts = surveyTexts(study, root);
  const disputed = allTexts.filter(
    (text) =>
      isChosen('corpus', text.corpus) && isChosen('author', text.author) && isChosen('learner', text.learner),
  );
  for (const text of disputed) {
    const { folder, documents } = corpora.find(({ name }) => name === text.corpus)!;
    assertVerifiable(folder, documents, text.author);
  }
  const learners = study.learners.filter((learner) => isChosen('learner', learner));
  const chosen = corpora.map((corpus) => ({
    ...corpus,
    validated: corpus.validated.filter((author) => isChosen('author', author)),
  }));
  for (const corpus of chosen) for (const author of corpus.validated) assertValidatable(corpus, author);
  const isComplete =
    corpora.length === study.corpora.length &&
    learners.length === study.learners.length &&
    disputed.length === allTexts.length &&
    chosen.every(({ validated }, index) => validated.length === corpora[index].validated.length);
  const needed = chosen.filter(
    ({ name, validated }) => validated.length > 0 || disputed.some(({ corpus }) => corpus === name),
  );
  if (needed.length === 0)
    throw new InputError(
      `${study.origin}: there is nothing to compute. Add a disputed text, or set leaveOneOut to true.`,
    );
  return { corpora: needed, learners, disputed, isComplete };
}

/** What can be checked before any data is there. */
export function assertChoiceIsKnown(study: Study, choice: Choice): void {
  const known = {
    corpus: study.corpora.map(({ name }) => name),
    learner: [...study.learners, ...study.disputed.map(({ learner }) => learner)],
  };
  for (const key of ['corpus', 'learner'] as const) {
    const names: string[] = [...new Set(known[key])];
    const unknown = choice[key].find((name) => !names.includes(name));
    if (unknown !== undefined)
      throw new UsageError(`--${key}: expected one of ${nearestNames(unknown, names)}, found "${unknown}".`);
  }
}

function surveyCorpus(
  study: Study,
  corpus: StudyCorpus,
  folder: string,
  notify: (message: string) => void,
): SurveyedCorpus {
  const documents = listDocuments(folder, notify);
  const miscellanies = corpus.miscellanies ?? [];
  const byAuthor = documentsByAuthor(documents);
  const named = corpus.authors?.map((author) => author.normalize('NFC'));
  for (const author of named ?? []) assertVerifiable(folder, documents, author);
  const verifiers = [...byAuthor.keys()].filter((author) =>
    named ? named.includes(author) : byAuthor.get(author)!.length >= 2 && !miscellanies.includes(author),
  );
  if (study.leaveOneOut && !named && verifiers.length === 0) {
    throw new InputError(
      `${displayPath(folder)}: no author has two documents, so none can have a verifier. Add texts, or split long works into their books.`,
    );
  }
  return {
    name: corpus.name,
    folder,
    documents,
    miscellanies,
    verifiers,
    validated: study.leaveOneOut ? verifiers : [],
  };
}

function assertVerifiable(folder: string, documents: DocumentFile[], author: string): void {
  const byAuthor = documentsByAuthor(documents);
  const own = byAuthor.get(author);
  if (!own) {
    throw new InputError(
      `${displayPath(folder)}: it has no author "${author}". The nearest names are ${nearestNames(author, [...byAuthor.keys()])}.`,
    );
  }
  if (own.length === 1) {
    throw new InputError(
      `${displayPath(own[0].location)}: this is the only document by ${author}, and a verifier needs at least two. Add another, or split this one into its books.`,
    );
  }
  if (byAuthor.size === 1) {
    throw new InputError(
      `${displayPath(folder)}: it has no other author than ${author}, so there is nothing to compare with. Add texts by others of the same period and genre.`,
    );
  }
}

function assertValidatable({ folder, documents }: SurveyedCorpus, author: string): void {
  assertVerifiable(folder, documents, author);
  const others = documents.filter((document) => document.author !== author);
  if (others.length >= 2) return;
  throw new InputError(
    `${displayPath(others[0].location)}: this is the only document not by ${author}, so it cannot be left out. Add texts by other authors.`,
  );
}

function surveyTexts(study: Study, root: string): SurveyedText[] {
  const locations = new Map<string, string>();
  // Results name a text by its file alone; a second file of the same name gets a number.
  const nameOf = (location: string): string => {
    const base = path.basename(location).normalize('NFC');
    let name = base;
    for (let copy = 2; (locations.get(name) ?? location) !== location; copy++) name = `${base} (${copy})`;
    locations.set(name, location);
    return name;
  };
  return study.disputed.map(({ corpus, author, learner, label, ...paths }) => {
    const location = path.resolve(root, paths.path);
    const name = nameOf(location);
    const numbered = paths.paragraphs ? numberedFiles(path.resolve(root, paths.paragraphs)) : [];
    const paragraphs = numbered.map((file) => ({ ...file, name: nameOf(file.location) }));
    return {
      name,
      label: label ?? name,
      location,
      corpus,
      author: author.normalize('NFC'),
      learner,
      paragraphs,
    };
  });
}

function numberedFiles(pattern: string): { number: number; location: string }[] {
  const folder = path.dirname(pattern);
  const [prefix, suffix = ''] = path.basename(pattern).split('*');
  return (isFolder(folder) ? fs.readdirSync(folder).sort() : [])
    .filter((name) => name.startsWith(prefix) && name.endsWith(suffix))
    .map((name) => ({
      digits: name.slice(prefix.length, name.length - suffix.length),
      location: path.join(folder, name),
    }))
    .filter(({ digits }) => /^\d+$/.test(digits))
    .map(({ digits, location }) => ({ number: Number(digits), location }))
    .sort((a, b) => a.number - b.number);
}
