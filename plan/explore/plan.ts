import { aboutFile, InputError } from '../../lib/errors.js';
import { TEXT_EXTENSION } from '../../lib/input/formats/index.js';
import { featureRules } from '../../lib/verifier/settings.js';
import { displayPath } from '../../pipeline/files/walk.js';
import { outputOf } from '../../pipeline/tasks/task.js';
import { requireAuthor } from '../corpus/authors.js';
import { labelOf, titleOf, withTitles } from '../corpus/labels.js';
import { disputedTexts, inCorpus, openCorpus } from '../corpus/open.js';
import type { NamedText } from '../corpus/source-files.js';
import { isChosen } from '../study/choice.js';
import { cleanTask, corpusPlan, type PlanContext, type Planned, textPlan } from '../tasks/context.js';
import type { ParamsOf } from '../tasks/steps.js';
import { assertFewTexts } from './few-texts.js';

/** Evaluate works straight from the cleaned texts. */
export function planExploration(context: PlanContext): Planned<'evaluate/explore'> {
  const { study, root, choice, forEvaluation } = context;
  const listed = study.corpora.find(({ name }) => isChosen(choice, 'corpus', name))!;
  const corpus = openCorpus(context, listed);
  const { functionWords, ...options } = study.explore!;
  const zeta = options.zeta?.map((author) => requireAuthor(corpus, author));
  if (zeta && zeta[0] === zeta[1])
    throw new InputError(
      `${displayPath(corpus.folder)}: Zeta contrasts two authors, and ${zeta[0]} is named twice. Name another.`,
    );
  const drawn = (
    name: string,
    file: NamedText,
    author?: string,
  ): ParamsOf<'evaluate/explore'>['texts'][number] => {
    const task = cleanTask(context, file, true);
    const text = forEvaluation(outputOf(task, 'text'), { corpus: corpus.name }, `${task.id}, text`);
    return {
      name,
      author,
      text,
      printed: forEvaluation(outputOf(task, 'printed'), {}, `${task.id}, printed`),
    };
  };
  const disputed = disputedTexts(study, root).filter((text) => text.corpus === corpus.name);
  // A text that is named as disputed is drawn once, as that, also if it lies in the corpus.
  const documents = corpus.documents.filter(
    ({ location }) => !disputed.some((text) => text.location === location),
  );
  if (options.sample === undefined && !(listed.skipUnreadable ?? study.skipUnreadable))
    aboutFile(corpus.name, () => assertFewTexts(documents, disputed.length));
  const bare = (file: string): string => file.replace(TEXT_EXTENSION, '');
  const { name, title, synthetic, normalise, words, distance, culling, charNgrams, wordNgrams } = study;
  const { window, windowStep } = study;
  const only = functionWords
    ? featureRules({ ...study, features: ['function_words'] }).functionWords
    : undefined;
  const params = {
    study: { name, title, synthetic, normalise },
    complete: true,
    corpus: corpusPlan(context, { ...corpus, documents }, [], true),
    disputed: disputed.map((text) => textPlan(context, text)),
    texts: [
      ...documents.map((file) => ({
        ...drawn(bare(file.name), inCorpus(corpus, file), file.author),
        label: labelOf(file),
      })),
      ...disputed.map((text) => ({
        ...drawn(text.label ?? bare(text.name), text),
        label: text.label ? undefined : titleOf(text, corpus.documents),
      })),
    ],
    options: {
      ...options,
      ...context.lists,
      culling,
      charNgrams,
      wordNgrams,
      window,
      windowStep,
      words,
      distance,
      zeta,
      normalise,
      only,
    },
  };
  return { params, texts: withTitles(disputed, [corpus]) };
}
