import { aboutFile, InputError } from '../errors.js';
import { without } from '../general/groups.js';
import { pack, type TypedArray, unpack } from '../general/packing.js';
import { authorKey } from '../input/author-names.js';
import type { CitationRule } from '../input/citations.js';
import { cleanText } from '../input/clean.js';
import { isMostlyLatin } from '../input/language.js';
import type { Normalisation } from '../input/normalise.js';
import { type FileWarning, type NotedText, notesOn } from '../input/text-warnings.js';
import { IMPLEMENTATIONS } from '../methods/all.js';
import { COMPARING_METHODS, DEFAULT_METHOD, type MethodName, METHODS } from '../methods/catalogue.js';
import type { MethodOptions, Problem, ReadingOptions } from '../methods/method.js';
import { NO_TREEBANK } from '../methods/pos-svm/no-treebank.js';
import { sum } from '../numeric/elementary.js';
import { hashWord } from '../text/hashing.js';
import { passageCount } from '../text/passages.js';
import type { Document } from '../verifier/api.js';
import { assertFewPassages, type Authorship, authorshipOf } from './authorship.js';
import type { Calibration, CalibrationRules, LengthCalibration } from './calibration.js';
import { type Findings, findingsOf, type Parts } from './findings.js';
import { judge } from './judge.js';
import { comparePair } from './pairs.js';
import { poseProblems, validate } from './validation.js';
import { methodWarnings } from './warnings.js';
import {
  type AttributionAnswer,
  attributionAnswers,
  type BenchmarkAnswer,
  benchmarkAnswers,
  type ComparisonAnswer,
  comparisonAnswer,
} from './whole-answers.js';
import { type CorpusTexts, cutWindows } from './windows.js';

const ARRAY_TYPES = { Uint16Array, Uint32Array, Float32Array, Float64Array };

const CORPUS = 'corpus';
const LACKS_HABITS = {
  file: 'model',
  code: 'lacks-habits',
  message:
    'is from an earlier release. It lacks habits, and so gives no close ratio, and its ratios are too sure if the author is not in the corpus. Train it again',
};

type Content = Document['content'];

export interface CorpusOptions extends Partial<MethodOptions> {
  citations?: CitationRule;
  /** Names that stand for various authors. */
  miscellanies?: string[];
  /** For pos-svm: CoNLL-U files. */
  treebanks?: NamedContent[];
}

export interface ModelOptions extends CorpusOptions {
  method?: MethodName;
}

