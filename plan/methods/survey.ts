import path from 'node:path';
import { LIBRARY_NEEDS_CORPUS } from '../../lib/attribution/corpus/resolve.js';
import { InputError } from '../../lib/errors.js';
import { listed } from '../../lib/general/phrases.js';
import { setting } from '../../lib/general/settings.js';
import { COMPARING_METHODS, type MethodName, METHODS } from '../../lib/methods/catalogue.js';
import { listDocuments } from '../corpus/documents.js';
import { disputedTexts, openCorpus, type OpenedCorpus } from '../corpus/open.js';
import { type NamedText, textNamer } from '../corpus/source-files.js';
import { isChosen } from '../study/choice.js';
import type { PlanContext } from '../tasks/context.js';
import { openLibrary } from './library.js';

/** The files that the chosen part of a study of methods needs, as they are on disk now. */
export interface MethodSurvey {
  methods: MethodName[];
  corpora: (OpenedCorpus & { without?: string[] })[];
  library?: OpenedCorpus;
  disputed: (NamedText & { label: string; corpus: string; author?: string })[];
  pairs: { texts: NamedText[]; corpus: string; without?: string[] }[];
  controls: NamedText[];
  isComplete: boolean;
}

export function surveyMethods(context: PlanContext): MethodSurvey {
  const { study, root, choice, notify } = context;
  const hasCorpora = study.corpora.length > 0;
  if (!hasCorpora && study.library)
    throw new InputError(`${study.origin}: library: ${LIBRARY_NEEDS_CORPUS}.`);
  const library = openLibrary(context);
  const nameOf = textNamer();
  const named = (relative: string): NamedText => {
    const location = path.resolve(root, relative);
    return { name: nameOf(location), location };
  };
  const chosen = study.corpora.filter(({ name }) => isChosen(choice, 'corpus', name));
  const corpora = chosen
    .filter(
      ({ name }) =>
        study.leaveOneOut || [...study.disputed, ...study.pairs].some(({ corpus }) => corpus === name),
    )
    .map((corpus) => {
      const asked = study.disputed.find((text) => text.corpus === corpus.name)?.author;
      // A folder of one author's works is a corpus. Without a library or a name, that would be a guess.
      const soleAuthor = asked ?? (library && path.parse(path.resolve(root, corpus.path)).name);
      const ifUnnamed = soleAuthor
        ? { soleAuthor }
        : { advice: `If all are by one author, name them to attribute with ${setting('author')} instead.` };
      return { ...openCorpus(context, corpus, ifUnnamed), without: corpus.without };
    });
  if (hasCorpora && corpora.length === 0)
    throw new InputError(
      `${study.origin}: there is nothing to compute. Add a disputed text, or set leaveOneOut to true.`,
    );

  const isOpen = ({ corpus }: { corpus: string }): boolean =>
    !hasCorpora || corpora.some(({ name }) => name === corpus);
  const disputed = disputedTexts(study, root, nameOf)
    .map((text) => ({ ...text, label: text.label ?? text.name }))
    .filter(isOpen);
  const pairs = study.pairs
    .map((pair) => ({ ...pair, texts: [pair.first, pair.second].map(named) }))
    .filter(isOpen);
  const controls = study.controls
    ? listDocuments(path.resolve(root, study.controls), notify, { isAnonymous: true })
    : [];
  const methods = study.methods!.filter((method) => isChosen(choice, 'method', method));
  if (pairs.length > 0 && !study.methods!.some((method) => METHODS[method].pairs))
    throw new InputError(
      `${study.origin}: ${listed(study.methods!)} cannot compare two texts. Use ${COMPARING_METHODS.join(' or ')}.`,
    );
  return {
    methods,
    corpora,
    library,
    disputed,
    pairs,
    controls: controls.map((control) => ({ ...control, name: nameOf(control.location) })),
    isComplete: methods.length === study.methods!.length && chosen.length === study.corpora.length,
  };
}
