import { authorshipOf } from '../../lib/attribution/corpus/authorship.js';
import { poseProblems } from '../../lib/attribution/calibrating/validation.js';
import { cutWindows } from '../../lib/attribution/corpus/windows.js';
import { cleanText } from '../../lib/index.js';
import { IMPLEMENTATIONS } from '../../lib/methods/all.js';
import { METHODS } from '../../lib/methods/catalogue.js';
import { corpusFiles } from './rig.js';
import { TREEBANK } from './treebank.js';

export const TREEBANKS = [{ name: 'made.conllu', content: TREEBANK }];

export const AUTHORS = ['Fictus', 'Imaginarius', 'Simulata', 'Umbraticus'];

export const documentsOf = (files) =>
  Object.entries(files).map(([name, content]) => ({ name, author: /(\w+)_/.exec(name)[1], content }));

export const syntheticDocuments = (shape = {}) =>
  documentsOf(corpusFiles('corpus', { authors: AUTHORS, each: 4, ...shape }));

export const levelled = (content) => cleanText(content, { normalise: 'levelled' }).text;

/** All that a method needs to score these documents. */
export function pose(name, documents, options = {}) {
  const method = IMPLEMENTATIONS[name];
  const authorship = authorshipOf(
    documents.map(({ author }) => author),
    [],
    name,
  );
  const corpus = cutWindows(
    documents.map(({ content }) => (METHODS[name].readsPrinted ? content : levelled(content))),
  );
  const tagger = method.trainTagger?.(TREEBANKS);
  return {
    method,
    authorship,
    corpus,
    problems: poseProblems(method, corpus, authorship, { normalise: 'levelled', tagger, ...options }),
  };
}
