// The keys of the study that a question is, whether a command or the page asks it.
import path from 'node:path';
import type { StudyFile } from '../../schemas/source/study.js';

export type QuestionKeys = Omit<StudyFile, 'version'> & { name: string };

export const corpusName = (folder: string): string => path.basename(path.resolve(folder)) || 'corpus';

export const subjectOf = (texts: string[]): string =>
  texts.length === 1 ? path.basename(texts[0]) : `these ${texts.length} texts`;

export const whoWrote = (texts: string[], author?: string): QuestionKeys => ({
  name: 'attribute',
  title: `${author ? `Did ${author} write` : 'Who wrote'} ${subjectOf(texts)}?`,
  disputed: texts.map((text) => ({ path: text, author })),
});

export const byOneHand = (first: string, second: string, without?: string[]): QuestionKeys => ({
  name: 'compare',
  title: `Are ${path.basename(first)} and ${path.basename(second)} by one hand?`,
  pairs: [{ first, second, without }],
});

export const whereSeams = (texts: string[]): QuestionKeys => ({
  name: 'seams',
  title: `Where does the manner of ${subjectOf(texts)} change?`,
  seams: true,
  disputed: texts.map((text) => ({ path: text })),
});

export const firstLook = (corpus: string, texts: string[]): QuestionKeys => ({
  name: 'explore',
  title: `A first look at ${corpusName(corpus)}`,
  disputed: texts.map((text) => ({ path: text })),
});
