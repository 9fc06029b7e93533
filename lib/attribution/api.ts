import { aboutFile, InputError } from '../errors.js';
import { pack, type TypedArray, unpack } from '../general/packing.js';
import type { CitationRule } from '../input/citations.js';
import { type CleanOptions, cleanText } from '../input/clean.js';
import type { Normalisation } from '../input/normalise.js';
import {
  type FileWarning,
  type NotedText,
  notesOn,
  twinWarnings,
  warningsAbout,
} from '../input/text-warnings.js';
import { IMPLEMENTATIONS } from '../methods/all.js';
import {
  COMPARING_METHODS,
  DEFAULT_METHOD,
  METHOD_NAMES,
  type MethodName,
  METHODS,
} from '../methods/catalogue.js';
import type { Method, MethodOptions, Problem, ReadingOptions } from '../methods/method.js';
import { NO_TREEBANK } from '../methods/pos-svm/no-treebank.js';
import { sum } from '../numeric/elementary.js';
import { hashWord } from '../text/hashing.js';
import { passageCount } from '../text/passages.js';
import type { Document } from '../verifier/api.js';
import { assertFewPassages, type Authorship, authorshipOf } from './authorship.js';
import { type Measured, measureMethods, type Metrics } from './benchmark.js';
import type { LengthCalibration } from './calibration.js';
import { type Attribution, judge } from './judge.js';
import { comparePair, type Comparison } from './pairs.js';
import { poseProblems, validate } from './validation.js';
import { controlWarnings, methodWarnings, uncalibrated } from './warnings.js';
import { type CorpusTexts, cutWindows } from './windows.js';

const ARRAY_TYPES = { Uint16Array, Uint32Array, Float32Array, Float64Array };

type Content = Document['content'];

export interface CorpusOptions extends Partial<MethodOptions> {
  citations?: CitationRule;
  /** Names that stand for various authors. */
  miscellanies?: string[];
  /** For pos-svm: CoNLL-U files. */
  treebanks?: Pick<Document, 'name' | 'content'>[];
}

export interface ModelOptions extends CorpusOptions {
  method?: MethodName;
}

/** Plain data: it can be saved with JSON.stringify. */
export interface AttributionModel {
  kind: 'attribution-model';
  version: 1;
  method: MethodName;
  normalise: Normalisation;
  citations?: CitationRule;
  lineup: Authorship;
  /** For each length of text: the calibration, and how often the method was right. */
  rungs: LengthCalibration[];
  /** The method's own, with typed arrays in base 64. */
  models: unknown;
  /** Enough of each document to tell a copy of it. */
  documents: NotedText[];
  /** What the method found in them. */
  warnings?: FileWarning[];
}

interface Prepared {
  authorship: Authorship;
  corpus: CorpusTexts;
  problems: Problem[];
  notes: NotedText[];
  options: MethodOptions;
  warnings: FileWarning[];
}

/** Trains and calibrates a method, as `medlatin attribute` does. */
export function trainAttributor(
  documents: readonly Document[],
  options: ModelOptions = {},
): AttributionModel {
  const { method = DEFAULT_METHOD } = options;
  const prepared = prepare(documents, method, options);
  const { authorship, corpus, problems } = prepared;
  const models = problems.map((problem) => IMPLEMENTATIONS[method].train(problem));
  return {
    kind: 'attribution-model',
    version: 1,
    method,
    normalise: prepared.options.normalise,
    citations: options.citations,
    lineup: authorship,
    rungs: validate(IMPLEMENTATIONS[method], problems, corpus, authorship, true).byLength,
    models: pack(models, toBase64),
    documents: prepared.notes,
    warnings: prepared.warnings,
  };
}

export function attributeText(
  model: AttributionModel,
  content: Content,
  { author, controls = [] }: { author?: string; controls?: Pick<Document, 'name' | 'content'>[] } = {},
): Attribution & { warnings: FileWarning[] } {
  if (model.kind !== 'attribution-model')
    throw new InputError('This is no model from trainAttributor. A verifier goes to verifyText.');
  if (model.version !== 1)
    throw new InputError(`This model has format version ${String(model.version)}. Upgrade medlatin.`);
  const { lineup: authorship } = model;
  const candidates = authorship.candidates.map((each) => authorship.authors[each]);
  if (author !== undefined && !candidates.includes(author))
    throw new InputError(`author: expected one of ${candidates.join(', ')}, found "${author}".`);
  const { text, printed, ...noted } = read('text', content, model, model.method);
  const models = unpack(model.models, fromBase64) as { features?: Pick<ReadingOptions, 'tagger'> }[];
  const reading = { normalise: model.normalise, tagger: models[0].features?.tagger };
  const attribution = judge(
    {
      ...model,
      authorship,
      byLength: model.rungs,
      method: implementationOf(model.method),
      models,
    },
    {
      text,
      printed,
      author,
      controls: controls.map(({ name, content: own }) => ({
        name,
        text: read(name, own, model, model.method).text,
      })),
    },
  );
  const warnings = [
    ...warningsAbout(model.documents, [noted]),
    ...(model.warnings ?? []),
    ...methodWarnings(implementationOf(model.method), [{ file: 'text', text }], reading),
    ...controlWarnings(attribution).map((warning) => ({ file: 'text', ...warning })),
    ...(authorship.shortfall ? [{ file: 'corpus', ...uncalibrated(authorship.shortfall) }] : []),
  ];
  return { ...attribution, warnings };
}

