import path from 'node:path';
import { InputError } from '../../lib/errors.js';
import { TEXT_EXTENSION } from '../../lib/input/formats/index.js';
import { featureRules } from '../../lib/verifier/settings.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { requireAuthor } from '../corpus/authors.js';
import { openCorpus } from '../corpus/open.js';
import { type SourceFile, textNamer } from '../corpus/source-files.js';
import { isChosen } from '../study/choice.js';
import { cleanTask, type PlanContext, type Planned } from '../tasks/context.js';

/** Evaluate works straight from the cleaned texts. */
export function planExploration(context: PlanContext): Planned<'evaluate/explore'> {
  const { study, root, choice, notify, forEvaluation } = context;
  const listed = study.corpora.find(({ name }) => isChosen(choice, 'corpus', name))!;
  const corpus = openCorpus(listed, root, notify);
  const { functionWords, ...options } = study.explore!;
  const zeta = options.zeta?.map((author) => requireAuthor(corpus, author));
  if (zeta && zeta[0] === zeta[1])
    throw new InputError(
      `${displayPath(corpus.folder)}: Zeta contrasts two authors, and ${zeta[0]} is named twice. Name another.`,
    );
  const inputsOf = (name: string, file: SourceFile): { text: string; printed: string; notes: string } => {
    const task = cleanTask(context, name, file, true);
    return {
      text: forEvaluation(task, 'text', `${task.id}, text`),
      printed: forEvaluation(task, 'printed', `${task.id}, printed`),
      notes: forEvaluation(task, 'notes'),
    };
  };
  const nameOf = textNamer();
  const disputed = study.disputed
    .filter((text) => text.corpus === corpus.name)
    .map(({ path: relative, label }) => {
      const location = path.resolve(root, relative);
      const file = nameOf(location);
      return { file, name: label ?? file.replace(TEXT_EXTENSION, ''), ...inputsOf(file, { location }) };
    });
  // A text that is named as disputed is drawn once, as that, also if it lies in the corpus.
  const places = study.disputed.map((text) => path.resolve(root, text.path));
  const known = corpus.documents
    .filter(({ location }) => !places.includes(location))
    .map((document) => ({
      file: document.name,
      name: document.name.replace(TEXT_EXTENSION, ''),
      author: document.author,
      ...inputsOf(`${corpus.name}/${document.name}`, document),
    }));
  const { name, title, synthetic, normalise, words, distance } = study;
  const params = {
    study: { name, title, synthetic, normalise },
    complete: true,
    corpus: {
      name: corpus.name,
      miscellanies: corpus.miscellanies,
      verifiers: [],
      documents: known.map(({ file, author, notes }) => ({ name: file, author, notes })),
    },
    texts: [...known, ...disputed],
    options: {
      ...options,
      words,
      distance,
      zeta,
      isLevelled: normalise === 'levelled',
      only: functionWords
        ? featureRules({ ...study, features: ['function_words'] }).functionWords
        : undefined,
    },
  };
  return { params };
}