/** Plain data: it can be saved with JSON.stringify. */
export interface AttributionModel extends Omit<Calibration, 'byLength'> {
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

type NamedContent = Pick<Document, 'name' | 'content'>;

type ReadText = NotedText & { text: string; printed: string };

/** Trains and calibrates a method, as `medlatin attribute` does. */
export const trainAttributor = (
  documents: readonly Document[],
  options: ModelOptions = {},
): AttributionModel => modelOf(prepare(documents, options));

export function attributeText(
  model: AttributionModel,
  content: Content,
  {
    author,
    controls = [],
    name = 'text',
  }: { author?: string; controls?: NamedContent[]; name?: string } = {},
): AttributionAnswer {
  if (model.kind !== 'attribution-model')
    throw new InputError('This is no model from trainAttributor. A verifier goes to verifyText.');
  if (model.version !== 1)
    throw new InputError(`This model has format version ${String(model.version)}. Upgrade medlatin.`);
  const { lineup: authorship, rungs: byLength, normalise } = model;
  const method = IMPLEMENTATIONS[model.method];
  const asked =
    author === undefined
      ? undefined
      : authorAmong(
          authorship.candidates.map((each) => authorship.authors[each]),
          author,
          'author',
        );
  const [text, ...others] = [{ name, content }, ...controls].map((each) => read(each, model));
  const models = unpack(model.models, fromBase64) as { features?: Pick<ReadingOptions, 'tagger'> }[];
  const attribution = judge(
    { ...model, method, authorship, byLength, models, isLatin: isLatin(model) },
    { ...text, author: asked, controls: others.map((control) => ({ ...control, name: control.file })) },
  );
  const found = methodWarnings(method, [text, ...others], { normalise, tagger: models[0].features?.tagger });
  const about = { corpus: CORPUS, method: model.method };
  return attributionAnswers(
    findings(model, {
      methods: [{ ...about, authorship, byLength, hasStrangers: model.hasStrangers }],
      attributions: [{ ...about, text, label: name, asked, attribution }],
      controls: others,
      warnings: [
        ...(model.hasStrangers === undefined ? [LACKS_HABITS] : []),
        ...(model.warnings ?? []),
        ...found,
      ],
    }),
  )[0];
}

/** As `medlatin compare`. `without` names authors of the corpus who may have written one of the two. */
export function compareTexts(
  documents: readonly Document[],
  first: Content,
  second: Content,
  { without = [], ...options }: ModelOptions & { without?: string[] } = {},
): ComparisonAnswer {
  const { method = DEFAULT_METHOD } = options;
  const { pairs } = METHODS[method];
  if (!pairs)
    throw new InputError(
      `method: ${method} cannot compare two texts. Use ${COMPARING_METHODS.join(' or ')}.`,
    );
  const prepared = prepare(documents, options);
  const { lineup: authorship, corpus, problems } = prepared;
  const model = modelOf(prepared);
  const texts = Object.entries({ first, second }).map(([name, content]) => read({ name, content }, model));
  const comparison = comparePair(IMPLEMENTATIONS[method], problems[0], authorship, corpus, {
    first: texts[0].text,
    second: texts[1].text,
    attributions: [first, second].map((content) => attributeText(model, content)),
    without: without.map((name) => authorAmong(authorship.authors, name, 'without')),
    pairs,
  });
  return comparisonAnswer(findings(model, { comparisons: [{ corpus: CORPUS, method, texts, comparison }] }));
}

/** As `medlatin benchmark`. The differences are from the first method. */
export function benchmarkMethods(
  documents: readonly Document[],
  { methods = [DEFAULT_METHOD], ...options }: CorpusOptions & { methods?: MethodName[] } = {},
): BenchmarkAnswer[] {
  const runs = methods.map((method) => {
    const { corpus, problems, ...own } = prepare(documents, { ...options, method });
    if (own.lineup.shortfall)
      throw new InputError(`The corpus is too small to measure a method on: ${own.lineup.shortfall}.`);
    return {
      ...own,
      ...validate(IMPLEMENTATIONS[method], problems, corpus, rulesOf(own), false),
      corpus: CORPUS,
      authorship: own.lineup,
    };
  });
  if (runs.length === 0) return [];
  return benchmarkAnswers(
    findings(runs[0], { methods: runs, warnings: runs.flatMap(({ warnings }) => warnings ?? []) }),
  );
}

type Prepared = Omit<AttributionModel, 'kind' | 'version' | 'rungs' | 'models'> & {
  corpus: CorpusTexts;
  problems: Problem[];
};

function prepare(documents: readonly Document[], options: ModelOptions): Prepared {
  const {
    method = DEFAULT_METHOD,
    normalise = 'levelled',
    citations,
    miscellanies = [],
    treebanks = [],
    ...own
  } = options;
  const implementation = IMPLEMENTATIONS[method];
  const texts = documents.map((document) => read(document, { method, normalise, citations }));
  if (implementation.trainTagger && treebanks.length === 0)
    throw new InputError(`treebanks: ${NO_TREEBANK}.`);
  const reading = { ...own, normalise, tagger: implementation.trainTagger?.(treebanks) };
  return aboutFile(CORPUS, () => {
    const lineup = authorshipOf(
      documents.map(({ author }) => author),
      miscellanies,
      method,
    );
    const corpus = cutWindows(texts.map(({ text }) => text));
    assertFewPassages(sum(corpus.words.map(passageCount)), method, METHODS[method].maxPassages);
    return {
      method,
      normalise,
      citations,
      lineup,
      documents: texts.map(({ file, notes }) => ({ file, notes })),
      warnings: methodWarnings(implementation, texts, reading),
      corpus,
      problems: poseProblems(implementation, corpus, lineup, reading),
    };
  });
}

function modelOf({ corpus, problems, ...prepared }: Prepared): AttributionModel {
  const method = IMPLEMENTATIONS[prepared.method];
  const { byLength, ...calibration } = without(
    validate(method, problems, corpus, rulesOf(prepared), true),
    'heldOut',
  );
  const models = pack(
    problems.map((problem) => method.train(problem)),
    toBase64,
  );
  return { kind: 'attribution-model', version: 1, ...prepared, ...calibration, rungs: byLength, models };
}

const isLatin = ({ documents }: Pick<Prepared, 'documents'>): boolean =>
  isMostlyLatin(documents.map(({ notes }) => notes.language));

const rulesOf = (prepared: Pick<Prepared, 'lineup' | 'method' | 'documents'>): CalibrationRules => ({
  authorship: prepared.lineup,
  isLatin: isLatin(prepared),
  usesHabits: METHODS[prepared.method].usesHabits,
});

function findings(
  { normalise, lineup, documents }: Pick<Prepared, 'normalise' | 'lineup' | 'documents'>,
  parts: Partial<Parts>,
): Findings {
  const known = documents.map((document, at) => ({
    ...document,
    author: lineup.authors[lineup.authorOf[at]],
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

/** As on the command line, case, spacing and accents make no difference. */
function authorAmong(authors: string[], name: string, option: string): string {
  const found = authors.includes(name)
    ? name
    : authors.find((author) => authorKey(author) === authorKey(name));
  if (found !== undefined) return found;
  throw new InputError(`${option}: expected one of ${authors.join(', ')}, found "${name}".`);
}

function read(
  { name: file, content }: NamedContent,
  { method, normalise, citations }: Pick<Prepared, 'method' | 'normalise' | 'citations'>,
): ReadText {
  const cleaned = aboutFile(file, () => cleanText(content, { normalise, citations, fileName: file }));
  const { text, printed } = cleaned;
  const notes = notesOn(cleaned, `${text.length} ${hashWord(text)}`);
  return { file, text: METHODS[method].readsPrinted ? printed : text, printed, notes };
}

const toBase64 = (array: TypedArray): string =>
  `${array.constructor.name}:${Buffer.from(array.buffer, array.byteOffset, array.byteLength).toString('base64')}`;

function fromBase64(packed: string): TypedArray {
  const [type, content] = packed.split(':');
  return new ARRAY_TYPES[type as keyof typeof ARRAY_TYPES](
    new Uint8Array(Buffer.from(content, 'base64')).buffer,
  );
}
