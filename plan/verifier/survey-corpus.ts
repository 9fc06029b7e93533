import { InputError } from '../../lib/errors.js';
import { displayPath } from '../../pipeline/files/walk.js';
import type { StudyCorpus } from '../../schemas/source/study.js';
import { assertVerifiable, requireAuthor } from '../corpus/authors.js';
import { documentsByAuthor } from '../corpus/documents.js';
import { type CorpusContext, openCorpus, type OpenedCorpus } from '../corpus/open.js';

export interface SurveyedCorpus extends OpenedCorpus {
  verifiers: string[];
  /** The verifiers to validate in this run. */
  validated: string[];
}

export function surveyCorpus(context: CorpusContext, corpus: StudyCorpus): SurveyedCorpus {
  const opened = openCorpus(context, corpus);
  const { folder, documents, miscellanies } = opened;
  const byAuthor = documentsByAuthor(documents);
  const named = corpus.authors?.map((author) => requireAuthor({ folder, documents }, author));
  for (const author of named ?? []) assertVerifiable(folder, documents, author);
  const verifiers = [...byAuthor.keys()].filter((author) =>
    named ? named.includes(author) : byAuthor.get(author)!.length >= 2 && !miscellanies.includes(author),
  );
  if (context.study.leaveOneOut && !named && verifiers.length === 0) {
    throw new InputError(
      `${displayPath(folder)}: no author has two documents, so none can have a verifier. Add texts, or split long works into their books.`,
    );
  }
  return { ...opened, verifiers, validated: context.study.leaveOneOut ? verifiers : [] };
}

export function assertValidatable({ folder, documents }: SurveyedCorpus, author: string): void {
  assertVerifiable(folder, documents, author);
  const others = documents.filter((document) => document.author !== author);
  if (others.length >= 2) return;
  throw new InputError(
    `${displayPath(others[0].location)}: this is the only document not by ${author}, so it cannot be left out. Add texts by other authors.`,
  );
}
