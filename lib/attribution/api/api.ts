import { findBorrowings } from '../../borrowing/borrowings.js';
import { aboutFile, InputError } from '../../errors.js';
import { without } from '../../general/groups.js';
import { isMostlyLatin } from '../../input/language.js';
import { overlapsOf } from '../../library/strangers.js';
import { IMPLEMENTATIONS } from '../../methods/all.js';
import { COMPARING_METHODS, DEFAULT_METHOD, type MethodName, METHODS } from '../../methods/catalogue.js';
import { assertCountingFits } from '../../methods/counting-options.js';
import type { ReadingOptions } from '../../methods/method.js';
import type { Windowing } from '../../text/sliding-windows.js';
import type { Document } from '../../verifier/api.js';
import {
  authorsCalled,
  candidateCalled,
  LIBRARY_NEEDS_CORPUS,
  NO_CORPUS,
  referenceWritersCalled,
  WITHOUT_RIVALS,
} from '../corpus/resolve.js';
import { type AttributionModel, type Model, openModel, saveModel } from './saved-model.js';
import { type Findings, findingsOf, type Parts } from '../findings/findings.js';
import { oneHandIn } from '../findings/one-hand.js';
import { examine } from '../judging/examine.js';
import { markText } from '../close/reference.js';
import { compareAlone } from '../judging/pair-alone.js';
import { comparePair } from '../judging/pairs.js';
import {
  CORPUS,
  type CorpusOptions,
  fit,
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
  comparisonAnswers,
} from '../findings/whole-answers.js';
import { compareWithLibrary } from '../library/training.js';

type Content = Document['content'];
type TextOptions = { author?: string; controls?: NamedContent[]; name?: string } & Windowing;

const NO_PARTS = { corpora: [], methods: [], attributions: [], comparisons: [], controls: [], warnings: [] };

