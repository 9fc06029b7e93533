import { aboutFile, InputError } from '../../errors.js';
import { without } from '../../general/groups.js';
import { overlapsOf } from '../../library/strangers.js';
import { IMPLEMENTATIONS } from '../../methods/all.js';
import { COMPARING_METHODS, DEFAULT_METHOD, type MethodName, METHODS } from '../../methods/catalogue.js';
import { assertCountingFits } from '../../methods/counting-options.js';
import type { ReadingOptions } from '../../methods/method.js';
import type { Windowing } from '../../text/sliding-windows.js';
import type { Document } from '../../verifier/api.js';
import { whyNotMeasurable } from '../corpus/authorship.js';
import { type AttributionModel, type Model, openModel, saveModel } from './saved-model.js';
import { type Findings, findingsOf, type Parts } from '../findings/findings.js';
import { judge } from '../judging/judge.js';
import { comparePair } from '../judging/pairs.js';
import {
  authorsCalled,
  CORPUS,
  type CorpusOptions,
  fit,
  isLatin,
  type ModelOptions,
  type NamedContent,
  prepare,
  type Prepared,
  read,
} from './training.js';
import { poseProblems } from '../calibrating/validation.js';
import { methodWarnings } from '../findings/warnings.js';
import {
  type AttributionAnswer,
  attributionAnswers,
  type BenchmarkAnswer,
  benchmarkAnswers,
  type ComparisonAnswer,
  comparisonAnswer,
} from '../findings/whole-answers.js';
import { compareBeside } from '../library/with-library.js';

type Content = Document['content'];
type TextOptions = { author?: string; controls?: NamedContent[]; name?: string } & Windowing;

/** Trains and calibrates a method, as `medlatin attribute` does. */
export const trainAttributor = (
  documents: readonly Document[],
  options: ModelOptions = {},
): AttributionModel => saveModel(modelOf(prepare(documents, options)));

export const attributeText = (
  model: AttributionModel,
  content: Content,
  options: TextOptions = {},
): AttributionAnswer => attribute(openModel(model), content, options);

function attribute(
  model: Model,
  content: Content,
  { author, controls = [], name = 'text', window, windowStep }: TextOptions = {},
): AttributionAnswer {
  const { authorship, normalise } = model;
  const method = IMPLEMENTATIONS[model.method];
  const asked =
    author === undefined
      ? undefined
      : authorsCalled(
          authorship.candidates.map((each) => authorship.authors[each]),
          author,
          'author',
        )[0];
  const [text, ...others] = [{ name, content }, ...controls].map((each) => read(each, model));
  const windowing = { window, windowStep };
  const attribution = aboutFile(name, () =>
    judge(
      { ...model, method, isLatin: isLatin(model.documents) },
      {
        ...text,
        author: asked,
        windowing,
        controls: others.map((control) => ({ ...control, name: control.file })),
      },
    ),
  );
  const { features } = model.models[0] as { features?: Pick<ReadingOptions, 'tagger'> };
  const found = methodWarnings(method, [text, ...others], { normalise, tagger: features?.tagger });
  const overlaps = overlapsOf(model.librarySketches ?? [], text.notes.sketch).map((work) => ({
    file: name,
    code: 'text-in-library',
    message: `shares its wording with the library’s ${model.joint!.library!.works[work]}, which the model was trained on. Train it again with this text among the disputed`,
  }));
  const about = { corpus: CORPUS, method: model.method };
  return attributionAnswers(
    findings(model, {
      methods: [{ ...model, ...about }],
      attributions: [{ ...about, text, label: name, asked, windowing, attribution }],
      controls: others,
      warnings: [...model.warnings, ...found, ...overlaps],
    }),
  )[0];
}

/** As `medlatin compare`. */
export function compareTexts(
  documents: readonly Document[],
  first: Content,
  second: Content,
  { without = [], ...options }: ModelOptions = {},
): ComparisonAnswer {
  const { method = DEFAULT_METHOD, library } = options;
  const { pairs } = METHODS[method];
  if (!pairs)
    throw new InputError(
      `method: ${method} cannot compare two texts. Use ${COMPARING_METHODS.join(' or ')}.`,
    );
  const prepared = prepare(documents, { ...options, disputed: [first, second] });
  const { fitting, corpus, reading, shelf, warnings } = prepared;
  const authors = [...new Set([...documents, ...(library ?? [])].map(({ author }) => author))];
  const absent = without.flatMap((name) => authorsCalled(authors, name, 'without', Boolean(library)));
  const model = modelOf(prepared);
  const texts = Object.entries({ first, second }).map(([name, content]) => read({ name, content }, model));
  const attributions = [first, second].map((content) => attribute(model, content));
  const question = { first: texts[0].text, second: texts[1].text, attributions, without: absent, pairs };
  const implementation = IMPLEMENTATIONS[method];
  const comparison = shelf
    ? compareBeside(implementation, corpus, fitting, shelf, question)
    : comparePair(
        implementation,
        poseProblems(implementation, corpus, fitting.authorship, reading)[0],
        fitting.authorship,
        corpus,
        question,
      );
  return comparisonAnswer(
    findings(model, { comparisons: [{ corpus: CORPUS, method, texts, comparison }], warnings }),
  );
}

/** As `medlatin benchmark`. The differences are from the first method. */
export function benchmarkMethods(
  documents: readonly Document[],
  { methods = [DEFAULT_METHOD], ...options }: CorpusOptions & { methods?: MethodName[] } = {},
): BenchmarkAnswer[] {
  assertCountingFits(methods, options);
  const runs = methods.map((method) => {
    const prepared = prepare(documents, { ...options, method });
    const shortfall = whyNotMeasurable(prepared.fitting.authorship, prepared.shelf !== undefined);
    if (shortfall) throw new InputError(`The corpus is too small to measure a method on: ${shortfall}.`);
    const fitted = fit(prepared, true);
    if (!fitted.heldOut)
      throw new InputError(`The corpus is too small to measure a method on: ${fitted.joint?.shortfall}.`);
    return { ...prepared, ...prepared.fitting, ...fitted, corpus: CORPUS };
  });
  if (runs.length === 0) return [];
  const [
    {
      authorship,
      options: { normalise },
      documents: noted,
    },
  ] = runs;
  return benchmarkAnswers(
    findings(
      { normalise, authorship, documents: noted },
      { methods: runs, warnings: runs.flatMap(({ warnings }) => warnings) },
    ),
  );
}

function modelOf(prepared: Prepared): Model {
  const {
    fitting: { method, options, authorship },
    citations,
    documents,
    warnings,
    shelf,
  } = prepared;
  return {
    ...without(fit(prepared, false), 'heldOut'),
    method,
    normalise: options.normalise,
    citations,
    authorship,
    documents,
    warnings,
    librarySketches: shelf?.kept.map((work) => shelf.sketches[work]),
  };
}

function findings(
  { normalise, authorship, documents }: Pick<Model, 'normalise' | 'authorship' | 'documents'>,
  parts: Partial<Parts>,
): Findings {
  const known = documents.map((document, at) => ({
    ...document,
    author: authorship.authors[authorship.authorOf[at]],
  }));
  const corpora = [{ name: CORPUS, documents: known }];
  return findingsOf({
    normalise,
    corpora,
    methods: [],
    attributions: [],
    comparisons: [],
    controls: [],
    warnings: [],
    ...parts,
  });
}