/** As `medlatin compare`. `without` names authors of the corpus who may have written one of the two. */
export function compareTexts(
  documents: readonly Document[],
  first: Content,
  second: Content,
  options: ModelOptions & { without?: string[] } = {},
): Comparison & { warnings: FileWarning[] } {
  const { method = DEFAULT_METHOD, without = [] } = options;
  const { authorship, corpus, problems, notes } = prepare(documents, method, options);
  const { pairs } = METHODS[method];
  if (!pairs)
    throw new InputError(
      `method: ${method} cannot compare two texts. Use ${COMPARING_METHODS.join(' or ')}.`,
    );
  const unknown = without.find((author) => !authorship.authors.includes(author));
  if (unknown !== undefined)
    throw new InputError(`without: expected authors of the corpus, found "${unknown}".`);
  const model = trainAttributor(documents, options);
  const attributions = [first, second].map((content) => attributeText(model, content));
  const texts = [read('first', first, model, method), read('second', second, model, method)];
  const question = { first: texts[0].text, second: texts[1].text, without, attributions, pairs };
  const comparison = comparePair(IMPLEMENTATIONS[method], problems[0], authorship, corpus, question);
  return { ...comparison, warnings: [...twinWarnings(texts), ...warningsAbout(notes, texts)] };
}

/** As `medlatin benchmark`. The differences are from the first method. */
export function benchmarkMethods(
  documents: readonly Document[],
  { methods = [DEFAULT_METHOD], ...options }: CorpusOptions & { methods?: MethodName[] } = {},
): (Metrics & Omit<Measured, 'metrics'> & { method: MethodName })[] {
  const runs = methods.map((method) => {
    const { authorship, corpus, problems } = prepare(documents, method, options);
    if (authorship.shortfall)
      throw new InputError(`The corpus is too small to measure a method on: ${authorship.shortfall}.`);
    return {
      authorship,
      heldOut: validate(IMPLEMENTATIONS[method], problems, corpus, authorship, false).heldOut!,
    };
  });
  if (runs.length === 0) return [];
  return measureMethods(
    runs.map(({ heldOut }) => heldOut),
    runs[0].authorship,
  ).map(({ metrics, ...rest }, index) => ({ method: methods[index], ...metrics, ...rest }));
}

function prepare(
  documents: readonly Document[],
  method: MethodName,
  { normalise = 'levelled', citations, miscellanies = [], treebanks = [], ...own }: CorpusOptions,
): Prepared {
  const implementation = implementationOf(method);
  const texts = documents.map(({ name, content }) => read(name, content, { normalise, citations }, method));
  if (implementation.trainTagger && treebanks.length === 0)
    throw new InputError(`treebanks: ${NO_TREEBANK}.`);
  const tagger = implementation.trainTagger?.(treebanks);
  return aboutFile('corpus', () => {
    const authorship = authorshipOf(
      documents.map(({ author }) => author),
      miscellanies,
      method,
    );
    const corpus = cutWindows(texts.map(({ text }) => text));
    assertFewPassages(sum(corpus.words.map(passageCount)), method, METHODS[method].maxPassages);
    const options = { ...own, normalise };
    return {
      authorship,
      corpus,
      options,
      problems: poseProblems(implementation, corpus, authorship, { ...options, tagger }),
      warnings: methodWarnings(implementation, texts, { ...options, tagger }),
      notes: texts.map(({ file, notes }) => ({ file, notes })),
    };
  });
}

function implementationOf(method: MethodName): Method {
  if (METHOD_NAMES.includes(method)) return IMPLEMENTATIONS[method];
  throw new InputError(`method: expected one of ${METHOD_NAMES.join(', ')}, found "${method}".`);
}

function read(
  file: string,
  content: Content,
  { normalise, citations }: CleanOptions,
  method: MethodName,
): NotedText & { text: string; printed: string } {
  const cleaned = aboutFile(file, () => cleanText(content, { normalise, citations, fileName: file }));
  const { text, printed } = cleaned;
  return {
    file,
    text: METHODS[method].readsPrinted ? printed : text,
    printed,
    notes: notesOn(cleaned, `${text.length} ${hashWord(text)}`),
  };
}

const toBase64 = (array: TypedArray): string =>
  `${array.constructor.name}:${Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64')}`;

function fromBase64(packed: string): TypedArray {
  const [type, content] = packed.split(':');
  return new ARRAY_TYPES[type as keyof typeof ARRAY_TYPES](
    new Uint8Array(Buffer.from(content, 'base64')).buffer,
  );
}