/** Trains and calibrates a method, as `medlatin attribute` does. */
export const trainAttributor = (
  documents: readonly Document[],
  options: ModelOptions = {},
): AttributionModel => saveModel(modelOf(prepare(documents, options), options));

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
  const { normalise } = model;
  const method = IMPLEMENTATIONS[model.method];
  const asked =
    author === undefined ? author : aboutFile(`author: ${CORPUS}`, () => candidateCalled(author, model));
  const [text, ...others] = [{ name, content }, ...controls].map((each) => read(each, model));
  const quoted =
    model.citations === 'keep' ? undefined : read({ name, content }, { ...model, citations: 'keep' }).printed;
  const sources = model.sources?.map(({ name: source, printed }) => ({
    name: source,
    text: () => printed,
    printed: () => printed,
  }));
  const windowing = { window, windowStep };
  const attribution = aboutFile(name, () =>
    examine(
      { ...model, method, isLatin: isMostlyLatin(model.documents.map(({ notes }) => notes.language)) },
      {
        ...text,
        quoted,
        borrowings: sources ? findBorrowings([text.printed, ...(quoted ? [quoted] : [])], sources) : [],
        readsPrinted: METHODS[model.method].readsPrinted,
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

/** As `medlatin compare`. With no documents it gives the close ratio alone. */
export function compareTexts(
  documents: readonly Document[],
  first: Content,
  second: Content,
  { without = [], ...options }: ModelOptions = {},
): ComparisonAnswer {
  const { method = DEFAULT_METHOD } = options;
  const { pairs } = METHODS[method];
  if (!pairs)
    throw new InputError(
      `method: ${method} cannot compare two texts. Use ${COMPARING_METHODS.join(' or ')}.`,
    );
  if (documents.length === 0) return compareWithoutRivals([first, second], { ...options, without });
  const prepared = prepare(documents, { ...options, disputed: [first, second] });
  const { fitting, corpus, reading, library, warnings } = prepared;
  const named = aboutFile(`without: ${CORPUS}`, () =>
    authorsCalled(without, prepared.documents, library?.works),
  );
  const absent = [...named.own, ...named.strangers];
  if (prepared.isAlone) return compareWithoutRivals([first, second], options, absent);
  const model = modelOf(prepared, { ...options, borrowings: 'keep' });
  const texts = Object.entries({ first, second }).map(([name, content]) => read({ name, content }, model));
  const attributions = [first, second].map((content) => attribute(model, content));
  const question = {
    first: texts[0].text,
    second: texts[1].text,
    attributions,
    without: absent,
    pairs,
    isLatin: fitting.isLatin,
  };
  const implementation = IMPLEMENTATIONS[method];
  const comparison = library
    ? compareWithLibrary(implementation, corpus, fitting, library, question)
    : comparePair(
        implementation,
        poseProblems(implementation, corpus, fitting.authorship, reading)[0],
        fitting.authorship,
        corpus,
        question,
      );
  return comparisonAnswers(
    findings(model, { comparisons: [{ corpus: CORPUS, method, texts, comparison }], warnings }),
  )[0];
}

function compareWithoutRivals(
  contents: Content[],
  { normalise = 'levelled', citations, library, without: names = [] }: ModelOptions,
  absent = aboutFile('without', () => referenceWritersCalled(names)),
): ComparisonAnswer {
  if (library) throw new InputError(`library: ${LIBRARY_NEEDS_CORPUS}.`);
  const method = WITHOUT_RIVALS;
  const texts = ['first', 'second'].map((name, at) =>
    read({ name, content: contents[at] }, { method, normalise, citations }),
  );
  const comparisons = [{ corpus: NO_CORPUS, method, texts, comparison: compareAlone(texts, absent) }];
  return comparisonAnswers(findingsOf({ ...NO_PARTS, normalise, comparisons }))[0];
}

/** As `medlatin benchmark`. The differences are from the first method. */
export function benchmarkMethods(
  documents: readonly Document[],
  { methods = [DEFAULT_METHOD], ...options }: CorpusOptions & { methods?: MethodName[] } = {},
): BenchmarkAnswer[] {
  assertCountingFits(methods, options);
  const runs = methods.map((method) => {
    const prepared = prepare(documents, { ...options, method }, true);
    const fitted = prepared.unmeasurable ? undefined : fit(prepared, true);
    if (!fitted?.heldOut)
      throw new InputError(
        `The corpus is too small to measure a method on: ${prepared.unmeasurable ?? fitted?.joint?.shortfall}.`,
      );
    const { fitting, documents: noted, warnings } = prepared;
    return { ...fitting, ...fitting.options, ...fitted, documents: noted, warnings, corpus: CORPUS };
  });
  if (runs.length === 0) return [];
  const [{ isLatin, authorship, documents: known }] = runs;
  const oneHand = isLatin
    ? oneHandIn(authorship, { texts: known.map(({ text }) => markText(text)), without: [] })
    : undefined;
  return benchmarkAnswers(
    findings(runs[0], {
      methods: runs.map((run) => ({ ...run, oneHand })),
      warnings: runs.flatMap(({ warnings }) => warnings),
    }),
  );
}

function modelOf(
  prepared: Prepared,
  { citations, without: absent = [], borrowings, sources = [] }: ModelOptions,
): Model {
  const { fitting, documents, warnings, library } = prepared;
  const further = sources.map((source) => read(source, { ...fitting, ...fitting.options, citations }));
  return {
    ...without(fit(prepared, false), 'heldOut'),
    method: fitting.method,
    normalise: fitting.options.normalise,
    citations,
    authorship: fitting.authorship,
    close: fitting.isLatin
      ? {
          texts: documents.map(({ text }) => markText(text)),
          names: documents.map(({ file }) => file),
          without: absent,
        }
      : undefined,
    sources:
      borrowings === 'keep'
        ? undefined
        : [...documents, ...further].map(({ file, printed }) => ({ name: file, printed })),
    documents: documents.map(({ file, notes }) => ({ file, notes })),
    warnings,
    librarySketches: library?.kept.map((work) => library.documents[work].notes.sketch),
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
    ...NO_PARTS,
    normalise,
    corpora,
    ...parts,
  });
}
