import { InputError } from '../../lib/errors.js';
import { setting } from '../../lib/general/settings.js';
import { nearestNames } from '../../lib/general/suggestions.js';
import type { LearnerName } from '../../lib/learners/catalogue.js';
import { UsageError } from '../../pipeline/errors.js';
import { authorCalled } from '../../lib/input/author-names.js';
import { assertVerifiable, requireAuthor } from '../corpus/authors.js';
import type { CorpusContext } from '../corpus/open.js';
import { type Choice, isChosen } from '../study/choice.js';
import { assertValidatable, surveyCorpus, type SurveyedCorpus } from './survey-corpus.js';
import { type SurveyedText, surveyTexts } from './survey-texts.js';

/** The files that the chosen part of a study needs, as they are on disk now. */
export interface Survey {
  corpora: SurveyedCorpus[];
  learners: LearnerName[];
  disputed: SurveyedText[];
  isComplete: boolean;
}

export function surveyStudy(context: CorpusContext, typed: Choice): Survey {
  const { study, root } = context;
  const corpora = study.corpora
    .filter(({ name }) => isChosen(typed, 'corpus', name))
    .map((corpus) => surveyCorpus(context, corpus));
  const choice = {
    ...typed,
    author: typed.author.map(
      (name) =>
        authorCalled(
          corpora.flatMap(({ documents }) => documents),
          name,
        ) ?? name,
    ),
  };
  const known = [...new Set(corpora.flatMap(({ verifiers }) => verifiers))];
  for (const author of choice.author.filter((name) => !known.includes(name))) {
    const home = corpora.find(({ documents }) => documents.some((document) => document.author === author));
    if (home) assertVerifiable(home.folder, home.documents, author);
    throw new UsageError(
      `${setting('author')}: this study has no verifier for "${author}". The nearest names are ${nearestNames(author, known)}.`,
    );
  }

  const allTexts = surveyTexts(study, root).map((text) => {
    const corpus = corpora.find(({ name }) => name === text.corpus);
    return corpus ? { ...text, author: requireAuthor(corpus, text.author) } : text;
  });
  const disputed = allTexts.filter(
    (text) =>
      isChosen(choice, 'corpus', text.corpus) &&
      isChosen(choice, 'author', text.author) &&
      isChosen(choice, 'learner', text.learner),
  );
  for (const text of disputed) {
    const { folder, documents } = corpora.find(({ name }) => name === text.corpus)!;
    assertVerifiable(folder, documents, text.author);
  }
  const learners = study.learners.filter((learner) => isChosen(choice, 'learner', learner));
  const chosen = corpora.map((corpus) => ({
    ...corpus,
    validated: corpus.validated.filter((author) => isChosen(choice, 'author', author)),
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
