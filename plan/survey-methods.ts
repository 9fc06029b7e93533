import path from 'node:path';
import { InputError } from '../lib/errors.js';
import { listed } from '../lib/general/phrases.js';
import { COMPARING_METHODS, type MethodName, METHODS } from '../lib/methods/catalogue.js';
import { type Choice, isChosen } from './choice.js';
import { type DocumentFile, documentsByAuthor, listDocuments, listTexts } from './corpus-folder.js';
import type { Study } from './load.js';
import { assertAuthorIsKnown } from './survey-corpus.js';
import { textNamer } from './survey-texts.js';

export interface LinedUpCorpus {
  name: string;
  folder: string;
  documents: DocumentFile[];
  miscellanies: string[];
}

export interface NamedText {
  name: string;
  location: string;
}

/** The files that the chosen part of a study of methods needs, as they are on disk now. */
export interface MethodSurvey {
  methods: MethodName[];
  corpora: LinedUpCorpus[];
  disputed: (NamedText & { label: string; corpus: string; author?: string })[];
  pairs: { texts: NamedText[]; corpus: string; without: string[] }[];
  controls: NamedText[];
  isComplete: boolean;
}

export function surveyMethods(
  study: Study,
  root: string,
  choice: Choice,
  notify: (message: string) => void,
): MethodSurvey {
  const nameOf = textNamer();
  const named = (relative: string): NamedText => {
    const location = path.resolve(root, relative);
    return { name: nameOf(location), location };
  };
  const isInChosenCorpus = ({ corpus }: { corpus: string }): boolean => isChosen(choice, 'corpus', corpus);
  const disputed = study.disputed
    .map(({ path: relative, label, corpus, author }) => ({
      ...named(relative),
      corpus,
      label: label ?? named(relative).name,
      author: author?.normalize('NFC'),
    }))
    .filter(isInChosenCorpus);
  const pairs = study.pairs
    .map(({ first, second, corpus, without = [] }) => ({
      texts: [first, second].map(named),
      corpus,
      without: without.map((name) => name.normalize('NFC')),
    }))
    .filter(isInChosenCorpus);
  const chosen = study.corpora.filter(({ name }) => isChosen(choice, 'corpus', name));
  const corpora = chosen
    .filter(({ name }) => study.leaveOneOut || [...disputed, ...pairs].some(({ corpus }) => corpus === name))
    .map(({ name, path: relative, miscellanies = [] }) => {
      const folder = path.resolve(root, relative);
      return { name, folder, miscellanies, documents: listDocuments(folder, notify) };
    });
  if (corpora.length === 0)
    throw new InputError(
      `${study.origin}: there is nothing to compute. Add a disputed text, or set leaveOneOut to true.`,
    );

  for (const { name, folder, documents, miscellanies } of corpora) {
    const mentioned = [
      ...miscellanies,
      ...disputed.flatMap(({ corpus, author }) => (corpus === name && author ? author : [])),
      ...pairs.flatMap(({ corpus, without }) => (corpus === name ? without : [])),
    ];
    for (const author of mentioned)
      assertAuthorIsKnown(folder, [...documentsByAuthor(documents).keys()], author);
  }
  const methods = study.methods!.filter((method) => isChosen(choice, 'method', method));
  if (pairs.length > 0 && !study.methods!.some((method) => METHODS[method].pairs))
    throw new InputError(
      `${study.origin}: ${listed(study.methods!)} cannot compare two texts. Use ${COMPARING_METHODS.join(' or ')}.`,
    );
  return {
    methods,
    corpora,
    disputed,
    pairs,
    controls: study.controls ? listTexts(path.resolve(root, study.controls), notify).map(named) : [],
    isComplete: methods.length === study.methods!.length && chosen.length === study.corpora.length,
  };
}
